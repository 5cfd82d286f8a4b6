using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Power;

/// <summary>Searches one participant's mixes of withdrawals and prices, in each area where it offers.</summary>
internal sealed class MixSearch
{
    public const int UsualLimit = 3_000;

    private readonly Baseline baseline;
    private readonly string participant;
    private readonly int limit;
    private readonly Menu[] menus;
    private readonly List<Searched> searched = [];

    /// <param name="offers">All of the participant's.</param>
    /// <param name="limit">How many mixes to try in one area.</param>
    public MixSearch(Baseline baseline, IReadOnlyList<UnitOffer> offers, int limit)
    {
        this.baseline = baseline;
        this.limit = limit;
        participant = offers[0].Unit.Participant;
        var ladder = PriceLadder.For(participant, baseline.AsOffered.Result);
        menus = [.. offers.Select(offer => new Menu(offer, ladder, baseline.Auction))];
    }

    /// <param name="check">Whether to prove the island's mix on both engines.</param>
    public List<FoundMix> Run(bool check, CancellationToken stop)
    {
        var tree = baseline.Auction.ZoneTree;
        var unitsIn = Enumerable
            .Range(0, menus.Length)
            .OrderByDescending(DearestCost)
            .SelectMany(unit => ZonesOf(unit).Select(zone => (Zone: zone, Unit: unit)))
            .GroupBy(place => place.Zone, place => place.Unit);

        // Inner zones have the higher numbers. They go first, so that the area around them starts from their mixes.
        List<FoundMix> found = [];
        foreach (var area in unitsIn.OrderByDescending(area => area.Key))
        {
            var isIsland = area.Key == ZoneTree.Market;
            var search = Search([.. area], stop);
            found.Add(Present(isIsland ? null : tree[area.Key].Name, search, check && isIsland, stop));
        }

        return found;

        IEnumerable<int> ZonesOf(int unit) => tree.Outward(menus[unit].Offer.Zone).Union([ZoneTree.Market]);
    }

    private Price DearestCost(int unit) => menus[unit].Offer.Steps.Max(baseline.Accounts.CostOf);

    private Searched Search(int[] movable, CancellationToken stop)
    {
        var inside = searched.FindAll(earlier => !earlier.Movable.Except(movable).Any());
        if (inside.Find(earlier => earlier.Movable.Length == movable.Length) is { } sameUnits)
        {
            return sameUnits;
        }

        var trials = new Trials(baseline, menus, stop);
        var possible = CountMixes(movable);
        if (possible <= limit)
        {
            TryEvery(trials, movable, (int)possible);
        }
        else
        {
            var seeds = inside.ConvertAll(earlier => earlier.Mix);
            var guesses = new AimedWithdrawals(baseline, menus, movable).Mixes();
            new LocalSearch(trials, menus, movable).Run(seeds, guesses, limit);
        }

        var mix = trials.Leader.Mix;
        var coverage = new Coverage(trials.Count, possible, trials.AllProven);
        searched.Add(new Searched(movable, mix, [.. trials.MovesOf(mix)], coverage));
        return searched[^1];
    }

    private long? CountMixes(int[] movable)
    {
        long count = 1;
        foreach (var unit in movable)
        {
            count *= menus[unit].Count;
            if (count > Coverage.MaxCounted)
            {
                return null;
            }
        }

        return count;
    }

    /// <summary>A mix's number has a digit for each unit, in the base of its menu.</summary>
    private void TryEvery(Trials trials, int[] movable, int possible)
    {
        trials.Limit = possible;
        for (var number = 1; !trials.IsSpent; number++)
        {
            var mix = new int[menus.Length];
            var digits = number;
            foreach (var unit in movable)
            {
                (digits, mix[unit]) = Math.DivRem(digits, menus[unit].Count);
            }

            trials.Try(mix);
        }
    }

    private FoundMix Present(string? zone, Searched search, bool check, CancellationToken stop)
    {
        var solved = baseline.With(search.Moves, check, stop);
        var effect = baseline.EffectOf(solved, participant);
        if (effect.Status == RowStatus.Optimal && !search.Coverage.AllProven)
        {
            effect = effect with { Status = RowStatus.NotProven, Confirmed = false };
        }

        var shortfall = solved.Result.Zones.Total(result => result.Shortfall);
        return new FoundMix(zone, effect, search.Moves, shortfall, search.Coverage);
    }

    private sealed record Searched(int[] Movable, int[] Mix, Move[] Moves, Coverage Coverage);
}
