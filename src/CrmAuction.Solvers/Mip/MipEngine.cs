using CrmAuction.Core.Clearing;

namespace CrmAuction.Solvers.Mip;

/// <summary>Chooses the winners with a mixed-integer program, solved exactly by OR-Tools' CP-SAT.</summary>
public sealed class MipEngine : ClearingEngine
{
    public override string Name => "mip";

    /// <summary>Without the relaxation no variable is fixed beforehand: slower, but it shares no bound with the search.</summary>
    internal bool UseRelaxation { get; init; } = true;

    internal override Winners ChooseWinners(WinnerProblem problem, CancellationToken stop) => new MipRun(problem, UseRelaxation, stop).Solve();
}
