using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Running;

/// <summary>Clears on the search, turns to the MIP where that does not finish, and holds a sample against the MIP.</summary>
/// <param name="TimeLimit">For each engine on each auction.</param>
internal sealed record StudySolver(ClearingEngine Search, ClearingEngine Mip, TimeSpan TimeLimit)
{
    public static TimeSpan UsualLimit { get; } = TimeSpan.FromSeconds(30);

    /// <summary>Picks so many of the rows, evenly spread, and the same ones in every run.</summary>
    public static bool InSample(long row, long rows, int checks) => checks >= rows || row * checks % rows < checks;

    /// <exception cref="OperationCanceledException">The study was stopped.</exception>
    public Solved Solve(Auction auction, bool check, CancellationToken stop)
    {
        var first = Search.Clear(auction, TimeLimit, stop);
        var second = check || first.Status != ClearingStatus.Optimal ? Mip.Clear(auction, TimeLimit, stop) : null;
        stop.ThrowIfCancellationRequested();
        if (second is null)
        {
            return new(first, RowStatus.Optimal, null, Confirmed: false, FellBack: false);
        }

        var verdict = Rivalry.Decide(auction, first.Winners, second.Winners);
        var (better, worse) = verdict?.FirstWins ?? first.Winners.Proven ? (first, second) : (second, first);
        var fellBack = !first.Winners.Proven;
        return verdict is not null && worse.Winners.Proven ? new(better, RowStatus.Failed, "The search and the MIP chose different winners.", false, fellBack)
            : better.Winners.Proven ? new(better, RowStatus.Optimal, null, worse.Winners.Proven, fellBack)
            : new(better, RowStatus.NotProven, $"Neither engine finished in {TimeLimit.TotalSeconds} s. The gap is {better.GapInCents.ToString(Currency.Eur)}.", false, fellBack);
    }
}
