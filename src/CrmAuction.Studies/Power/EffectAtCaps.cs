using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Power;

/// <summary>The auction cleared again with one participant asking the most that it may for every step.</summary>
/// <param name="OwnRevenueChange">In euro a year.</param>
internal sealed record EffectAtCaps(
    string Participant,
    RowStatus Status,
    Price Price,
    Price PriceChange,
    Money CostChange,
    Capacity OwnClearedChange,
    Money OwnRevenueChange
)
{
    /// <summary>The auction with every step of the participant offered at its cap.</summary>
    public static Auction RaiseOffers(Auction auction, string participant)
    {
        Price[] prices = [.. auction.Steps.Select(PriceOf)];
        var noneWithdrawn = new bool[auction.Units.Count];
        return auction.Revise(auction.Parameters.Requirement, auction.Parameters.Rate, prices, noneWithdrawn);

        Price PriceOf(Step step) =>
            step.Unit.Participant == participant ? auction.Caps.CapOn(step.Unit, step.Start).Price : step.Price;
    }

    public static EffectAtCaps Between(Solved asOffered, Solved atCaps, string participant)
    {
        var before = asOffered.Result;
        var after = atCaps.Result;
        var ownBefore = OwnAwards(before);
        var ownAfter = OwnAwards(after);
        return new EffectAtCaps(
            participant,
            atCaps.Status,
            after.Price.Euro,
            PriceChange: after.Price.Euro.PlusCents(-before.Price.Euro.CentsPerMegawatt),
            CostChange: after.AnnualCost - before.AnnualCost,
            OwnClearedChange: ownAfter.Total(award => award.Cleared) - ownBefore.Total(award => award.Cleared),
            OwnRevenueChange: ownAfter.Total(award => award.AnnualCost) - ownBefore.Total(award => award.AnnualCost)
        );

        List<Award> OwnAwards(ClearingResult result) =>
            [.. result.Awards.Where(award => award.Step.Unit.Participant == participant)];
    }
}
