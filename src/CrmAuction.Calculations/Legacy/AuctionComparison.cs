using CrmAuction.Calculations.Settlement;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Legacy;

/// <param name="Payments">Under the old mechanism. Null if the unit is not in the fleet.</param>
/// <param name="Fees">From the auction, for as many months. Null if the unit was not in it.</param>
/// <param name="Awarded">De-rated. Null if the unit was not in the auction.</param>
internal sealed record ComparedUnit(string Name, Money? Payments, Money? Fees, Capacity? Awarded)
{
    /// <summary>Null unless the unit is on both sides.</summary>
    public Money? Change => Fees - Payments;
}

/// <summary>Each unit's old payments beside its option fees, in euro.</summary>
/// <param name="Units">The fleet in its order, and then the auction's other winners.</param>
internal sealed record AuctionComparison(IReadOnlyList<ComparedUnit> Units)
{
    public List<ComparedUnit> InBoth => [.. Units.Where(unit => unit.Change is not null)];

    public Money AllFees => Units.Total(unit => unit.Fees ?? Money.Zero);

    public Money PaymentsInBoth => InBoth.Total(unit => unit.Payments ?? Money.Zero);

    public Money FeesInBoth => InBoth.Total(unit => unit.Fees ?? Money.Zero);

    public static AuctionComparison Of(IReadOnlyList<UnitPayments> fleet, Awards auction, int months)
    {
        var holdings = auction.Units.ToDictionary(unit => unit.Name, Names.Comparer);
        var inFleet = fleet.Select(paid => paid.Name).ToHashSet(Names.Comparer);
        var paid = fleet.Select(unit => Compare(unit.Name, unit.Pots.Sum, holdings.GetValueOrDefault(unit.Name)));
        var others = auction.Holders.Where(unit => !inFleet.Contains(unit.Name));
        return new AuctionComparison([.. paid, .. others.Select(unit => Compare(unit.Name, payments: null, unit))]);

        ComparedUnit Compare(string name, Money? payments, Holding? holding) =>
            holding is null
                ? new ComparedUnit(name, payments, Fees: null, Awarded: null)
                : new ComparedUnit(name, payments, Fees(holding, months), holding.Options.Total(option => option.Size));
    }

    // The years need not match, so the annual fee is scaled to the months paid, and delivery dates play no part.
    private static Money Fees(Holding unit, int months) =>
        Cents.Nearest(unit.InEuro(unit.AnnualFee).Amount * months / 12);
}
