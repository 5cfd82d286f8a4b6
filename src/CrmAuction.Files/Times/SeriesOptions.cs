namespace CrmAuction.Files.Times;

internal enum SeriesClock
{
    Irish,
    Utc,
}

/// <summary>What the user says about all the traces of a run.</summary>
internal sealed record SeriesOptions(
    bool Fill = false,
    DateOrder? Order = null,
    SeriesClock? Clock = null,
    DateOnly? From = null,
    DateOnly? To = null
);
