using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>All units' fees for a month of delivery, in euro.</summary>
internal sealed record MonthlyFees(Interval Time, Money Fees);

/// <summary>A unit's fees for a stretch of delivery, in its own currency.</summary>
internal sealed record UnitFees(Holding Holding, Interval Time, Money Fees);

/// <param name="Units">Over the whole of delivery.</param>
/// <param name="UnitMonths">Worked out as it is read, because it is long and only a saved file shows it.</param>
/// <param name="Market">Null without prices.</param>
/// <param name="LoadFollowing">Null without demand.</param>
internal sealed record OptionResult(
    IReadOnlyList<MonthlyFees> Months,
    IReadOnlyList<UnitFees> Units,
    IEnumerable<UnitFees> UnitMonths,
    MarketResult? Market,
    IReadOnlyList<LoadFollowingFactors>? LoadFollowing
)
{
    public Money DeliveryFees => Months.Total(month => month.Fees);
}

/// <summary>What each Reliability Option earns and pays back (SEM-17-022 2.5, 5.2, 5.3, 8.2).</summary>
internal static class OptionSettlement
{
    public static OptionResult Calculate(SettlementInputs inputs)
    {
        var awards = inputs.Awards;
        var months = awards.Delivery.Months();
        var monthlyFees = months.ConvertAll(month => new MonthlyFees(month, OptionFee.InEuro(awards, month)));
        var unitFees = awards.Holders.Select(unit => FeesOf(unit, awards.Delivery)).ToList();
        var unitMonths = awards.Holders.SelectMany(unit => FeesWhileHeld(unit, months));
        if (inputs.Demand is not { } demand)
        {
            return new OptionResult(monthlyFees, unitFees, unitMonths, Market: null, LoadFollowing: null);
        }

        var market = inputs.Market is null ? null : MarketSettlement.Calculate(awards, demand, inputs.Market);
        var factors = LoadFollowing.Factors(demand, inputs.Calendar);
        return new OptionResult(monthlyFees, unitFees, unitMonths, market, factors);
    }

    private static IEnumerable<UnitFees> FeesWhileHeld(Holding unit, List<Interval> months) =>
        months.Where(month => unit.SizeAt(month.From) > Capacity.Zero).Select(month => FeesOf(unit, month));

    private static UnitFees FeesOf(Holding unit, Interval time) => new(unit, time, OptionFee.Of(unit, time));
}
