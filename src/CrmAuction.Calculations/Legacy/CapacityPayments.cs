using CrmAuction.Calculations.Settlement;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Legacy;

/// <param name="AuctionFees">For as many months. Null if no auction was given, or the unit was not in it.</param>
internal sealed record UnitPayments(string Name, string Technology, Pots Pots, Money? AuctionFees);

internal sealed record FleetPayments(IReadOnlyList<UnitPayments> Units, IReadOnlyList<PaymentChange> AtOtherFactors)
{
    public Money Paid => Units.Total(unit => unit.Pots.Sum);
}

/// <param name="MonthlyPots">Twelve, January first.</param>
/// <param name="Fleet">Null without a fleet.</param>
internal sealed record CapacityPaymentResult(IReadOnlyList<Pots> MonthlyPots, FleetPayments? Fleet);

/// <summary>The Capacity Payments Mechanism, which the auction replaced (SEM-16-044, SEM-17-047).</summary>
internal static class CapacityPayments
{
    public static CapacityPaymentResult Calculate(CapacityPaymentInputs inputs)
    {
        var pots = MonthlyPots.Of(inputs.AnnualSum, inputs.MonthlyWeights);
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

        var holdings = inputs.Auction?.Units.ToDictionary(unit => unit.Name, Names.Comparer) ?? [];
        var months = fleet.Demand.Months.Count;
        List<UnitPayments> payments = [];
        foreach (var (unit, share) in units.Zip(paid))
        {
            Money? fees = holdings.TryGetValue(unit.Name, out var holding) ? AuctionFees(holding, months) : null;
            payments.Add(new UnitPayments(unit.Name, unit.Technology, share, fees));
        }

        var changes = FactorComparison.Of(units, paid, alternatives);
        return new CapacityPaymentResult(pots, new FleetPayments(payments, changes));
    }

    // The years need not match, so the annual fee is scaled to the months paid, and delivery dates play no part.
    private static Money AuctionFees(Holding unit, int months) =>
        Cents.Nearest(unit.InEuro(unit.AnnualFee).Amount * months / 12);
}
