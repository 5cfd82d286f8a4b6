namespace CrmAuction.Files.Times;

/// <summary>A date and time as written.</summary>
/// <param name="Clock">What the clock shows. 24:00 is the start of the next day.</param>
/// <param name="On">Which clock that is, if it is known.</param>
internal readonly record struct WrittenTime(DateTime Clock, WallClock? On)
{
    private const long QuarterHour = 15 * TimeSpan.TicksPerMinute;

    /// <summary>It was written as 24:00, which only the end of a period is.</summary>
    public bool IsHour24 { get; init; }

    /// <summary>How far it lies after the nearest quarter hour, or before it if negative.</summary>
    public TimeSpan PastQuarterHour =>
        TimeSpan.FromTicks(((Clock.Ticks + (QuarterHour / 2)) % QuarterHour) - (QuarterHour / 2));

    public WrittenTime AtQuarterHour() => this with { Clock = Clock - PastQuarterHour };

    /// <summary>The moments that it can mean: none or two at a clock change.</summary>
    /// <param name="kept">The clock of times that do not give their own. Irish by default.</param>
    public DateTimeOffset[] Moments(SeriesClock? kept) => (On ?? WallClock.Of(kept) ?? WallClock.Irish).Moments(Clock);
}
