using CrmAuction.Calculations.Working;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

/// <summary>The awards and the traces: what the options and the suppliers' charges are both settled from.</summary>
/// <param name="Demand">Null if only the fees are wanted.</param>
/// <param name="Market">Null without prices. With them there is always demand.</param>
internal sealed record SettlementInputs(
    Awards Awards,
    TradingCalendar Calendar,
    DemandTrace? Demand,
    MarketInputs? Market
);

/// <summary>The half hours to settle, and the market's demand in each.</summary>
internal sealed class DemandTrace(Periods periods, decimal[] mw)
{
    public Periods Periods => periods;

    public decimal[] Mw => mw;

    /// <summary>What the Irish clock shows at the start of each half hour.</summary>
    public DateTime[] Clock { get; } = periods.Clock();

    public Interval Interval { get; } = Interval.Of(periods);
}

/// <summary>What decides the difference payments. Each trace has a value for every half hour of the demand.</summary>
/// <param name="Outages">By unit. Null if none were given.</param>
internal sealed record MarketInputs(
    decimal[] PricesPerMwh,
    StrikeTerms Strike,
    ScarcityTraces Scarcity,
    ILookup<string, Outage>? Outages,
    StopLossLimits StopLoss
);

/// <param name="Curve">Empty for the paper's own curve.</param>
/// <param name="ReserveMw">Null if reserve is never short.</param>
/// <param name="LoadShedMw">Null if load is never shed.</param>
internal sealed record ScarcityTraces(
    IReadOnlyList<ScarcityPoint> Curve,
    decimal RequiredMw,
    decimal[]? ReserveMw,
    decimal[]? LoadShedMw
);
