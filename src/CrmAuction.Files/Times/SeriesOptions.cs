namespace CrmAuction.Files.Times;

internal enum SeriesClock
{
    Irish,
    Utc,
    Cet,
}

/// <summary>What the user says about all the traces of a run.</summary>
/// <param name="Clock">That of the files which name none.</param>
internal sealed record SeriesOptions(
    bool Fill = false,
    DateOrder? Order = null,
    SeriesClock? Clock = null,
    DateOnly? From = null,
    DateOnly? To = null
)
{
    public DateTimeOffset Start => From is { } first ? IrishTime.StartOf(first) : DateTimeOffset.MinValue;

    public DateTimeOffset End => To is { } last ? IrishTime.StartOf(last.AddDays(1)) : DateTimeOffset.MaxValue;

    public bool Includes(DateTimeOffset moment) => moment >= Start && moment < End;
}

/// <summary>What the user says about one trace.</summary>
/// <param name="Key">The input that names its file, if it has keys for the column and the clock.</param>
/// <param name="Column">The header of its values.</param>
internal sealed record TraceSettings(string? Key = null, string? Column = null, SeriesClock? Clock = null)
{
    public string ClockKey => Key is null ? "clock" : $"{Key}_clock";

    public string? ColumnKey => Key is null ? null : $"{Key}_column";
}
