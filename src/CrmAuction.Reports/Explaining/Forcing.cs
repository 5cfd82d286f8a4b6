using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;

namespace CrmAuction.Reports.Explaining;

/// <summary>
/// The auction cleared again with one step forced to clear whole, or not at all. The price stays as it was.
/// </summary>
/// <param name="Winners">Null if a zone cannot do without the step.</param>
/// <param name="NeededBy">That zone.</param>
/// <param name="RuleWaived">The rule that had to be set aside, if the rules forbid what was forced.</param>
internal sealed record Forcing(bool Inward, Winners? Winners, ZoneMinimum? NeededBy, string? RuleWaived)
{
    public static Forcing Of(ClearingResult result, Step step, bool inward, Reclearing reclearing)
    {
        var auction = result.Auction;
        var problem = WinnerProblem.Of(auction, result.Schedule);
        string? ruleWaived = null;
        foreach (var forced in StepsForcedWith(step, inward, auction))
        {
            var quantity = inward ? forced.Quantity.Kilowatts : 0;
            if (quantity > problem.Most[forced.Rank])
            {
                ruleWaived = "7.3";
            }
            else if (quantity < problem.Least[forced.Rank])
            {
                ruleWaived = "7.5";
            }

            problem.Least[forced.Rank] = quantity;
            problem.Most[forced.Rank] = quantity;
        }

        var allowed = auction.ZoneTotals(other => Capacity.FromKilowatts(problem.Most[other.Rank]));
        var zones = auction.ZoneTree.Outward(step.Zone);
        var shortZone = zones.FirstOrDefault(zone => allowed[zone].Kilowatts < problem.ZoneNeed[zone]);
        if (shortZone != ZoneTree.Market)
        {
            return new Forcing(inward, Winners: null, auction.ZoneTree[shortZone], ruleWaived);
        }

        return new Forcing(inward, reclearing.Solve(problem), NeededBy: null, ruleWaived);
    }

    // A unit's steps clear in order, so one forced in brings those under it, and one forced out takes those above.
    private static IEnumerable<Step> StepsForcedWith(Step step, bool inward, Auction auction)
    {
        var offer = auction.Steps.Where(other => other.Unit.Name == step.Unit.Name);
        return offer.Where(other => inward ? other.Number <= step.Number : other.Number >= step.Number);
    }
}
