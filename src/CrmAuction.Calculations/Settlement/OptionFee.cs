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

    /// <summary>The share of an annual fee that is paid for a time.</summary>
    public static decimal ShareOfYear(Interval time) =>
        (MonthsAt(time.To, time.From.Year) - MonthsAt(time.From, time.From.Year)) / 12;

    // It is the running total that is rounded, so that any twelve months make the annual fee.
    private static Money Accrued(ReliabilityOption option, DateTime clock)
    {
        var term = option.Term;
        var until = new DateTime(Math.Clamp(clock.Ticks, term.From.Ticks, term.To.Ticks));
        return Cents.Nearest(option.AnnualFee.Amount * MonthsAt(until, term.From.Year) / 12);
    }

    /// <summary>Months on a count in which that year's January begins at one.</summary>
    private static decimal MonthsAt(DateTime clock, int year)
    {
        var month = TradingCalendar.Month(clock);
        var wholeMonths = (12 * (clock.Year - year)) + clock.Month;
        var partMonth = (decimal)(clock - month).Ticks / (month.AddMonths(1) - month).Ticks;
        return wholeMonths + partMonth;
    }
}
