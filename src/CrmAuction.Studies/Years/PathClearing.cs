using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Carrying;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Years;

/// <summary>Clears a study's paths, on any thread and in any order.</summary>
internal sealed class PathClearing(YearsPlan plan, StudySolver solver)
{
    // More than any study's draws, so that each year has draws of its own, and the first has those of a simulation.
    private const long DrawsInAYear = 1L << 32;

    /// <param name="onYear">Given each year's auction as it is cleared.</param>
    public YearsPath Clear(int path, CancellationToken stop, Action<AuctionYear>? onYear = null)
    {
        var (first, cause) = plan.FirstYear(plan.ScenarioOf(path));
        if (first is null)
        {
            return new YearsPath(path, [new YearRow(RowStatus.Invalid, cause)]);
        }

        List<YearRow> rows = [];
        try
        {
            foreach (var row in Rows(path, first, onYear, stop))
            {
                rows.Add(row);
            }
        }
        catch (InvalidInputException refusal)
        {
            rows.Add(new YearRow(RowStatus.Invalid, StudyPlan.CauseOf(refusal)));
        }

        return new YearsPath(path, rows);
    }

    private static YearRow RowOf(AuctionYear year, ClearingResult result)
    {
        var given = result.Auction.Parameters;
        return new YearRow(RowStatus.Optimal)
        {
            Price = result.Price.Euro,
            Requirement = given.Requirement,
            Cleared = result.Cleared,
            Running = given.AlreadyAwarded,
            Surplus = result.Cleared + given.AlreadyAwarded + given.NonParticipating - given.Requirement,
            Shortfall = result.Zones.Total(zone => zone.Shortfall),
            Entered = result.Units.Total(unit => unit.NewCleared),
            Cost = result.AnnualCost + year.Running.AnnualCost,
        };
    }

    // What is carried forward is the year before its draw, so that one year's luck in prices is not the next one's
    // start.
    private IEnumerable<YearRow> Rows(int path, AuctionYear year, Action<AuctionYear>? onYear, CancellationToken stop)
    {
        var turnover = new Turnover(plan.Model, plan.Entrants);
        for (var number = 1; ; number++)
        {
            stop.ThrowIfCancellationRequested();
            var drawn = Draw(year.Auction, path, number);
            onYear?.Invoke(year with { Auction = drawn });
            var solved = solver.Solve(drawn, IsChecked(path, number), stop);
            if (solved.Status != RowStatus.Optimal)
            {
                yield return new YearRow(solved.Status, solved.Cause);
                yield break;
            }

            var result = solved.Result;
            var closed = turnover.Close(year, result);
            yield return RowOf(year, result) with
            {
                Closed = closed,
                Lost = plan.SecurityIn(number)?.Of(year.Held(result)) ?? default,
                Confirmed = solved.Confirmed,
            };
            if (number == plan.Model.Years)
            {
                yield break;
            }

            var carried = CarryForward.From(year, result.Awards, plan.Model.Growth);
            year = turnover.Renew(carried, number + 1);
        }
    }

    private Auction Draw(Auction auction, int path, int year) =>
        new Drawing(auction, plan.Uncertainty).Draw(plan.DrawOf(path) + ((year - 1) * DrawsInAYear)).Auction;

    // Rows are counted year by year, so that the sample reaches every stage of the paths.
    private bool IsChecked(int path, int year) =>
        StudySolver.InSample(
            ((year - 1L) * plan.Paths) + path,
            (long)plan.Paths * plan.Model.Years,
            plan.Study.Request.Checks
        );
}
