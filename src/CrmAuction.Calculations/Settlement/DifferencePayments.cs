using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>A half hour whose price is above the strike.</summary>
/// <param name="Share">Of each option that load following leaves in force.</param>
/// <param name="BeyondOptionsMw">The demand above all the capacity under options.</param>
internal sealed record Spike(
    int Index,
    DateTime Clock,
    decimal Price,
    decimal Strike,
    decimal Share,
    decimal BeyondOptionsMw = 0
)
{
    private const int PeriodsInAnHour = 2;

    /// <summary>The difference on one MW for the half hour, in euro.</summary>
    public decimal PerMw => (Price - Strike) / PeriodsInAnHour;
}

/// <summary>What a unit pays for one half hour, in its own currency.</summary>
/// <param name="ObligationMw">On the part of its option that it has not handed over.</param>
internal sealed record Payment(Spike Spike, decimal ObligationMw, Differences Amounts);

/// <summary>The differences due under options, for a half hour or added up.</summary>
/// <param name="Covered">Paid on what was available, out of the price that it earned.</param>
/// <param name="Uncovered">Paid on what was not available.</param>
/// <param name="Waived">The uncovered payment that stop-loss forgave.</param>
/// <param name="Excused">What a DSU did not pay, because it delivered.</param>
/// <param name="HandedOver">What fell on the central counterparty, which pays nothing.</param>
internal readonly record struct Differences(
    Money Covered,
    Money Uncovered,
    Money Waived,
    Money Excused,
    Money HandedOver
)
{
    public Money Paid => Covered + Uncovered;

    public Money Unpaid => Waived + Excused + HandedOver;

    public Money UncoveredBeforeStopLoss => Uncovered + Waived;

    public static Differences Sum(IEnumerable<Differences> parts) =>
        parts.Aggregate(default(Differences), (sum, part) => sum + part);

    public static Differences Sum(IEnumerable<Payment> payments) => Sum(payments.Select(payment => payment.Amounts));

    public Differences Converted(Func<Money, Money> convert) =>
        new(convert(Covered), convert(Uncovered), convert(Waived), convert(Excused), convert(HandedOver));

    public static Differences operator +(Differences a, Differences b) =>
        new(
            a.Covered + b.Covered,
            a.Uncovered + b.Uncovered,
            a.Waived + b.Waived,
            a.Excused + b.Excused,
            a.HandedOver + b.HandedOver
        );
}

/// <summary>A unit pays back the price above the strike, on its obligation (SEM-17-022 5.2).</summary>
internal static class DifferencePayments
{
    /// <param name="spikes">In time order.</param>
    public static List<Payment> Of(
        Holding unit,
        IReadOnlyList<Spike> spikes,
        UnitAvailability availability,
        StopLossLimits limits
    )
    {
        var payments = new List<Payment>(spikes.Count);
        var coming = new Queue<Outage>(availability.Outages);
        var stopLoss = new StopLoss(unit, limits);
        foreach (var spike in spikes)
        {
            var outage = AdvanceTo(spike.Index, coming);
            var held = unit.SizeAt(spike.Clock);
            var handedOverMw = outage is not null && availability.IsHandedOver(outage) ? Handover.Mw(held, outage) : 0;
            var obligationMw = (held.Megawatts - handedOverMw) * spike.Share;
            var deliveredMw = availability.DeliveredMw(obligationMw, spike.Index, outage);

            var perMw = spike.PerMw;
            var onDelivered = unit.FromEuro(deliveredMw * perMw);
            var onShortfall = unit.FromEuro((obligationMw - deliveredMw) * perMw);
            var uncovered = stopLoss.Charge(spike.Clock, onShortfall);

            // A DSU earns nothing from the price, so it pays only on what it fails to deliver (5.2.11).
            var amounts = new Differences(
                Covered: unit.IsDsu ? Money.Zero : onDelivered,
                Uncovered: uncovered,
                Waived: onShortfall - uncovered,
                Excused: unit.IsDsu ? onDelivered : Money.Zero,
                HandedOver: unit.FromEuro(handedOverMw * spike.Share * perMw)
            );
            payments.Add(new Payment(spike, obligationMw, amounts));
        }

        return payments;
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
