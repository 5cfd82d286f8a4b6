using CrmAuction.Core;
using CrmAuction.Studies.Planning;

namespace CrmAuction.Studies.Bidding;

/// <summary>The question that the service asks for one unit, sized for its time limit.</summary>
internal static class PracticeQuestion
{
    private const int MostDraws = 200;
    private const int LeastDraws = 20;

    // A clearing's cost grows with the steps. The draws follow from those, and not from the clock, so that the same
    // question always gets the same answer.
    private const int StepsInAllDraws = 30_000;

    public static BiddingQuestion For(Auction auction, string unit)
    {
        var draws = Math.Clamp(StepsInAllDraws / Math.Max(1, auction.Steps.Count), LeastDraws, MostDraws);
        return new BiddingQuestion(
            [unit],
            PriceStepPerKw: null,
            Uncertainty.Usual with
            {
                Draws = draws,
            },
            Scarcity.Usual
        );
    }
}
