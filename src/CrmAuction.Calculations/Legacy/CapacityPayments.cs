using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Legacy;

/// <param name="MeanMw">What it had available on average.</param>
internal sealed record UnitPayments(string Name, string Technology, AvailabilityBasis Basis, decimal MeanMw, Pots Pots);

/// <param name="Comparison">Null if no auction was given.</param>
internal sealed record FleetPayments(
    IReadOnlyList<UnitPayments> Units,
    IReadOnlyList<PaymentChange> AtOtherFactors,
    AuctionComparison? Comparison
)
{
    public Money Paid => Units.Total(unit => unit.Pots.Sum);

    /// <summary>The units that count as always available, for want of any record.</summary>
    public List<UnitPayments> Assumed => [.. Units.Where(unit => unit.Basis == AvailabilityBasis.Assumed)];

    public Money PaidOnAssumption => Assumed.Total(unit => unit.Pots.Sum);
}

/// <param name="MonthlyPots">Twelve, January first.</param>
/// <param name="Fleet">Null without a fleet.</param>
internal sealed record CapacityPaymentResult(IReadOnlyList<Pots> MonthlyPots, FleetPayments? Fleet);

/// <summary>The Capacity Payments Mechanism, which the auction replaced (SEM-16-044, SEM-17-047).</summary>
internal static class CapacityPayments
{
    public static CapacityPaymentResult Calculate(CapacityPaymentInputs inputs)
    {
        var pots = MonthlyPots.Of(inputs.AnnualSum, inputs.MonthlyWeights, inputs.Shares);
        if (inputs.Fleet is not { } fleet)
        {
            return new CapacityPaymentResult(pots, Fleet: null);
        }

        var units = Availability.Units(fleet);
        var sharing = new PotSharing(fleet, pots);
        var paid = sharing.At(inputs.FlatteningFactor);
        var alternatives = FactorComparison
            .Factors.Select(factor => factor == inputs.FlatteningFactor ? paid : sharing.At(factor))
            .ToList();

        List<UnitPayments> payments = [];
        foreach (var (unit, meanMw, share) in units.Zip(new Availability(fleet).MeanMw(), paid))
        {
            payments.Add(new UnitPayments(unit.Name, unit.Technology, unit.Basis, meanMw, share));
        }

        var months = fleet.Demand.Months.Count;
        var comparison = inputs.Auction is { } auction ? AuctionComparison.Of(payments, auction, months) : null;
        var changes = FactorComparison.Of(units, paid, alternatives);
        return new CapacityPaymentResult(pots, new FleetPayments(payments, changes, comparison));
    }
}
