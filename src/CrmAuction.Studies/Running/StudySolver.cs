using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Running;

/// <summary>
/// Clears on the search, lets the MIP join where that is slow, and holds a sample against the other engine.
/// </summary>
/// <param name="timeLimit">For each clearing, and again for its check.</param>
/// <param name="onFailure">Told of an engine that fails while the study goes on, from any thread.</param>
internal sealed class StudySolver(
    ClearingEngine search,
    ClearingEngine mip,
    TimeSpan timeLimit,
    Action<string, Exception>? onFailure = null
)
{
    private readonly RacingEngine race = new(search, mip) { OnFailure = onFailure };

    public static TimeSpan UsualLimit { get; } = TimeSpan.FromSeconds(30);

    public TimeSpan TimeLimit => timeLimit;

    /// <summary>Picks so many of the rows, evenly spread, and the same ones in every run.</summary>
    public static bool InSample(long row, long rows, int checks) => checks >= rows || row * checks % rows < checks;

    /// <exception cref="OperationCanceledException">The study was stopped.</exception>
    public Solved Solve(Auction auction, bool check, CancellationToken stop)
    {
        var result = race.Clear(auction, timeLimit, stop);
        stop.ThrowIfCancellationRequested();
        if (result.Status != ClearingStatus.Optimal)
        {
            var gap = result.GapInCents.ToString(Currency.Eur);
            var cause = $"Neither engine finished in {timeLimit.TotalSeconds} s. The gap is {gap}.";
            return new Solved(
                result,
                RowStatus.NotProven,
                cause,
                Confirmed: false,
                FellBack: timeLimit > TimeSpan.Zero
            );
        }

        var fellBack = result.Winners.Engine != search.Name;
        var solved = new Solved(result, RowStatus.Optimal, null, Confirmed: false, fellBack);
        return check ? Checked(solved, stop) : solved;
    }

    private Solved Checked(Solved solved, CancellationToken stop)
    {
        var proved = solved.Result;
        var other = ClearOnOtherEngine(proved, stop);
        stop.ThrowIfCancellationRequested();
        if (other is null)
        {
            return solved;
        }

        var verdict = Rivalry.Decide(proved.Auction, other.Winners, proved.Winners);
        var otherIsBetter = verdict?.FirstWins == true;
        if (otherIsBetter || (verdict is not null && other.Winners.Proven))
        {
            return solved with
            {
                Result = otherIsBetter ? other : proved,
                Status = RowStatus.Failed,
                Cause = "The search and the MIP chose different winners.",
            };
        }

        return solved with
        {
            Confirmed = other.Winners.Proven,
        };
    }

    /// <returns>Null if the engine failed.</returns>
    private ClearingResult? ClearOnOtherEngine(ClearingResult proved, CancellationToken stop)
    {
        var engine = race.OtherThan(proved.Winners);
        var context = new SolveContext(stop) { Start = proved.Winners.Cleared };
        try
        {
            return engine.Clear(proved.Auction, timeLimit, context);
        }
        catch (Exception failure)
        {
            onFailure?.Invoke(engine.Name, failure);
            return null;
        }
    }
}
