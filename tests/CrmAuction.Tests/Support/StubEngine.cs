using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Search;

namespace CrmAuction.Tests.Support;

/// <summary>An engine whose answer the test gives.</summary>
internal sealed class StubEngine(string name, Func<WinnerProblem, SolveContext, Winners> choose) : ClearingEngine
{
    public override string Name => name;

    /// <summary>Finds the right winners, and then changes its answer.</summary>
    public static StubEngine Changing(Func<Winners, Winners> change) =>
        new("stub", (problem, context) => change(new SearchEngine().ChooseWinners(problem, context)));

    internal override Winners ChooseWinners(WinnerProblem problem, SolveContext context) => choose(problem, context);
}
