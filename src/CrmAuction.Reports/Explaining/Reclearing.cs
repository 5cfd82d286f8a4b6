using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;

namespace CrmAuction.Reports.Explaining;

/// <summary>
/// Clears variants of an auction. No explanation may rest on a result that is not proven, so that ends the work.
/// </summary>
internal sealed class Reclearing(ClearingEngine engine, CancellationToken stop)
{
    public ClearingResult Clear(Auction auction)
    {
        var result = engine.Clear(auction, null, stop);
        if (result.Status != ClearingStatus.Optimal)
        {
            throw new OperationCanceledException(stop);
        }

        return result;
    }

    public Winners Solve(WinnerProblem problem)
    {
        var winners = engine.Solve(problem, new SolveContext(stop));
        if (!winners.Proven)
        {
            throw new OperationCanceledException(stop);
        }

        return winners;
    }
}
