using CrmAuction.Calculations.Qualification;
using CrmAuction.Calculations.Settlement;
using CrmAuction.Core;

namespace CrmAuction.Calculations.Chain;

internal sealed record Milestone(string Name, DateOnly Date);

/// <summary>A fuel of the strike price's formula. Each MWh is one of fuel.</summary>
/// <param name="Index">Where its price is published.</param>
internal sealed record PackFuel(
    string Name,
    string Index,
    decimal TonnesPerMwh,
    decimal TransportIePerMwh,
    decimal TransportNiPerMwh
);

/// <param name="Efficiency">The reference plant's; null if there are no fuels.</param>
internal sealed record PackStrike(
    decimal FloorPerMwh,
    decimal? Efficiency,
    IReadOnlyList<PackFuel> Fuels,
    string? CarbonIndex,
    string? ExchangeIndex
);

/// <summary>What an Information Pack says that neither the auction nor qualification knows.</summary>
/// <param name="BondShare">The performance bond, as a share of the termination fee.</param>
internal sealed record PackInputs(
    IReadOnlyList<Milestone> Timetable,
    PackStrike Strike,
    IReadOnlyList<ScarcityPoint> ScarcityCurve,
    StopLossLimits StopLoss,
    FeeSchedule Fees,
    decimal BondShare
);

/// <summary>All that SEM-17-022 Table 7 lists.</summary>
/// <param name="Caveats">Of the figures that it publishes.</param>
/// <param name="Settings">Each --set that may be published.</param>
internal sealed record PackContents(
    Auction Auction,
    QualificationRules Rules,
    PackInputs Stated,
    IReadOnlyList<string> Caveats,
    IReadOnlyList<string> Settings
);
