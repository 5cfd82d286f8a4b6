using CrmAuction.Core.Clearing;

namespace CrmAuction.Cli.Terminal;

/// <summary>Gives each of an engine's solves a <see cref="SolveLine"/>.</summary>
internal sealed class ShownEngine(ClearingEngine engine, Printer printer, TimeProvider clock) : ClearingEngine
{
    public override string Name => engine.Name;

    internal override Winners ChooseWinners(WinnerProblem problem, SolveContext context)
    {
        using var line = new SolveLine(printer, clock);
        return engine.Solve(problem, context with { Progress = line.Watch });
    }
}
