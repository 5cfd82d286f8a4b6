using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Bounds;
using CrmAuction.Solvers.Search.Ties;

namespace CrmAuction.Solvers.Search;

/// <summary>
/// Depth-first branch and bound on the inflexible steps that the relaxation splits. A branch is dropped when
/// its relaxation is no better than the best choice by the whole of rule 7, so ties need no second pass.
/// </summary>
internal sealed class Branching
{
    private const int WorkOfNode = 100;
    private const int WorkOfStep = 4;
    private const int None = -1;

    private readonly Incumbent incumbent;
    private readonly Budget budget;
    private readonly TieSolver? ties;
    private readonly BareStep[] steps;
    private readonly Box box;
    private readonly Relaxation relaxed;
    private readonly Stack<Branch> untried = new();

    // A tie above this node could not reach this welfare, so none under it can.
    private long unreachable = long.MaxValue;

    // The allowance at which steps were last settled by their margins, at or above this node.
    private long settledAt = -1;

    private Branching(Incumbent incumbent, Budget budget, TieSolver? ties)
    {
        this.incumbent = incumbent;
        this.budget = budget;
        this.ties = ties;
        steps = incumbent.Problem.Steps;
        box = new Box(incumbent.Problem);
        relaxed = new Relaxation(incumbent.Problem);
    }

    /// <param name="ties">If given, a node that splits only steps of large ties is first tried on it.</param>
    public static void Run(Incumbent incumbent, Budget budget, TieSolver? ties = null) =>
        incumbent.IsProven = new Branching(incumbent, budget, ties).VisitAll();

    private bool VisitAll()
    {
        while (budget.Spend(WorkOfNode + (WorkOfStep * steps.Length)) && ties?.IsSpent != true)
        {
            var step = Visit();
            if (step != None)
            {
                var first = FirstSide(step);
                untried.Push(new Branch(box.Mark, step, steps[step].Size - first, unreachable, settledAt));
                box.Fix(step, first);
            }
            else if (untried.TryPop(out var next))
            {
                box.Undo(next.Mark);
                box.Fix(next.Step, next.Quantity);
                unreachable = next.Unreachable;
                settledAt = next.SettledAt;
            }
            else
            {
                return true;
            }
        }

        return false;
    }

    /// <returns>The step to branch on, or none if the node is finished.</returns>
    private int Visit()
    {
        if (!relaxed.Solve(box) || !incumbent.LosesTo(relaxed.Welfare, relaxed.Total, relaxed.Quantities))
        {
            return None;
        }

        if (relaxed.Split.IsEmpty)
        {
            incumbent.Offer(relaxed.RoundedUp());
            return None;
        }

        // Inside a tie the allowance stays the same from node to node, and looking again would settle nothing more.
        if (relaxed.Welfare - incumbent.Welfare != settledAt)
        {
            settledAt = relaxed.Welfare - incumbent.Welfare;
            SettleByMargins(settledAt);
        }

        if (ties is null)
        {
            return PickSplit(int.MaxValue);
        }

        var outsideLargeTies = PickSplit(ties.LargeTie);
        return outsideLargeTies != None ? outsideLargeTies
            : SettleTie(ties) ? None
            : PickSplit(int.MaxValue);
    }

    private bool SettleTie(TieSolver solver)
    {
        if (relaxed.Welfare >= unreachable)
        {
            return false;
        }

        var (choice, isBest) = solver.Solve(relaxed, box);
        incumbent.Offer(choice);
        unreachable = relaxed.Welfare;
        return isBest;
    }

    private void SettleByMargins(long allowance)
    {
        var zonePrice = relaxed.ZonePrice;
        var low = box.Low;
        var high = box.High;
        for (var i = 0; i < steps.Length; i++)
        {
            ref readonly var step = ref steps[i];
            var loss = unchecked((step.Price - zonePrice[step.Zone]) * step.Size);
            if ((loss > allowance || loss < -allowance) && low[i] < high[i] && !step.Flexible)
            {
                box.Fix(i, relaxed.Quantities[i]);
            }
        }
    }

    // Branching on a large step moves the bound most, unless many others can take its place at no loss.
    private int PickSplit(int inTieUnder)
    {
        if (relaxed.Split.Length == 1 && inTieUnder == int.MaxValue)
        {
            return relaxed.Split[0];
        }

        var pick = None;
        long highestScore = -1;
        foreach (var step in relaxed.Split)
        {
            var tie = SizeOfTie(step);
            var score = steps[step].Size / (1 + (tie / 2));
            if (tie < inTieUnder && score > highestScore)
            {
                pick = step;
                highestScore = score;
            }
        }

        return pick;
    }

    // The nearer side, unless leaving the step out passes its kW on to a flexible step of the same tie. That often
    // reaches the relaxation's welfare at once.
    private long FirstSide(int step)
    {
        var (price, size, _, _, _) = steps[step];
        if (relaxed.Quantities[step] * 2 < size)
        {
            return 0;
        }

        for (var i = step + 1; i < steps.Length && steps[i].Price == price; i++)
        {
            if (steps[i].Flexible && IsTied(i))
            {
                return 0;
            }
        }

        return size;
    }

    private bool IsTied(int step) => box.IsOpen(step) && relaxed.Margin(step) == 0;

    // Steps of one price are neighbours in the merit order.
    private int SizeOfTie(int step)
    {
        var price = steps[step].Price;
        var first = step;
        while (first > 0 && steps[first - 1].Price == price)
        {
            first--;
        }

        var count = 0;
        for (var i = first; i < steps.Length && steps[i].Price == price; i++)
        {
            count += IsTied(i) ? 1 : 0;
        }

        return count;
    }

    private readonly record struct Branch(int Mark, int Step, long Quantity, long Unreachable, long SettledAt);
}
