using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search;

/// <summary>
/// Depth-first branch and bound on the inflexible steps that the relaxation splits. A branch is dropped when
/// its relaxation is no better than the best choice by the whole of rule 7, so ties need no second pass.
/// </summary>
internal static class Branching
{
    /// <returns>The best choice seen, and whether every branch was accounted for.</returns>
    public static (Choice Best, bool Complete) Improve(Choice best, long mostNodes, CancellationToken stop)
    {
        var problem = best.Problem;
        var (box, relaxed) = (new Box(problem), new Relaxation(problem));
        var untried = new Stack<(int Mark, int Step, long Quantity)>();
        for (long node = 0; node < mostNodes && !stop.IsCancellationRequested; node++)
        {
            var promising = relaxed.Solve(box) && best.LosesTo(relaxed.Welfare, relaxed.Total, relaxed.Quantities);
            if (promising && relaxed.Split.Count > 0)
            {
                SettleByMargins(relaxed, box, relaxed.Welfare - best.Welfare);
                var step = Pick(relaxed);
                var size = problem.Steps[step].Size;
                var first = relaxed.Quantities[step] * 2 >= size ? size : 0;
                untried.Push((box.Mark, step, size - first));
                box.Fix(step, first);
                continue;
            }

            best = promising ? relaxed.RoundedUp() : best;
            if (!untried.TryPop(out var next))
            {
                return (best, true);
            }

            box.Undo(next.Mark);
            box.Fix(next.Step, next.Quantity);
        }

        return (best, false);
    }

    private static void SettleByMargins(Relaxation relaxed, Box box, long allowance)
    {
        var (steps, zonePrice, low, high) = (relaxed.Problem.Steps, relaxed.ZonePrice, box.Low, box.High);
        for (var i = 0; i < steps.Length; i++)
        {
            ref readonly var step = ref steps[i];
            if (low[i] < high[i] && unchecked((step.Price - zonePrice[step.Zone]) * step.Size) is var loss && (loss > allowance || -loss > allowance) && !step.Flexible)
            {
                box.Fix(i, relaxed.Quantities[i]);
            }
        }
    }

    // A step that shares its price is replaced at no loss, so branching on it first would lower no bound.
    private static int Pick(Relaxation relaxed)
    {
        var steps = relaxed.Problem.Steps;
        var (pick, fewest) = (-1, int.MaxValue);
        foreach (var step in relaxed.Split)
        {
            int first = step, last = step;
            while (first > 0 && steps[first - 1].Price == steps[step].Price)
            {
                first--;
            }

            while (last + 1 < steps.Length && steps[last + 1].Price == steps[step].Price)
            {
                last++;
            }

            (pick, fewest) = last - first <= fewest ? (step, last - first) : (pick, fewest);
        }

        return pick;
    }
}
