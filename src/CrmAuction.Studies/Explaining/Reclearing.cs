using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;

namespace CrmAuction.Studies.Explaining;

/// <summary>Clears variants of an auction. No explanation may rest on a result that is not proven, so that ends the work.</summary>
internal sealed class Reclearing(ClearingEngine engine, CancellationToken stop)
{
    public ClearingResult Clear(Auction auction) =>
        engine.Clear(auction, null, stop) is { Status: ClearingStatus.Optimal } result
            ? result
            : throw new OperationCanceledException(stop);

    public Winners Solve(WinnerProblem problem) =>
        engine.Solve(problem, new SolveContext(stop)) is { Proven: true } winners
            ? winners
            : throw new OperationCanceledException(stop);
}
