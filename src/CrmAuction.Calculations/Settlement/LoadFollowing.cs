using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Settlement;

/// <summary>A month's factors. One is null if the month has no half hour in its band, or the year no demand.</summary>
internal sealed record LoadFollowingFactors(DateTime Month, decimal? Peak, decimal? MidMerit, decimal? Other);

/// <summary>An option's obligation falls with demand (SEM-17-022 8.2.1).</summary>
internal static class LoadFollowing
{
    private const int FactorDecimals = 4;

    private enum Band
    {
        Peak,
        MidMerit,
        Other,
    }

    /// <summary>The share of each option that is in force (8.2.1; the formula is our reading).</summary>
    public static decimal Share(decimal demandMw, decimal awardedMw) =>
        demandMw >= awardedMw ? 1 : demandMw / awardedMw;

    /// <summary>Mean demand in each band over the Capacity Year's peak (Appendix E, A.2.48 to A.2.50).</summary>
    public static List<LoadFollowingFactors> Factors(DemandTrace demand, TradingCalendar calendar)
    {
        var months = Enumerable
            .Range(0, demand.Mw.Length)
            .ToLookup(halfHour => TradingCalendar.Month(demand.Clock[halfHour]));
        List<LoadFollowingFactors> factors = [];
        foreach (var year in months.GroupBy(month => TradingCalendar.CapacityYear(month.Key)))
        {
            var peakMw = year.Max(month => month.Max(halfHour => demand.Mw[halfHour]));
            foreach (var month in year)
            {
                var bands = month.ToLookup(
                    halfHour => BandOf(demand.Clock[halfHour], calendar),
                    halfHour => demand.Mw[halfHour]
                );
                factors.Add(
                    new LoadFollowingFactors(
                        month.Key,
                        Factor(bands[Band.Peak], peakMw),
                        Factor(bands[Band.MidMerit], peakMw),
                        Factor(bands[Band.Other], peakMw)
                    )
                );
            }
        }

        return factors;
    }

    private static Band BandOf(DateTime clock, TradingCalendar calendar)
    {
        if (TradingCalendar.IsWinterPeak(clock))
        {
            return Band.Peak;
        }

        return TradingCalendar.IsDaytime(clock) && calendar.IsBusinessDay(clock) ? Band.MidMerit : Band.Other;
    }

    private static decimal? Factor(IEnumerable<decimal> demandMw, decimal peakMw) =>
        peakMw > 0 && demandMw.Any() ? Rounding.Nearest(demandMw.Average() / peakMw, FactorDecimals) : null;
}
