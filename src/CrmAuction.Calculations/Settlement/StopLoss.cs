using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>As multiples of a Capacity Year's fee.</summary>
internal sealed record StopLossLimits(decimal Year, decimal Week);

/// <summary>
/// The limits on one unit's uncovered difference payments, in a Capacity Year and in a billing week (SEM-17-022
/// 5.3.15). That both start afresh with each Capacity Year is our reading.
/// </summary>
internal sealed class StopLoss(Holding unit, StopLossLimits limits)
{
    private DateTime? year;
    private DateTime? week;
    private long feeCents;
    private long centsLeftInYear;
    private long centsLeftInWeek;

    /// <summary>Takes a payment out of what is left of both limits. Payments must come in time order.</summary>
    /// <returns>The part of it that the unit pays.</returns>
    public Money Charge(DateTime clock, Money due)
    {
        RenewLimits(clock);
        var paid = Math.Min(due.Cents, Math.Min(centsLeftInYear, centsLeftInWeek));
        centsLeftInYear -= paid;
        centsLeftInWeek -= paid;
        return Money.FromCents(paid);
    }

    private void RenewLimits(DateTime clock)
    {
        var capacityYear = TradingCalendar.CapacityYear(clock);
        if (capacityYear != year)
        {
            year = capacityYear;
            week = null;
            feeCents = OptionFee.Of(unit, new Interval(capacityYear, capacityYear.AddYears(1))).Cents;
            centsLeftInYear = (long)(feeCents * limits.Year);
        }

        var billingWeek = TradingCalendar.BillingWeek(clock);
        if (billingWeek != week)
        {
            week = billingWeek;
            centsLeftInWeek = (long)(feeCents * limits.Week);
        }
    }
}
