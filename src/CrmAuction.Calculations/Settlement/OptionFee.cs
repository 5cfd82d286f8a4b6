using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>A twelfth of the annual fee for each month (SEM-17-022 2.5). That part months go by days is ours.</summary>
internal static class OptionFee
{
    /// <summary>In the unit's own currency.</summary>
    public static Money Of(Holding unit, Interval time) =>
        unit.Options.Total(option => Accrued(option, time.To) - Accrued(option, time.From));

    /// <summary>Each unit's fee for a month is converted on its own, so that months and units add up alike.</summary>
    public static Money InEuro(Awards awards, Interval month) =>
        awards.Holders.Total(unit => unit.InEuro(Of(unit, month)));

    // It is the running total that is rounded, so that any twelve months make the annual fee.
    private static Money Accrued(ReliabilityOption option, DateTime clock)
    {
        var term = option.Term;
        var until = new DateTime(Math.Clamp(clock.Ticks, term.From.Ticks, term.To.Ticks));
        var month = TradingCalendar.Month(until);
        var wholeMonths = (12 * (until.Year - term.From.Year)) + until.Month;
        var partMonth = (decimal)(until - month).Ticks / (month.AddMonths(1) - month).Ticks;
        return Cents.Nearest(option.AnnualFee.Amount * (wholeMonths + partMonth) / 12);
    }
}
