using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Search;

namespace CrmAuction.Tests.Support;

internal enum Act
{
    Prove,

    /// <summary>Reports a gap of 12.34 euro, and works until it is stopped.</summary>
    Stall,

    /// <summary>Returns at once without a proof, as if its time had run out.</summary>
    GiveUp,
    Fail,

    /// <summary>Claims a proof of the choice that clears everything.</summary>
    Err,
}

/// <summary>An engine that does as its script says, call by call, and after that proves.</summary>
internal sealed class ScriptedEngine(string name, params Act[] script) : ClearingEngine
{
    private int calls;

    public override string Name => name;

    public int Calls => Volatile.Read(ref calls);

    internal override Winners ChooseWinners(WinnerProblem problem, SolveContext context)
    {
        var act = script.ElementAtOrDefault(Interlocked.Increment(ref calls) - 1);
        if (act == Act.Stall)
        {
            context.Progress?.Report(new SolveProgress(name, SolveStage.Welfare, Gap: 1_234_000));
            context.Stop.WaitHandle.WaitOne();
        }

        var cost = problem.Steps.Zip(problem.Most, (step, most) => step.Price * most).Sum();
        var welfareOfAll = problem.Curve.ValueOf(problem.Most.Sum()) - cost;
        return act switch
        {
            Act.Prove => new SearchEngine().ChooseWinners(problem, context),
            Act.Fail => throw new InvalidOperationException($"{name} is broken"),
            Act.Err => new Winners(problem.Most, welfareOfAll, welfareOfAll, Proven: true),
            _ => new SearchEngine().ChooseWinners(problem, new SolveContext(new CancellationToken(canceled: true))),
        };
    }
}
