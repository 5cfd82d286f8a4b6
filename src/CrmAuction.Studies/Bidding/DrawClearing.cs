using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Bidding;

/// <param name="number">The clearing's place among all of the study's, from 0.</param>
internal delegate Solved SolveClearing(Auction auction, long number, CancellationToken stop);

/// <summary>Clears the draws of a plan, on any thread and in any order.</summary>
internal sealed class DrawClearing(BiddingPlan plan, SolveClearing solve)
{
    /// <param name="draw">From 1.</param>
    public ClearedDraw Clear(long draw, CancellationToken stop)
    {
        try
        {
            return ClearEveryOffer(draw, stop);
        }
        catch (InvalidInputException refusal)
        {
            return ClearedDraw.Unusable(RowStatus.Invalid, StudyPlan.CauseOf(refusal));
        }
    }

    private ClearedDraw ClearEveryOffer(long draw, CancellationToken stop)
    {
        var drawn = plan.Draw(draw);
        var missed = plan.Portfolio.MissedIn(draw, drawn.Rate);
        var number = (draw - 1) * plan.ClearingsInDraw;
        var confirmed = 0;

        var standing = Solve(plan.Auction.Revise(drawn.Requirement, drawn.Rate, drawn.Prices, drawn.Withdrawn));
        List<Outcome> outcomes = [];
        foreach (var unit in plan.Units)
        {
            var tried = unit.Trials.Select(trial => Solve(trial.Offer.At(trial.Price, drawn)));
            foreach (var solved in tried.Prepend(standing))
            {
                if (solved.Status != RowStatus.Optimal)
                {
                    return ClearedDraw.Unusable(solved.Status, solved.Cause);
                }

                var earnings = plan.Portfolio.EarningsOf(solved.Result, missed);
                var price = solved.Result.Price.In(unit.Cost.Unit.Currency);
                outcomes.Add(new Outcome(earnings.Profit, earnings.Awards[unit.Holding], price));
            }
        }

        return new ClearedDraw(RowStatus.Optimal, Cause: null, confirmed, [.. outcomes]);

        Solved Solve(Auction auction)
        {
            stop.ThrowIfCancellationRequested();
            var solved = solve(auction, number++, stop);
            confirmed += solved.Confirmed ? 1 : 0;
            return solved;
        }
    }
}
