using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Bidding;

/// <summary>What one offer of a unit comes to over all draws. Money is the whole firm's, for a year.</summary>
/// <param name="AwardChance">Of winning anything, from 0 to 1.</param>
/// <param name="WholeAwardChance">Of winning the unit's whole size.</param>
/// <param name="WorstTenth">The mean profit of the worst tenth of draws.</param>
/// <param name="Gain">The mean profit above that of the standing offer.</param>
/// <param name="GainError">The standard error of the gain, paired draw by draw. Null for one draw.</param>
internal sealed record Prospect(
    decimal AwardChance,
    decimal WholeAwardChance,
    Capacity MeanAward,
    Price MeanClearingPrice,
    Money Expected,
    Money WorstTenth,
    Money Gain,
    Money? GainError
);
