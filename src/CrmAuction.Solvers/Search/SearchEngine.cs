using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search;

/// <summary>
/// Chooses the winners with an exact search in plain C#. It loads no solver, and is usually the faster engine.
/// </summary>
public sealed class SearchEngine : ClearingEngine
{
    private static readonly SearchEffort UsualEffort = new();

    /// <summary>Always "search".</summary>
    public override string Name => "search";

    internal SearchEffort Effort { get; init; } = UsualEffort;

    internal override Winners ChooseWinners(WinnerProblem problem, SolveContext context) =>
        ChooseWinners(problem, context, work: long.MaxValue);

    /// <param name="work">The search gives up after this much, in the units of a <see cref="Budget"/>.</param>
    internal Winners ChooseWinners(WinnerProblem problem, SolveContext context, long work)
    {
        var budget = new Budget(work, context.Stop);
        var incumbent = Incumbent.Of(Relaxation.Of(Subproblem.Of(problem)));
        var stoppedAtOnce = budget.IsSpent;
        var rounds = new Rounds(incumbent, Effort);
        while (!incumbent.IsProven && !budget.IsSpent)
        {
            var stage = incumbent.Gap > 0 ? SolveStage.Welfare : SolveStage.TieBreaks;
            context.Progress?.Report(new SolveProgress(Name, stage, incumbent.Gap));
            rounds.Next(budget);
        }

        return incumbent.Best!.ToWinners(incumbent.Bound, incumbent.IsProven && !stoppedAtOnce);
    }
}
