using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;

namespace CrmAuction.Studies.Explaining;

/// <summary>The auction cleared again with one step forced to clear whole, or not at all. The price stays as it was.</summary>
/// <param name="Winners">Null if a zone cannot do without the step.</param>
/// <param name="NeededBy">That zone.</param>
/// <param name="RuleWaived">The rule that had to be set aside, if the rules forbid what was forced.</param>
internal sealed record Forcing(bool Inward, Winners? Winners, ZoneMinimum? NeededBy, string? RuleWaived)
{
    public static Forcing Of(ClearingResult result, Step step, bool inward, Reclearing again)
    {
        var (auction, problem) = (result.Auction, WinnerProblem.Of(result.Auction, result.Schedule));
        string? waived = null;
        foreach (
            var other in auction.Steps.Where(other =>
                other.Unit.Name == step.Unit.Name
                && (inward ? other.Number <= step.Number : other.Number >= step.Number)
            )
        )
        {
            var quantity = inward ? other.Quantity.Kilowatts : 0;
            waived =
                quantity > problem.Most[other.Rank] ? "7.3"
                : quantity < problem.Least[other.Rank] ? "7.5"
                : waived;
            problem.Least[other.Rank] = problem.Most[other.Rank] = quantity;
        }

        var allowed = auction.ZoneTotals(other => Capacity.FromKilowatts(problem.Most[other.Rank]));
        var starved = auction
            .ZoneTree.Outward(step.Zone)
            .FirstOrDefault(zone => allowed[zone].Kilowatts < problem.ZoneNeed[zone]);
        return starved == ZoneTree.Market
            ? new(inward, again.Solve(problem), null, waived)
            : new(inward, null, auction.ZoneTree[starved], waived);
    }
}
