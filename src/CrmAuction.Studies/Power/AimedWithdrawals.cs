using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Power;

/// <summary>
/// Guesses which units to opt out so that a dearer step sets the price. That step is scheduled once enough capacity
/// ahead of it has gone (rule 6.1), and finding that much at the least loss of profit is a knapsack problem. The guess
/// ignores zones and lumps, so each is only a start for a search.
/// </summary>
/// <param name="movable">The units that may opt out.</param>
internal sealed class AimedWithdrawals(Baseline baseline, Menu[] menus, int[] movable)
{
    private const int MaxTargets = 40;
    private const int MaxBundles = 1_000;

    /// <summary>A mix for each of the next dearer prices that the units can bring in.</summary>
    public IEnumerable<int[]> Mixes() =>
        Targets()
            .Select(target => Cheapest(target.Step, target.Surplus))
            .TakeWhile(bundle => bundle is not null)
            .Select(MixOf);

    /// <summary>The bundles that no other beats on both size and loss, thinned evenly if too many.</summary>
    private static List<Bundle> Undominated(IEnumerable<Bundle> bundles)
    {
        List<Bundle> kept = [];
        foreach (var bundle in bundles.OrderByDescending(bundle => bundle.Size).ThenBy(bundle => bundle.Loss))
        {
            if (kept.Count == 0 || bundle.Loss < kept[^1].Loss)
            {
                kept.Add(bundle);
            }
        }

        return kept.Count <= MaxBundles ? kept : [.. kept.Where((_, i) => i % 2 == 0)];
    }

    /// <summary>The first step at each price, with how much more is offered ahead of it than the curve wants.</summary>
    private List<(Step Step, Capacity Surplus)> Targets()
    {
        var auction = baseline.Auction;
        var lastPrice = baseline.AsOffered.Result.Price.Euro;
        var ahead = Capacity.Zero;
        List<(Step, Capacity)> targets = [];
        foreach (var step in auction.MeritOrder.TakeWhile(_ => targets.Count < MaxTargets))
        {
            if (step.EuroPrice > lastPrice)
            {
                targets.Add((step, ahead - auction.Curve.QuantityAt(step.EuroPrice)));
                lastPrice = step.EuroPrice;
            }

            ahead += step.Quantity;
        }

        return targets;
    }

    /// <returns>Null if all of the units together are too small.</returns>
    private Bundle? Cheapest(Step target, Capacity surplus)
    {
        var needed = surplus + Capacity.FromKilowatts(1);
        List<Bundle> bundles = [new(Capacity.Zero, Loss: 0, Unit: null, Rest: null)];
        foreach (var unit in movable)
        {
            var ahead = Array.FindAll(menus[unit].Offer.Steps, step => step.Rank < target.Rank);
            var size = ahead.Total(step => step.Quantity);
            var loss = ahead.Sum(step => Margin(step, target.EuroPrice));
            var larger = bundles.Select(rest => new Bundle(
                Capacity.Min(rest.Size + size, needed),
                rest.Loss + loss,
                unit,
                rest
            ));
            bundles = Undominated(bundles.Concat(larger));
        }

        return bundles[0].Size >= needed ? bundles[0] : null;
    }

    private long Margin(Step step, Price price) =>
        ((step.Quantity * price) - (step.Quantity * baseline.Accounts.CostOf(step))).KilowattCents;

    private int[] MixOf(Bundle? bundle)
    {
        var mix = new int[menus.Length];
        for (; bundle?.Unit is { } unit; bundle = bundle.Rest)
        {
            mix[unit] = Menu.OptOut;
        }

        return mix;
    }

    /// <summary>Units that opt out together: one, and the rest.</summary>
    /// <param name="Size">Counted only up to what is needed.</param>
    /// <param name="Loss">What they would have earned at the target's price, in kW x cents per MW.</param>
    private sealed record Bundle(Capacity Size, long Loss, int? Unit, Bundle? Rest);
}
