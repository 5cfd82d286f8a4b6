using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Mip;

/// <summary>Finds a good first choice: settles one split step at a time, on the side that the relaxation prefers.</summary>
internal static class Dive
{
    private const long MostStepVisits = 5_000_000;

    public static Choice From(Relaxation root, CancellationToken stop)
    {
        var best = root.RoundedUp();
        var (box, relaxed) = (new Box(root.Problem), new Relaxation(root.Problem));
        for (var rounds = Math.Max(4, MostStepVisits / (root.Problem.Count + 1)); rounds > 0 && !stop.IsCancellationRequested; rounds--)
        {
            if (!relaxed.Solve(box) || relaxed.Split.Count == 0 || relaxed.Welfare < best.Welfare)
            {
                break;
            }

            var step = relaxed.Split[^1];
            var whole = box.High[step];
            box.Fix(step, Try(step, whole) >= Try(step, 0) ? whole : 0);
        }

        return best;

        long Try(int step, long quantity)
        {
            var mark = box.Mark;
            box.Fix(step, quantity);
            var feasible = relaxed.Solve(box);
            box.Undo(mark);
            best = feasible ? best.Or(relaxed.RoundedUp()) : best;
            return feasible ? relaxed.Welfare : long.MinValue;
        }
    }
}
