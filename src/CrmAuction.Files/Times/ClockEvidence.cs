using CrmAuction.Core.Input;

namespace CrmAuction.Files.Times;

/// <summary>What a trace's rows do in the night of a clock change.</summary>
internal enum NightPattern
{
    /// <summary>The hour from 01:00 is skipped or repeated.</summary>
    Irish,

    /// <summary>The hour from 02:00 is skipped or repeated.</summary>
    Central,

    /// <summary>The hour that Irish clocks skip has values.</summary>
    NothingSkipped,

    /// <summary>The clock is steady, or else one pass of the repeated hour is lost.</summary>
    NothingRepeated,
}

/// <param name="Hour">The hour that is skipped or repeated, or that would be on the Irish clock.</param>
/// <param name="Place">A row in that hour, or the last before it.</param>
/// <param name="Rows">How many different times that hour has.</param>
internal sealed record ClockEvidence(NightPattern Pattern, DateTime Hour, Place Place, int Rows)
{
    /// <summary>The clock that changes as these rows do, if any.</summary>
    public WallClock? Clock =>
        Pattern switch
        {
            NightPattern.Irish => WallClock.Irish,
            NightPattern.Central => WallClock.Central,
            _ => null,
        };

    /// <summary>For example "the times skip the hour from 2019-03-31 02:00, as Central European time does".</summary>
    public string Change =>
        $"the times {(Hour.Month == 3 ? "skip" : "repeat")} the hour from {Hour:yyyy-MM-dd HH:mm}, "
        + $"as {Clock?.Name} does";

    /// <summary>One for each clock change that the rows tell anything about.</summary>
    public static List<ClockEvidence> In(IEnumerable<Reading> readings)
    {
        var nights = readings
            .Where(row => row.Time.Clock is { Hour: < 4, Month: 3 or 10, DayOfWeek: DayOfWeek.Sunday })
            .GroupBy(row => row.Time.Clock.Date);
        var evidence = nights.Select(night =>
            WallClock.Irish.LengthOf(night.Key).TotalHours switch
            {
                < 24 => InSpring(night.Key, ByHour(night.Where(row => row.Value is not null))),
                > 24 => InAutumn(night.Key, ByHour(night)),
                _ => null,
            }
        );
        return [.. evidence.OfType<ClockEvidence>()];
    }

    private static ILookup<int, Reading> ByHour(IEnumerable<Reading> rows) => rows.ToLookup(row => row.Time.Clock.Hour);

    private static ClockEvidence? InSpring(DateTime day, ILookup<int, Reading> hours)
    {
        if (!hours.Contains(1))
        {
            return hours.Contains(0) && hours.Contains(2) ? Skipped(NightPattern.Irish, 1) : null;
        }

        var first = hours[1].First();
        return !hours.Contains(2) && hours.Contains(3)
            ? Skipped(NightPattern.Central, 2)
            : new ClockEvidence(NightPattern.NothingSkipped, first.Time.Clock, first.Place, Rows: 1);

        ClockEvidence Skipped(NightPattern pattern, int hour) =>
            new(pattern, day.AddHours(hour), hours[hour - 1].Last().Place, Rows: 0);
    }

    // Downloads that overlap give whole days twice, so a repeated hour must outnumber its neighbours.
    private static ClockEvidence? InAutumn(DateTime day, ILookup<int, Reading> hours)
    {
        if (IsRepeated(1))
        {
            return At(NightPattern.Irish, 1);
        }

        if (IsRepeated(2))
        {
            return At(NightPattern.Central, 2);
        }

        var isLikeTheNext = hours.Contains(1) && hours.Contains(2) && Passes(1).Max() <= Passes(2).Min();
        return isLikeTheNext ? At(NightPattern.NothingRepeated, 1) : null;

        IEnumerable<int> Passes(int hour) => hours[hour].CountBy(row => row.Time.Clock).Select(time => time.Value);

        bool IsRepeated(int hour) =>
            hours.Contains(hour) && Passes(hour).Min() > Passes(hour - 1).Concat(Passes(hour + 1)).Append(1).Max();

        ClockEvidence At(NightPattern pattern, int hour) =>
            new(pattern, day.AddHours(hour), hours[hour].Last().Place, Passes(hour).Count());
    }
}
