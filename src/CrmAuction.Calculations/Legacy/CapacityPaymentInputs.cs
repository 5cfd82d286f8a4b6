using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Settlement;
using CrmAuction.Calculations.Working;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Legacy;

/// <param name="MonthlyWeights">Twelve, January first, and not all zero.</param>
/// <param name="Fleet">Null if only the pots are wanted.</param>
/// <param name="Auction">Awards to set beside the fleet's payments, if any.</param>
internal sealed record CapacityPaymentInputs(
    decimal AnnualSum,
    IReadOnlyList<decimal> MonthlyWeights,
    decimal FlatteningFactor,
    FleetInputs? Fleet,
    Awards? Auction
)
{
    public PotShares Shares { get; init; } = PotShares.Usual;

    public StandIns StandIns { get; init; } = new(MonthlyWeights: false, Forecast: false, LossOfLoad: false);
}

/// <summary>Which inputs were not given, and were made from the demand or the fleet.</summary>
internal sealed record StandIns(bool MonthlyWeights, bool Forecast, bool LossOfLoad);

/// <summary>A whole calendar month, and where its half hours are in the traces.</summary>
internal sealed record PaidMonth(DateTime Start, Range HalfHours);

/// <summary>Demand in each half hour of the months paid.</summary>
internal sealed record MonthlyDemand(
    Periods Periods,
    IReadOnlyList<PaidMonth> Months,
    decimal[] ActualMw,
    decimal[] ForecastMw
);

/// <summary>The units that share the pots, and what weights each half hour.</summary>
/// <param name="WindMw">In each half hour of the demand. Null if there is no wind to pay.</param>
internal sealed record FleetInputs(
    IReadOnlyList<Plant> Plants,
    ILookup<string, Outage> Outages,
    decimal[]? WindMw,
    LossOfLoadTable LossOfLoad,
    MonthlyDemand Demand
)
{
    /// <summary>For the plants that have a trace, what each had available in each half hour of the demand.</summary>
    public IReadOnlyDictionary<string, decimal[]> Traces { get; init; } = new Dictionary<string, decimal[]>();
}
