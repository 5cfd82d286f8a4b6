using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Settlement;

/// <summary>The hours whose demand bears the charge, numbered as the paper's Options are.</summary>
internal enum ChargingBase
{
    WinterEvenings = 1,
    Evenings = 2,
    Daytime = 3,
}

/// <summary>The demand that bears the supplier charge (SEM-17-022 4.2.1).</summary>
internal static class ChargedDemand
{
    /// <summary>In the charged half hours of a time, as far as the market's demand covers it.</summary>
    /// <param name="demandMw">In each of the market's half hours.</param>
    public static decimal Mwh(decimal[] demandMw, Interval time, ChargingBase hours, DemandTrace market) =>
        HalfHours(time, hours, market).Sum(halfHour => demandMw[halfHour]) * market.Periods.Hours;

    /// <summary>In all the charged half hours of a time. Unknown ones take the mean of the rest (ours).</summary>
    public static decimal InAll(Interval time, ChargingBase hours, DemandTrace market)
    {
        var known = HalfHours(time, hours, market).Count();
        var all = ClockHalfHours(time).Count(clock => IsCharged(clock, hours));
        return known == 0 ? 0 : Mwh(market.Mw, time, hours, market) * all / known;
    }

    private static IEnumerable<int> HalfHours(Interval time, ChargingBase hours, DemandTrace market) =>
        Enumerable
            .Range(0, market.Clock.Length)
            .Where(halfHour => time.Contains(market.Clock[halfHour]) && IsCharged(market.Clock[halfHour], hours));

    // The clocks change at night, when nothing is charged, so every day can count as 24 hours.
    private static IEnumerable<DateTime> ClockHalfHours(Interval time)
    {
        for (var clock = time.From; clock < time.To; clock = clock.AddMinutes(30))
        {
            yield return clock;
        }
    }

    private static bool IsCharged(DateTime clock, ChargingBase hours) =>
        hours switch
        {
            ChargingBase.WinterEvenings => TradingCalendar.IsWinterPeak(clock),
            ChargingBase.Evenings => TradingCalendar.IsEvening(clock),
            _ => TradingCalendar.IsDaytime(clock),
        };
}
