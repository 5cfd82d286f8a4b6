using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>A half hour whose price is above the strike.</summary>
/// <param name="Share">Of each option that load following leaves in force.</param>
internal sealed record Spike(int Index, DateTime Clock, decimal Price, decimal Strike, decimal Share);

/// <summary>What a unit pays for one half hour, in its own currency.</summary>
/// <param name="Waived">The uncovered payment that stop-loss forgave.</param>
internal sealed record Payment(Spike Spike, Money Covered, Money Uncovered, Money Waived)
{
    public Money Paid => Covered + Uncovered;
}

/// <summary>Stop-loss limits, as multiples of a Capacity Year's fee (SEM-17-022 5.3.15).</summary>
internal sealed record StopLoss(decimal Year, decimal Week);

/// <summary>A unit's difference payments, in time order, under its stop-loss limits.</summary>
internal static class DifferencePayments
{
    public static List<Payment> Of(
        Holding unit,
        IReadOnlyList<Spike> spikes,
        IEnumerable<Outage> outages,
        StopLoss limits
    )
    {
        List<Payment> payments = [];
        var coming = new Queue<Outage>(outages);
        var (year, week, fee, leftInYear, leftInWeek) = (DateTime.MinValue, DateTime.MinValue, 0L, 0L, 0L);
        foreach (var spike in spikes)
        {
            if (TradingCalendar.CapacityYear(spike.Clock) is var start && start != year)
            {
                (year, week, fee) = (start, DateTime.MinValue, unit.Fee(start, start.AddYears(1)).Cents);
                leftInYear = (long)(fee * limits.Year);
            }

            if (TradingCalendar.BillingWeek(spike.Clock) is var sunday && sunday != week)
            {
                (week, leftInWeek) = (sunday, (long)(fee * limits.Week));
            }

            while (coming.TryPeek(out var past) && past.To <= spike.Index)
            {
                coming.Dequeue();
            }

            var obligation = unit.SizeAt(spike.Clock).Megawatts * spike.Share;
            var delivered =
                coming.TryPeek(out var outage) && outage.From <= spike.Index
                    ? Math.Min(obligation, outage.Available.Megawatts)
                    : obligation;
            var perMw = (spike.Price - spike.Strike) / 2;
            var due = unit.FromEuro((obligation - delivered) * perMw);
            var paid = Money.FromCents(Math.Min(due.Cents, Math.Min(leftInYear, leftInWeek)));
            (leftInYear, leftInWeek) = (leftInYear - paid.Cents, leftInWeek - paid.Cents);

            // A DSU earns nothing from the price, so it pays only on what it fails to deliver (5.2.11).
            payments.Add(
                new Payment(spike, unit.IsDsu ? Money.Zero : unit.FromEuro(delivered * perMw), paid, due - paid)
            );
        }

        return payments;
    }
}
