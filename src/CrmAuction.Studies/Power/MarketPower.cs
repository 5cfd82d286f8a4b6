using CrmAuction.Core;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Power;

/// <param name="Checks">How many of the reported clearings to prove on both engines.</param>
internal sealed record PowerOptions(StudySolver Solver, int Threads, int Checks)
{
    /// <summary>By unit, in its currency. The offers of the others stand for their costs.</summary>
    public IReadOnlyDictionary<string, Price> Costs { get; init; } = new Dictionary<string, Price>();

    /// <summary>How many mixes to try for one participant in one area.</summary>
    public int MixLimit { get; init; } = MixSearch.UsualLimit;

    /// <summary>Told roughly how many clearings are done, and how many there are.</summary>
    public Action<long, long>? Progress { get; init; }
}

/// <summary>Who could move the auction: by the structure of what is offered, and by clearing again.</summary>
/// <param name="AtCaps">For each participant, the largest rise in cost first.</param>
/// <param name="Withholdings">For each unit, the largest rise in cost first.</param>
/// <param name="Mixes">In the order of the areas, and in each the largest gain first.</param>
internal sealed record MarketPower(
    Solved AsOffered,
    Accounts Accounts,
    IReadOnlyList<Area> Areas,
    IReadOnlyList<Effect> AtCaps,
    IReadOnlyList<Withholding> Withholdings,
    IReadOnlyList<FoundMix> Mixes,
    int MixLimit
)
{
    public IEnumerable<RowStatus> Statuses => Effects.Select(effect => effect.Status).Prepend(AsOffered.Status);

    public int Confirmed => Effects.Count(effect => effect.Confirmed) + (AsOffered.Confirmed ? 1 : 0);

    public string StatusLine
    {
        get
        {
            var counts = Statuses.CountBy(status => status).Select(count => (count.Key, (long)count.Value));
            return StatusText.Of(Statuses.Count(), "clearing", counts, Confirmed);
        }
    }

    private IEnumerable<Effect> Effects =>
        [.. AtCaps, .. Withholdings.Select(row => row.Effect), .. Mixes.Select(mix => mix.Effect)];

    public static MarketPower Of(Auction auction, PowerOptions options, CancellationToken stop)
    {
        List<Area> areas = [.. Enumerable.Range(0, auction.ZoneTree.Count).Select(zone => Area.Of(auction, zone))];
        List<string> participants = [.. areas[ZoneTree.Market].Suppliers.Select(supplier => supplier.Name)];
        var offersOf = UnitOffer.AllIn(auction).ToLookup(offer => offer.Unit.Participant);
        var asOffered = options.Solver.Solve(auction, check: options.Checks > 0, stop);
        var baseline = new Baseline(asOffered, new Accounts(auction, options.Costs), options.Solver);

        // The auction as offered is the first piece of work.
        var done = 1;
        var pieces = 1 + (2 * participants.Count) + auction.Units.Count;
        var clearings = pieces - participants.Count;
        var atCaps = ForEach(participants, baseline.AtCaps);
        var withholdings = ForEach([.. Enumerable.Range(0, auction.Units.Count)], baseline.Without);
        var mixesIn = ForEach(participants, SearchMixes).SelectMany(mixes => mixes).ToLookup(mix => mix.Zone);
        return new MarketPower(
            asOffered,
            baseline.Accounts,
            areas,
            [.. atCaps.OrderByDescending(effect => effect.CostChange.Cents)],
            [.. withholdings.OrderByDescending(row => row.Effect.CostChange.Cents)],
            [.. areas.SelectMany(area => mixesIn[area.Zone].OrderByDescending(mix => mix.Effect.Gain.Cents))],
            options.MixLimit
        );

        List<FoundMix> SearchMixes(string participant, bool check, CancellationToken token) =>
            new MixSearch(baseline, [.. offersOf[participant]], options.MixLimit).Run(check, token);

        // The searches come last, and each takes about as long as its limit of clearings.
        long WorkIn(int count) => Math.Min(count, clearings) + (Math.Max(0L, count - clearings) * options.MixLimit);

        List<TResult> ForEach<T, TResult>(List<T> items, Func<T, bool, CancellationToken, TResult> work)
        {
            var first = done;
            List<TResult> results = [];
            foreach (var result in OrderedParallel.Select(items.Index(), options.Threads, WorkOn, stop))
            {
                results.Add(result);
                done++;
                options.Progress?.Invoke(WorkIn(done), WorkIn(pieces));
            }

            return results;

            TResult WorkOn((int Index, T Item) piece, CancellationToken token) =>
                work(piece.Item, StudySolver.InSample(first + piece.Index, pieces, options.Checks), token);
        }
    }
}
