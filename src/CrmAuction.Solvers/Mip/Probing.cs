using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Mip;

/// <summary>Fixes variables before CP-SAT sees them, by asking the relaxation what a change would cost.</summary>
internal static class Probing
{
    // Each probe is a pass over all open steps.
    private const int MaxSteps = 3_000;

    /// <summary>
    /// A smaller subproblem that holds every choice with at least this welfare; null if there is none.
    /// </summary>
    public static Subproblem? Narrow(Subproblem problem, long leastWelfare, CancellationToken stop)
    {
        // What one round fixes lowers the relaxation, and so lets the next round fix more.
        var openBefore = int.MaxValue;
        while (true)
        {
            if (Relaxation.IfFeasible(problem) is not { } relaxed || relaxed.Welfare < leastWelfare)
            {
                return null;
            }

            if (problem.Count == openBefore || stop.IsCancellationRequested)
            {
                return problem;
            }

            openBefore = problem.Count;
            problem = Narrowing.ByMargins(relaxed, relaxed.Welfare - leastWelfare);
            if (problem.Count <= MaxSteps)
            {
                problem = ProbeEach(Relaxation.Of(problem), leastWelfare, stop);
            }
        }
    }

    private static Subproblem ProbeEach(Relaxation root, long leastWelfare, CancellationToken stop)
    {
        var box = new Box(root.Problem);
        var relaxed = new Relaxation(root.Problem);
        for (var i = 0; i < root.Problem.Count && !stop.IsCancellationRequested; i++)
        {
            var low = box.Low[i];
            var high = box.High[i];
            if (low == high)
            {
                continue;
            }

            if (root.Quantities[i] < high && !CanMove(i, low + 1, high))
            {
                box.Fix(i, low);
            }
            else if (root.Quantities[i] > low && !CanMove(i, low, high - 1))
            {
                box.Fix(i, high);
            }
        }

        return box.Mark == 0 ? root.Problem : root.Problem.Within(box);

        bool CanMove(int step, long least, long most)
        {
            var mark = box.Mark;
            box.AtLeast(step, least);
            box.AtMost(step, most);
            var reaches = relaxed.Solve(box) && relaxed.Welfare >= leastWelfare;
            box.Undo(mark);
            return reaches;
        }
    }
}
