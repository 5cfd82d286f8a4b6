using CrmAuction.Core;
using CrmAuction.Core.Zones;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Power;

/// <summary>Who could move the auction: by the structure of what is offered, and by clearing again.</summary>
internal sealed record MarketPower(
    Solved AsOffered,
    IReadOnlyList<Area> Areas,
    IReadOnlyList<EffectAtCaps> Effects,
    int Confirmed
)
{
    public IEnumerable<RowStatus> Statuses => Effects.Select(effect => effect.Status).Prepend(AsOffered.Status);

    public string StatusLine
    {
        get
        {
            var counts = Statuses.CountBy(status => status).Select(count => (count.Key, (long)count.Value));
            return StatusText.Of(Effects.Count + 1, "clearing", counts, Confirmed);
        }
    }

    /// <param name="progress">Told how many participants are done, and how many there are.</param>
    public static MarketPower Of(
        Auction auction,
        StudySolver solver,
        int threads,
        int checks,
        Action<long, long>? progress,
        CancellationToken stop
    )
    {
        List<Area> areas = [.. Enumerable.Range(0, auction.ZoneTree.Count).Select(zone => Area.Of(auction, zone))];
        var suppliers = areas[ZoneTree.Market].Suppliers;
        var asOffered = solver.Solve(auction, check: checks > 0, stop);
        var confirmed = asOffered.Confirmed ? 1 : 0;

        List<EffectAtCaps> effects = [];
        var supplierNumbers = Enumerable.Range(0, suppliers.Count);
        foreach (var (effect, isConfirmed) in OrderedParallel.Select(supplierNumbers, threads, ClearAtCaps, stop))
        {
            effects.Add(effect);
            confirmed += isConfirmed ? 1 : 0;
            progress?.Invoke(effects.Count, suppliers.Count);
        }

        var largestFirst = effects.OrderByDescending(effect => effect.CostChange.Cents).ToList();
        return new MarketPower(asOffered, areas, largestFirst, confirmed);

        (EffectAtCaps Effect, bool Confirmed) ClearAtCaps(int supplier, CancellationToken token)
        {
            var participant = suppliers[supplier].Name;
            var raised = EffectAtCaps.RaiseOffers(auction, participant);

            // The auction as offered is row 0 of the sample.
            var check = StudySolver.InSample(supplier + 1, suppliers.Count + 1, checks);
            var atCaps = solver.Solve(raised, check, token);
            return (EffectAtCaps.Between(asOffered, atCaps, participant), atCaps.Confirmed);
        }
    }
}
