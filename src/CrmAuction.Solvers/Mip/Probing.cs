using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Mip;

/// <summary>Fixes variables before CP-SAT sees them, by asking the relaxation what a change would cost.</summary>
internal static class Probing
{
    // Each probe is a pass over all open steps.
    private const int MostSteps = 3_000;

    /// <summary>The choice in a subproblem that still holds every choice with as much welfare.</summary>
    public static Choice Narrow(Choice best, CancellationToken stop)
    {
        var root = Relaxation.Of(best.Problem);
        best = best.Within(Narrowing.ByMargins(root, root.Welfare - best.Welfare));
        if (best.Problem.Count > MostSteps)
        {
            return best;
        }

        var (box, relaxed) = (new Box(best.Problem), new Relaxation(best.Problem));
        for (var i = 0; i < best.Problem.Count && !stop.IsCancellationRequested; i++)
        {
            if (box.IsOpen(i) && best.Quantities[i] == box.Low[i] && !CanReach(best.Welfare, relaxed, box, i, raise: true, box.Low[i] + 1))
            {
                box.AtMost(i, box.Low[i]);
            }
            else if (box.IsOpen(i) && best.Quantities[i] == box.High[i] && !CanReach(best.Welfare, relaxed, box, i, raise: false, box.High[i] - 1))
            {
                box.AtLeast(i, box.High[i]);
            }
        }

        return best.Within(box);
    }

    /// <summary>Whether the relaxation still reaches the welfare with the step raised, or lowered, at least to the quantity.</summary>
    public static bool CanReach(long welfare, Relaxation relaxed, Box box, int step, bool raise, long quantity)
    {
        var mark = box.Mark;
        if (raise)
        {
            box.AtLeast(step, quantity);
        }
        else
        {
            box.AtMost(step, quantity);
        }

        var reaches = relaxed.Solve(box) && relaxed.Welfare >= welfare;
        box.Undo(mark);
        return reaches;
    }
}
