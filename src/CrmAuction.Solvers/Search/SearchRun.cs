using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search;

/// <summary>
/// The search's plan. Branching settles most auctions in a few nodes. It stalls where many subsets of steps
/// are nearly as good as each other, and there tables of reachable totals take over.
/// </summary>
internal sealed class SearchRun(Relaxation root, SearchEffort effort, CancellationToken stop)
{
    private Relaxation relaxed = root;

    /// <summary>Always keeps every constraint.</summary>
    public Choice Best { get; private set; } = root.RoundedUp();

    /// <returns>False if stopped before <see cref="Best"/> was proved to be the rules' choice.</returns>
    public bool Prove(bool loosenTies = true)
    {
        if (relaxed.Split.Count == 0)
        {
            return true;
        }

        // Each better choice settles more steps, which makes the next round's nodes cheaper.
        for (var nodes = 32; nodes <= effort.MostNodes; nodes *= 4)
        {
            if (Branch(nodes))
            {
                return true;
            }
        }

        try
        {
            Narrow();
            if (Best.Problem.InGrains() is var coarse && coarse != Best.Problem)
            {
                (Best, relaxed) = (coarse.Adopt(Best), Relaxation.Of(coarse));
            }

            var ceiling = relaxed.Welfare;
            if (loosenTies && LargeTies.Loosen(relaxed, effort, stop) is { } ideal)
            {
                ceiling = ideal.Welfare;
                if (LargeTies.Match(ideal, Best.Problem, effort, stop) is { } match)
                {
                    Best = match;
                    return true;
                }
            }

            Tabulate(ceiling);
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
        catch (InsufficientMemoryException)
        {
            for (long nodes = 4_096; !stop.IsCancellationRequested; nodes *= 4)
            {
                if (Branch(nodes))
                {
                    return true;
                }
            }

            return false;
        }
    }

    private bool Branch(long nodes)
    {
        Narrow();
        (Best, var complete) = Branching.Improve(Best, nodes, stop);
        return complete;
    }

    // Tables grow quickly with the loss allowed, so the welfare asked for comes down from above in growing
    // strides. A run that proves too long has overshot, and is given up for a shorter stride.
    private void Tabulate(long ceiling)
    {
        for (var (stride, mostWork) = ((ceiling - Best.Welfare) >> 6, effort.FirstWork); ;)
        {
            var least = Math.Max(Best.Welfare, ceiling - stride);
            var run = Tabulation.Run(relaxed, least, mostWork, effort, stop);
            Best = Best.Or(run.Best);
            if (!run.GivenUp && Best.Welfare >= least)
            {
                return;
            }

            ceiling = Math.Min(ceiling, run.Ceiling);
            (stride, mostWork) = run.GivenUp ? ((ceiling - least) / 8, mostWork * 4) : ((stride * 3) + 1, Math.Max(mostWork, run.Work * 8));
        }
    }

    private void Narrow()
    {
        var box = Narrowing.ByMargins(relaxed, relaxed.Welfare - Best.Welfare);
        if (box.Mark > 0)
        {
            Best = Best.Within(box);
            relaxed = Relaxation.Of(Best.Problem);
        }
    }
}
