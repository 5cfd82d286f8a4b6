namespace CrmAuction.Files.Times;

/// <summary>A date and time as written.</summary>
/// <param name="Offset">From UTC, if the text gives it.</param>
internal readonly record struct WrittenTime(DateTime Clock, TimeSpan? Offset)
{
    /// <summary>The moments that it can mean: on the Irish clock, none or two at a clock change.</summary>
    public DateTimeOffset[] Moments(SeriesClock? kept) =>
        Offset is not null || kept == SeriesClock.Utc
            ? [new DateTimeOffset(Clock, Offset ?? TimeSpan.Zero)]
            : IrishTime.Moments(Clock);
}
