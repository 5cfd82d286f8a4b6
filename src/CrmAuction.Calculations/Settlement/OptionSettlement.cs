using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>All units' fees for a month of delivery, in euro.</summary>
internal sealed record MonthlyFees(Interval Time, Money Fees);

/// <summary>A unit's fees for a stretch of delivery, in its own currency.</summary>
internal sealed record UnitFees(Holding Holding, Interval Time, Money Fees);

/// <summary>A unit's fees over the whole of delivery, and what it risks for them, in its own currency.</summary>
internal sealed record UnitAward(Holding Holding, Money Fees, AtRisk AtRisk);

/// <param name="UnitMonths">Worked out as it is read, because it is long and only a saved file shows it.</param>
internal sealed record OptionResult(
    IReadOnlyList<MonthlyFees> Months,
    IReadOnlyList<UnitAward> Units,
    IEnumerable<UnitFees> UnitMonths
)
{
    /// <summary>Null without prices.</summary>
    public MarketResult? Market { get; init; }

    /// <summary>For every unit, with or without an award. Empty without prices.</summary>
    public IReadOnlyList<ExpectedPayment> Expected { get; init; } = [];

    /// <summary>Null without demand.</summary>
    public IReadOnlyList<LoadFollowingFactors>? LoadFollowing { get; init; }

    public Money DeliveryFees => Months.Total(month => month.Fees);

    public Money AnnualFees => Units.Total(unit => unit.Holding.InEuro(unit.Holding.AnnualFee));

    /// <summary>All units' limits, in euro.</summary>
    public AtRisk AtRisk =>
        new(
            InAYear: Units.Total(unit => unit.Holding.InEuro(unit.AtRisk.InAYear)),
            InAWeek: Units.Total(unit => unit.Holding.InEuro(unit.AtRisk.InAWeek))
        );
}

/// <summary>What each Reliability Option earns and pays back (SEM-17-022 2.5, 5.2, 5.3, 8.2).</summary>
internal static class OptionSettlement
{
    public static OptionResult Calculate(SettlementInputs inputs)
    {
        var result = Fees(inputs.Awards, inputs.StopLoss);
        if (inputs.Demand is not { } demand)
        {
            return result;
        }

        result = result with { LoadFollowing = LoadFollowing.Factors(demand, inputs.Calendar) };
        if (inputs.Market is not { } market)
        {
            return result;
        }

        var settled = MarketSettlement.Calculate(inputs, demand, market);
        return result with
        {
            Market = settled,
            Expected = ExpectedPayments.Of(inputs, demand, market.Availability, settled),
        };
    }

    private static OptionResult Fees(Awards awards, StopLossLimits limits)
    {
        var months = awards.Delivery.Months();
        var monthlyFees = months.ConvertAll(month => new MonthlyFees(month, OptionFee.InEuro(awards, month)));
        var units = awards.Holders.Select(unit => AwardOf(unit, awards.Delivery, limits)).ToList();
        var unitMonths = awards.Holders.SelectMany(unit => FeesWhileHeld(unit, months));
        return new OptionResult(monthlyFees, units, unitMonths);
    }

    private static UnitAward AwardOf(Holding unit, Interval delivery, StopLossLimits limits) =>
        new(unit, OptionFee.Of(unit, delivery), StopLoss.Highest(unit, limits, delivery));

    private static IEnumerable<UnitFees> FeesWhileHeld(Holding unit, List<Interval> months) =>
        months
            .Where(month => unit.SizeAt(month.From) > Capacity.Zero)
            .Select(month => new UnitFees(unit, month, OptionFee.Of(unit, month)));
}
