using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search.Ties;

/// <summary>
/// Open steps that are priced exactly at their zone's price. Which of them clear changes the welfare only through the
/// zones' totals, so choosing among them is a subset sum. A unit has at most one step in a tie, as its prices differ.
/// </summary>
internal sealed class Tie(Subproblem tie, TotalSetPool pool, Budget budget)
{
    private readonly SubsetSums sums = new(tie, pool, budget);
    private readonly long[] nothing = new long[tie.Count];
    private readonly long size = tie.Steps.Sum(step => step.Size);

    public bool HasOnePrice => tie.Steps[0].Price == tie.Steps[^1].Price;

    /// <summary>
    /// The best choice that equals the relaxation on rules 7a and 7b, if there is one. In it each binding zone clears
    /// exactly its need, and the total is one that the curve likes as well as the relaxed one.
    /// </summary>
    public Choice? WithoutLoss(Relaxation relaxed)
    {
        var allowed = Needs();
        for (var zone = 1; zone < allowed.Length; zone++)
        {
            if (relaxed.ZonePrice[zone] > relaxed.ZonePrice[tie.ZoneParent[zone]])
            {
                allowed[zone] = Interval.Point(tie.Need[zone]);
            }
        }

        allowed[0] = BestTotals(relaxed.ZonePrice[0], relaxed.Total);
        return Fill(allowed);
    }

    /// <summary>
    /// The best choice of a tie at one price, where none is without loss. The welfare is then a concave function of
    /// the total, so that choice has the nearest total that can be reached on one side of the best ones.
    /// </summary>
    public Choice? NearestAtOnePrice()
    {
        var relaxed = Relaxation.Of(tie);
        var best = BestTotals(tie.Steps[0].Price, relaxed.Total);
        var below = Nearest(best.Least, direction: -1, furthest: best.Least);
        var above = Nearest(best.Most, direction: 1, furthest: size - best.Most);
        return above is null ? below : below?.Or(above) ?? above;
    }

    private Choice? Nearest(long from, int direction, long furthest)
    {
        var allowed = Needs();
        long fails = 0;
        var reaches = furthest + 1;
        for (long stride = 1; reaches - fails > 1; stride = Math.Min(stride * 8, furthest))
        {
            var distance = Math.Min(fails + stride, (fails + reaches) / 2);
            var near = from + (direction * (fails + 1));
            var far = from + (direction * distance);
            allowed[0] = new Interval(Math.Min(near, far), Math.Max(near, far));
            if (sums.CanReach(allowed, nothing, decided: 0))
            {
                reaches = distance;
            }
            else
            {
                fails = distance;
            }
        }

        allowed[0] = Interval.Point(from + (direction * reaches));
        return reaches > furthest ? null : Fill(allowed);
    }

    private Choice? Fill(Interval[] allowed) =>
        new MeritOrderFill(tie, allowed, sums).Run() is { } quantities ? tie.Evaluate(quantities) : null;

    private Interval[] Needs() => Array.ConvertAll(tie.Need, need => new Interval(need, size));

    // The tie's totals that are as good as the relaxed one on rules 7a and 7b, when each kW costs this price.
    private Interval BestTotals(long price, long relaxedTotal)
    {
        var curve = tie.Curve;
        var best = curve.ValueOf(relaxedTotal) - (price * relaxedTotal);
        var least = Furthest(tie.SettledTotal);
        var most = Furthest(Math.Min(tie.SettledTotal + size, Math.Max(relaxedTotal, curve.End.Kilowatts)));
        return new Interval(least, most).Less(Interval.Point(tie.SettledTotal));

        long Furthest(long limit)
        {
            var direction = Math.Sign(limit - relaxedTotal);
            long good = 0;
            var bad = Math.Abs(limit - relaxedTotal) + 1;
            for (long stride = 1; bad - good > 1; stride = Math.Min(stride * 8, bad))
            {
                var distance = Math.Min(good + stride, (good + bad) / 2);
                var total = relaxedTotal + (direction * distance);
                if (curve.ValueOf(total) - (price * total) >= best)
                {
                    good = distance;
                }
                else
                {
                    bad = distance;
                }
            }

            return relaxedTotal + (direction * good);
        }
    }
}
