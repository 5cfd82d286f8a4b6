using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>A half hour whose price is above the strike.</summary>
/// <param name="Share">Of each option that load following leaves in force.</param>
internal sealed record Spike(int Index, DateTime Clock, decimal Price, decimal Strike, decimal Share)
{
    public decimal ObligationMw(Holding unit) => unit.SizeAt(Clock).Megawatts * Share;
}

/// <summary>What a unit pays for one half hour, in its own currency.</summary>
internal sealed record Payment(Spike Spike, Differences Amounts);

/// <summary>Difference payments, for a half hour or added up.</summary>
/// <param name="Covered">Paid on what was available, out of the price that it earned.</param>
/// <param name="Uncovered">Paid on what was not available.</param>
/// <param name="Waived">The uncovered payment that stop-loss forgave.</param>
internal readonly record struct Differences(Money Covered, Money Uncovered, Money Waived)
{
    public Money Paid => Covered + Uncovered;

    public static Differences Sum(IEnumerable<Differences> parts) =>
        parts.Aggregate(default(Differences), (sum, part) => sum + part);

    public static Differences operator +(Differences a, Differences b) =>
        new(a.Covered + b.Covered, a.Uncovered + b.Uncovered, a.Waived + b.Waived);
}

/// <summary>A unit pays back the price above the strike, on its obligation (SEM-17-022 5.2).</summary>
internal static class DifferencePayments
{
    private const int PeriodsInAnHour = 2;

    /// <param name="spikes">In time order.</param>
    /// <param name="outages">The unit's own, in time order.</param>
    public static List<Payment> Of(
        Holding unit,
        IReadOnlyList<Spike> spikes,
        IEnumerable<Outage> outages,
        StopLossLimits limits
    )
    {
        var payments = new List<Payment>(spikes.Count);
        var coming = new Queue<Outage>(outages);
        var stopLoss = new StopLoss(unit, limits);
        foreach (var spike in spikes)
        {
            var obligationMw = spike.ObligationMw(unit);
            var outage = AdvanceTo(spike.Index, coming);
            var deliveredMw = outage is null ? obligationMw : Math.Min(obligationMw, outage.Available.Megawatts);
            var perMw = (spike.Price - spike.Strike) / PeriodsInAnHour;

            // A DSU earns nothing from the price, so it pays only on what it fails to deliver (5.2.11).
            var covered = unit.IsDsu ? Money.Zero : unit.FromEuro(deliveredMw * perMw);
            var due = unit.FromEuro((obligationMw - deliveredMw) * perMw);
            var uncovered = stopLoss.Charge(spike.Clock, due);
            payments.Add(new Payment(spike, new Differences(covered, uncovered, Waived: due - uncovered)));
        }

        return payments;
    }

    /// <summary>The payments of so many years, scaled to one year within its stop-loss limit.</summary>
    public static Money ExpectedInAYear(Holding unit, Differences total, decimal years, StopLossLimits limits)
    {
        var covered = total.Covered.Amount / years;
        var uncovered = Math.Min(total.Uncovered.Amount / years, unit.AnnualFee.Amount * limits.Year);
        return Cents.Nearest(covered + uncovered);
    }

    /// <summary>Drops the outages that have ended.</summary>
    /// <returns>The one in force in the half hour, if any.</returns>
    private static Outage? AdvanceTo(int halfHour, Queue<Outage> coming)
    {
        while (coming.TryPeek(out var past) && past.To <= halfHour)
        {
            coming.Dequeue();
        }

        return coming.TryPeek(out var next) && next.From <= halfHour ? next : null;
    }
}
