using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Power;

/// <summary>What a participant wins in one clearing, in euro for one year.</summary>
internal readonly record struct Position(Capacity Cleared, Money Revenue, Money Cost)
{
    public Money Profit => Revenue - Cost;
}

/// <summary>
/// Counts a participant's profit in any variant of one auction. A kW costs its owner something only if it is awarded:
/// its unit's given cost, or else what its step asked in the auction as offered.
/// </summary>
internal sealed class Accounts
{
    private readonly Price[][] euroCosts;

    /// <param name="given">By unit, in its currency.</param>
    public Accounts(Auction auction, IReadOnlyDictionary<string, Price> given)
    {
        var stepsOf = auction.Steps.ToLookup(step => step.UnitIndex);
        euroCosts = [.. auction.Units.Select((_, unit) => stepsOf[unit].Select(EuroCost).ToArray())];
        UnitsOffering = stepsOf.Count;
        UnitsWithCosts = stepsOf.Count(steps => given.ContainsKey(auction.Units[steps.Key].Name));

        Price EuroCost(Step step) =>
            given.TryGetValue(step.Unit.Name, out var cost)
                ? auction.Caps.ToEuro(cost, step.Unit.Currency)
                : step.EuroPrice;
    }

    public int UnitsOffering { get; }

    /// <summary>How many of the units that offer have a given cost.</summary>
    public int UnitsWithCosts { get; }

    public Price CostOf(Step step) => euroCosts[step.UnitIndex][step.Number - 1];

    public Position Of(string participant, ClearingResult result)
    {
        var cleared = Capacity.Zero;
        var revenue = Money.Zero;
        var cost = Money.Zero;
        foreach (var step in result.Auction.Ranked)
        {
            if (step.Unit.Participant == participant)
            {
                var quantity = Capacity.FromKilowatts(result.Winners.Cleared[step.Rank]);
                cleared += quantity;
                revenue += AwardRules.AnnualCost(step, quantity, result.Price);
                cost += (quantity * CostOf(step)).ToMoney();
            }
        }

        return new Position(cleared, revenue, cost);
    }
}
