using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>As multiples of a Capacity Year's fee.</summary>
internal sealed record StopLossLimits(decimal Year, decimal Week);

/// <summary>The most that a unit can pay uncovered, in its own currency.</summary>
internal readonly record struct AtRisk(Money InAYear, Money InAWeek);

/// <summary>
/// The limits on one unit's uncovered difference payments, in a Capacity Year and in a billing week (SEM-17-022
/// 5.3.15). A week that spans 1 October is one week. That the new year's limit then applies, less what the week has
/// already cost, is our reading.
/// </summary>
internal sealed class StopLoss(Holding unit, StopLossLimits limits)
{
    private DateTime? year;
    private DateTime? week;
    private AtRisk limit;
    private Money paidInYear;
    private Money paidInWeek;

    /// <summary>The highest limits of the Capacity Years that the time touches.</summary>
    public static AtRisk Highest(Holding unit, StopLossLimits limits, Interval time) =>
        time.CapacityYears()
            .Select(part => LimitsIn(part.CapacityYear, unit, limits))
            .MaxBy(each => (each.InAYear.Cents, each.InAWeek.Cents));

    /// <summary>Takes a payment out of what is left of both limits. Payments must come in time order.</summary>
    /// <returns>The part of it that the unit pays.</returns>
    public Money Charge(DateTime clock, Money due)
    {
        RenewLimits(clock);
        var leftInYear = (limit.InAYear - paidInYear).Cents;

        // A week can have cost more than its limit where the fee falls on 1 October.
        var leftInWeek = Math.Max(0, (limit.InAWeek - paidInWeek).Cents);
        var paid = Money.FromCents(Math.Min(due.Cents, Math.Min(leftInYear, leftInWeek)));
        paidInYear += paid;
        paidInWeek += paid;
        return paid;
    }

    /// <summary>A year that an award covers only in part has a smaller fee, and so smaller limits (ours).</summary>
    private static AtRisk LimitsIn(Interval capacityYear, Holding unit, StopLossLimits limits)
    {
        var feeCents = OptionFee.Of(unit, capacityYear).Cents;
        return new AtRisk(
            InAYear: Money.FromCents((long)(feeCents * limits.Year)),
            InAWeek: Money.FromCents((long)(feeCents * limits.Week))
        );
    }

    private void RenewLimits(DateTime clock)
    {
        var capacityYear = Interval.CapacityYearOf(clock);
        if (capacityYear.From != year)
        {
            year = capacityYear.From;
            limit = LimitsIn(capacityYear, unit, limits);
            paidInYear = Money.Zero;
        }

        var billingWeek = TradingCalendar.BillingWeek(clock);
        if (billingWeek != week)
        {
            week = billingWeek;
            paidInWeek = Money.Zero;
        }
    }
}
