using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Bounds;
using CrmAuction.Solvers.Search;

namespace CrmAuction.Solvers.Mip;

/// <summary>Chooses the winners with a mixed-integer program, solved exactly by OR-Tools' CP-SAT.</summary>
public sealed class MipEngine : ClearingEngine
{
    public override string Name => "mip";

    internal MipEffort Effort { get; init; } = new();

    internal override Winners ChooseWinners(WinnerProblem problem, SolveContext context)
    {
        var whole = Subproblem.Of(problem);
        var start = whole.Evaluate(whole.Lower(context.Start ?? FindStart(problem, context) ?? problem.Most));
        return new MipRun(Name, start, Effort, context).Solve();
    }

    private long[]? FindStart(WinnerProblem problem, SolveContext context)
    {
        if (Effort.WorkForStart == 0)
        {
            return null;
        }

        try
        {
            var progress = context.Progress is { } outer ? new AsOwn(Name, outer) : null;
            return new SearchEngine().ChooseWinners(problem, context with { Progress = progress }, Effort.WorkForStart).Cleared;
        }
        catch (SystemException)
        {
            // A fault in the search must not take this engine with it. It shows when the search itself is run.
            return null;
        }
    }

    private sealed class AsOwn(string name, IProgress<SolveProgress> outer) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => outer.Report(value with { Engine = name, Stage = SolveStage.Start });
    }
}
