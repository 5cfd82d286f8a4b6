using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Bounds;
using CrmAuction.Solvers.Search;

namespace CrmAuction.Solvers.Mip;

/// <summary>Chooses the winners with a mixed-integer program, solved exactly by OR-Tools' CP-SAT.</summary>
/// <remarks>
/// An auction that simpler means do not settle loads OR-Tools' native library. If that cannot be loaded, clearing
/// throws what the runtime threw. <see cref="SearchEngine"/> needs no such library.
/// </remarks>
public sealed class MipEngine : ClearingEngine
{
    /// <summary>Always "mip".</summary>
    public override string Name => "mip";

    internal MipEffort Effort { get; init; } = new();

    internal override Winners ChooseWinners(WinnerProblem problem, SolveContext context)
    {
        var whole = Subproblem.Of(problem);
        var start = whole.Evaluate(whole.Lower(context.Start ?? problem.Most));
        if (FindStart(problem, context) is { } found)
        {
            start = start.Or(whole.Evaluate(whole.Lower(found)));
        }

        return new MipRun(Name, start, Effort, context).Solve();
    }

    private long[]? FindStart(WinnerProblem problem, SolveContext context)
    {
        // A given start is usually the answer. A short search still finds a better one quickly if it is not.
        var work = context.Start is null ? Effort.WorkForStart : Effort.WorkForStart / 10;
        if (work == 0)
        {
            return null;
        }

        try
        {
            var progress = context.Progress is { } outer ? new AsStart(Name, outer) : null;
            return new SearchEngine().ChooseWinners(problem, context with { Progress = progress }, work).Cleared;
        }
        catch (SystemException)
        {
            // A fault in the search must not take this engine with it. It shows when the search itself is run.
            return null;
        }
    }

    private sealed class AsStart(string name, IProgress<SolveProgress> outer) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => outer.Report(value with { Engine = name, Stage = SolveStage.Start });
    }
}
