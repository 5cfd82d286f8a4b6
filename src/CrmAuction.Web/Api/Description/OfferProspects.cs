namespace CrmAuction.Web.Api.Description;

// The shape of what BiddingTables writes. These types are only described, never made.

/// <summary>What a unit's offers would come to. Prices are in the unit's currency, for a year.</summary>
/// <param name="ProfitCurrency">GBP if all the firm's units are in pounds, and else EUR.</param>
/// <param name="Assumptions">The model is crm-auction's own.</param>
/// <param name="StandingOffers">With the offer that the unit has.</param>
internal sealed record OfferProspects(
    int FormatVersion,
    string Study,
    string Participant,
    string ProfitCurrency,
    string[] Answers,
    string[] Assumptions,
    ProspectModel Model,
    long DrawsUsed,
    long ConfirmedOnMip,
    CostUsed[] CostsUsed,
    UnitFloor[] Floors,
    OfferProspect[] StandingOffers,
    OfferProspect[] BestOffers,
    OfferProspect[] ProfitCurves
);

/// <summary>Each key is named after an option of the command what-to-offer.</summary>
internal sealed record ProspectModel(
    long Draws,
    long Seed,
    decimal PriceSpread,
    decimal MarketSpread,
    decimal Withdrawal,
    decimal RequirementSpread,
    decimal RateSpread,
    decimal? PriceStep,
    decimal ScarcityHours,
    decimal PartialScarcityHours,
    int ScarceWeeks,
    decimal HoursSpread,
    decimal ScarcityPrice,
    decimal StrikePrice,
    decimal StopLossYear,
    decimal StopLossWeek
);

internal sealed record CostUsed(string Unit, decimal CostPerKw, decimal ForcedOutageRate, bool Divisible);

/// <summary>The least fee that covers the cost and the uncovered difference payments.</summary>
/// <param name="TailFloorPerKw">Covers the mean payments of the worst tenth of years.</param>
internal sealed record UnitFloor(
    string Unit,
    string Currency,
    decimal CostPerKw,
    decimal MeanUncoveredPerKw,
    decimal FloorPerKw,
    decimal TailUncoveredPerKw,
    decimal TailFloorPerKw,
    decimal CapPerKw
);

/// <summary>One offer of a unit's whole size, over all draws. Profits are the whole firm's.</summary>
/// <param name="PricePerKw">Null for the offer that the unit has.</param>
/// <param name="Flexible">Null for the offer that the unit has.</param>
/// <param name="AwardChance">Of winning anything, from 0 to 1.</param>
/// <param name="WorstTenthProfit">The mean of the worst tenth of draws.</param>
/// <param name="Gain">In expected profit, over the offer that the unit has.</param>
internal sealed record OfferProspect(
    string Unit,
    string Currency,
    decimal? PricePerKw,
    bool? Flexible,
    decimal AwardChance,
    decimal WholeAwardChance,
    decimal MeanAwardMw,
    decimal MeanClearingPricePerKw,
    decimal ExpectedProfit,
    decimal WorstTenthProfit,
    decimal Gain,
    decimal? GainStandardError
);
