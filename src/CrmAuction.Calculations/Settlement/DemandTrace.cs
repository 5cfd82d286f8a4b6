using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

/// <summary>The half hours to settle, and the market's demand in each.</summary>
internal sealed class DemandTrace(Periods periods, decimal[] mw)
{
    public Periods Periods => periods;

    public decimal[] Mw => mw;

    /// <summary>What the Irish clock shows at the start of each half hour.</summary>
    public DateTime[] Clock { get; } = periods.Clock();

    public Interval Interval { get; } = Interval.Of(periods);

    public decimal Years => Interval.WholeYears ?? periods.Years;

    /// <summary>How many of its years lie within that time.</summary>
    public decimal YearsOf(Interval time)
    {
        if (time.Contains(Interval))
        {
            return Years;
        }

        var shared = Interval.Within(time);
        return shared.WholeYears ?? periods.Years * shared.Length.Ticks / Interval.Length.Ticks;
    }

    /// <summary>From the start of one half hour to the start of another, which may be the one after the last.</summary>
    public Interval Between(int from, int to) => new(Clock[from], to < Clock.Length ? Clock[to] : Interval.To);
}
