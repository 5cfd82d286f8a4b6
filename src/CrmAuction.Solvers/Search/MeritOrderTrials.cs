using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search;

/// <summary>
/// Rule 7c, once rules 7a and 7b are proved: asks whether an equally good choice clears more of the first open step,
/// settles that step, and goes on to the next. What is settled stays so when the turn ends.
/// </summary>
internal static class MeritOrderTrials
{
    private const int WorkOfStep = 50;

    public static void Run(Incumbent incumbent, SearchEffort effort, Budget budget)
    {
        // A flexible step seldom has more to give, so one kW more is asked first. If it has, the range is halved.
        var halve = false;
        while (SettleFullSteps(incumbent) is { } best && budget.Spend(WorkOfStep * best.Problem.Count))
        {
            var step = best.Problem.Steps[0];
            var wanted = halve ? (best.Quantities[0] + step.Size + 1) / 2 : best.Quantities[0] + 1;
            var box = new Box(best.Problem);
            box.AtLeast(0, wanted);
            var trial = Incumbent.Trial(Relaxation.Of(best.Problem.Within(box)), best.Welfare, incumbent.MostTotal);
            if (!Rounds.Decide(trial, effort, budget))
            {
                return;
            }

            incumbent.Offer(trial.Best);
            halve |= step.Flexible && trial.Best is not null;
            if (trial.Best is null)
            {
                box.Undo(0);
                box.AtMost(0, wanted - 1);
                halve &= wanted - 1 > best.Quantities[0];
                incumbent.MoveTo(best.Problem.Within(box));
            }
        }
    }

    /// <summary>Fixes the leading steps that the best choice clears in full.</summary>
    /// <returns>The best choice, or null if it is now proved.</returns>
    private static Choice? SettleFullSteps(Incumbent incumbent)
    {
        if (incumbent.IsProven || incumbent.Best is not { } best)
        {
            return null;
        }

        var box = new Box(best.Problem);
        for (var i = 0; i < best.Problem.Count && best.Quantities[i] == box.High[i]; i++)
        {
            box.Fix(i, box.High[i]);
        }

        incumbent.MoveTo(best.Problem.Within(box));
        return incumbent.IsProven ? null : incumbent.Best;
    }
}
