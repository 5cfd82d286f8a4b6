using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Adequacy;

/// <param name="End">The first moment after it.</param>
internal sealed record ScheduledOutage(Plant Plant, DateTimeOffset Start, DateTimeOffset End)
{
    public bool Covers(DateTimeOffset moment) => Start <= moment && moment < End;

    public bool Touches(Periods periods) => Start < periods.End && periods.Start < End;
}

/// <summary>
/// Dates each year's planned outages. They are always placed over 52 weeks, so a trace of part of a year has only
/// those that fall in that part.
/// </summary>
internal static class OutageCalendar
{
    private const int WeeksInYear = 52;

    // The island's weekly peak is about 13% over its mean in the middle of January, and as far under it in July.
    private const double SeasonalSwing = 0.13;
    private const int DayOfWinterPeak = 15;
    private const double DaysInYear = 365.25;

    private static readonly TimeSpan Week = TimeSpan.FromDays(7);

    /// <param name="load">In kW, for each period.</param>
    public static List<ScheduledOutage> For(IReadOnlyList<Plant> fleet, long[] load, Periods periods)
    {
        List<ScheduledOutage> outages = [];
        foreach (var (year, knownPeaks) in WeeklyPeaks(load, periods).Chunk(WeeksInYear).Index())
        {
            var firstWeek = year * WeeksInYear;
            var peaks = WithMissingWeeks(knownPeaks, periods.Start + (Week * firstWeek));
            foreach (var (plant, week) in OutagePlan.Place(fleet, peaks))
            {
                var start = StartOfWeek(firstWeek + week, periods);
                var end = StartOfWeek(firstWeek + week + plant.Weeks, periods);
                outages.Add(new ScheduledOutage(plant, start, end));
            }
        }

        return outages;
    }

    /// <summary>
    /// Whether some weeks' peaks must be estimated. A week or two after the last whole year do not count.
    /// </summary>
    public static bool NeedsEstimates(Periods periods) =>
        WholeWeeks(periods) < WeeksInYear || WholeWeeks(periods) % WeeksInYear > 2;

    private static int WholeWeeks(Periods periods) => Math.Max(1, (int)((periods.End - periods.Start) / Week));

    // The days that are left over belong to the last whole week.
    private static DateTimeOffset StartOfWeek(int week, Periods periods)
    {
        var start = periods.Start + (Week * week);
        return week == WholeWeeks(periods) && start < periods.End ? periods.End : start;
    }

    private static IEnumerable<long> WeeklyPeaks(long[] load, Periods periods)
    {
        for (var week = 0; week < WholeWeeks(periods); week++)
        {
            var first = periods.IndexOf(StartOfWeek(week, periods));
            var end = Math.Min(load.Length, periods.IndexOf(StartOfWeek(week + 1, periods)));
            yield return load[first..end].Max();
        }
    }

    /// <summary>The weeks that the trace lacks follow the seasons, at the level of those that it has.</summary>
    private static long[] WithMissingWeeks(long[] knownPeaks, DateTimeOffset yearStart)
    {
        var level = knownPeaks.Select((peak, week) => peak / Season(week)).Average();
        var missingWeeks = Enumerable.Range(knownPeaks.Length, WeeksInYear - knownPeaks.Length);
        return [.. knownPeaks, .. missingWeeks.Select(week => (long)(level * Season(week)))];

        double Season(int week)
        {
            var midweek = yearStart + (Week * (week + 0.5));
            var angle = 2 * Math.PI * (midweek.DayOfYear - DayOfWinterPeak) / DaysInYear;
            return 1 + (SeasonalSwing * Math.Cos(angle));
        }
    }
}
