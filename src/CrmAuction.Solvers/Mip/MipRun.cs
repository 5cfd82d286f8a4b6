using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Bounds;
using Google.OrTools.Sat;

namespace CrmAuction.Solvers.Mip;

/// <summary>One auction's solves: the greatest welfare, then the least excess, then the merit order.</summary>
internal sealed class MipRun
{
    private readonly SortedSet<long> cuts = [];
    private readonly bool useRelaxation;
    private readonly CancellationToken stop;
    private readonly long bound;

    // Always a choice that keeps every constraint, in the smallest subproblem known to hold the answer.
    private Choice best;
    private bool foundEqual;

    public MipRun(WinnerProblem whole, bool useRelaxation, CancellationToken stop)
    {
        (this.useRelaxation, this.stop) = (useRelaxation, stop);
        var problem = Subproblem.Of(whole);
        bound = PricesOf(problem).Ceiling;
        best = useRelaxation ? Dive.From(Relaxation.Of(problem), stop) : problem.Evaluate(new Box(problem).High);
    }

    private enum Verdict
    {
        Improved,
        NoneBetter,
        Stopped,
    }

    public Winners Solve()
    {
        if (!MaximiseWelfare())
        {
            return best.ToWinners(bound, proven: false);
        }

        var proven = Repeat(LowerExcess) && Repeat(FollowMeritOrder);
        return best.ToWinners(best.Welfare, proven);
    }

    private static bool Repeat(Func<Verdict> attempt)
    {
        Verdict verdict;
        while ((verdict = attempt()) == Verdict.Improved)
        {
        }

        return verdict == Verdict.NoneBetter;
    }

    // Rule 7a. The model's optimum bounds the true one, so a choice that really has that welfare is optimal.
    private bool MaximiseWelfare()
    {
        while (true)
        {
            var model = Narrowed();
            model.Model.Minimize(model.Loss);
            model.Hint(best);
            var (status, solution) = CpSat.SolveFeasible(model.Model, "", stop);
            if (solution is null)
            {
                return false;
            }

            var found = model.Read(solution);
            best = best.Or(found);
            if (status != CpSolverStatus.Optimal || model.Claim(solution, found) == best.Welfare)
            {
                return status == CpSolverStatus.Optimal;
            }

            model.Refine(found.Total);
        }
    }

    // Rule 7b.
    private Verdict LowerExcess()
    {
        if (best.Excess == 0)
        {
            return Verdict.NoneBetter;
        }

        var model = Narrowed();
        model.LimitTotal(best.Total - 1);
        model.Model.Minimize(model.Offset);
        return Improve(model, CpSat.NoPresolve);
    }

    // Rule 7c. Trying steps in merit order tends to find the best of many equals at once, while the usual
    // search is far quicker to show that there is no equal. Each gets a turn, of growing length.
    private Verdict FollowMeritOrder()
    {
        SettleFirstSteps();
        if (best.Problem.Count == 0)
        {
            return Verdict.NoneBetter;
        }

        var model = Narrowed();
        model.LimitTotal(best.Problem.Curve.End.Kilowatts + best.Excess);
        TieBreak.RequireBetterThan(best, model);
        for (var (conflicts, turn) = (1_000L, 0); !stop.IsCancellationRequested; conflicts *= ++turn % 2 == 0 ? 4 : 1)
        {
            var settings = TieBreak.Steer(model, inMeritOrder: turn % 2 == (foundEqual ? 0 : 1), conflicts);
            if (Improve(model, $"{CpSat.NoPresolve} {settings}") is not Verdict.Stopped and var verdict)
            {
                foundEqual = true;
                return verdict;
            }
        }

        return Verdict.Stopped;
    }

    private Verdict Improve(LossModel model, string settings)
    {
        while (true)
        {
            var (status, solution) = CpSat.Solve(model.Model, settings, stop);
            if (solution is null)
            {
                return status == CpSolverStatus.Infeasible ? Verdict.NoneBetter : Verdict.Stopped;
            }

            var found = model.Read(solution);
            if (found.Welfare > best.Welfare)
            {
                throw new InvalidOperationException("CP-SAT found more welfare than it had proved possible.");
            }

            if (found.Welfare == best.Welfare && best.LosesTo(found.Welfare, found.Total, found.Quantities))
            {
                best = found;
                return Verdict.Improved;
            }

            model.Refine(found.Total);
        }
    }

    // The leading steps that cannot clear more at this welfare are final.
    private void SettleFirstSteps()
    {
        var (box, relaxed) = (new Box(best.Problem), new Relaxation(best.Problem));
        for (var i = 0; i < best.Problem.Count && !stop.IsCancellationRequested; i++)
        {
            var quantity = best.Quantities[i];
            if (quantity < box.High[i] && (!useRelaxation || Probing.CanReach(best.Welfare, relaxed, box, i, raise: true, quantity + 1)))
            {
                break;
            }

            box.Fix(i, quantity);
        }

        best = best.Within(box);
    }

    private LossModel Narrowed()
    {
        best = useRelaxation ? Probing.Narrow(best, stop) : best;
        return new LossModel(best.Problem, PricesOf(best.Problem), best.Welfare, cuts);
    }

    private Prices PricesOf(Subproblem problem) => useRelaxation ? Prices.Of(Relaxation.Of(problem)) : Prices.None(problem);
}
