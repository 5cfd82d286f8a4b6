using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search;

/// <summary>
/// Many inflexible steps at one price can usually make up any total, as if they were flexible. So the auction
/// is first solved with them flexible, which no real choice can beat. A real choice that equals that ideal
/// on rules 7a and 7b, and on all steps up to some point, is the answer if it is the best that does:
/// anything better would lie between the two, and so share those steps.
/// </summary>
internal static class LargeTies
{
    /// <returns>The ideal, in a subproblem with the same steps; null if there is no large tie.</returns>
    public static Choice? Loosen(Relaxation relaxed, SearchEffort effort, CancellationToken stop)
    {
        // Steps stand in for each other within the widest zone that has their price.
        var (parent, price) = (relaxed.Problem.ZoneParent, relaxed.ZonePrice);
        var pool = new int[parent.Length];
        for (var zone = 1; zone < pool.Length; zone++)
        {
            pool[zone] = price[zone] == price[parent[zone]] ? pool[parent[zone]] : zone;
        }

        var tied = relaxed.Problem.Steps.Where(step => !step.Flexible && step.Price == price[step.Zone]).CountBy(step => pool[step.Zone])
            .Where(tie => tie.Value >= effort.LargeTie).Select(tie => tie.Key).ToHashSet();
        if (tied.Count == 0)
        {
            return null;
        }

        var loose = relaxed.Problem.WithFlexible(step => step.Price == price[step.Zone] && tied.Contains(pool[step.Zone]));
        var search = new SearchRun(Relaxation.Of(loose), effort, stop);
        return search.Prove(loosenTies: false) ? search.Best.In(loose) : throw new OperationCanceledException(stop);
    }

    /// <returns>The rules' choice, or null if no short cut was found.</returns>
    public static Choice? Match(Choice ideal, Subproblem problem, SearchEffort effort, CancellationToken stop)
    {
        var loosened = Enumerable.Range(0, problem.Count).Where(i => ideal.Problem.Steps[i].Flexible && !problem.Steps[i].Flexible).ToList();
        var split = loosened.FindIndex(i => ideal.Quantities[i] > 0 && ideal.Quantities[i] < problem.Steps[i].Size);
        if (split < 0)
        {
            return ideal.In(problem);
        }

        for (var freed = 0; freed <= split; freed += 2 + (freed / 8))
        {
            var box = new Box(problem);
            for (var i = 0; i < loosened[split - freed]; i++)
            {
                box.Fix(i, ideal.Quantities[i]);
            }

            if (Tabulation.Run(Relaxation.Of(problem.Within(box)), ideal.Welfare, long.MaxValue, effort, stop).Best is { } found
                && (found.Welfare, found.Excess) == (ideal.Welfare, ideal.Excess))
            {
                return found.In(problem);
            }
        }

        return null;
    }
}
