using CrmAuction.Calculations.Working;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

/// <summary>The awards and the traces: what the options and the suppliers' charges are both settled from.</summary>
/// <param name="Demand">Null if only the fees are wanted.</param>
/// <param name="Market">Null without prices. With them there is always demand.</param>
internal sealed record SettlementInputs(
    Awards Awards,
    StopLossLimits StopLoss,
    TradingCalendar Calendar,
    DemandTrace? Demand,
    MarketInputs? Market
)
{
    /// <summary>All the demand that was given, where it may run on beyond the prices.</summary>
    public TimeSeries? DemandAsGiven { get; init; }
}

/// <summary>What decides the difference payments. Each trace has a value for every half hour of the demand.</summary>
internal sealed record MarketInputs(
    decimal[] PricesPerMwh,
    StrikeTerms Strike,
    ScarcityTraces Scarcity,
    FleetAvailability Availability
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
