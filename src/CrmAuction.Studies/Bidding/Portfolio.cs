using CrmAuction.Calculations.Settlement;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Bidding;

/// <summary>What a firm made of one clearing.</summary>
/// <param name="Profit">For a year, in the portfolio's currency.</param>
/// <param name="Awards">For each holding.</param>
internal readonly record struct Earnings(Money Profit, Capacity[] Awards);

/// <summary>A firm's units that can offer, each of which is a holding, and what they earn together.</summary>
internal sealed class Portfolio
{
    private const int NotOwn = -1;

    private readonly int[] holdingOfUnit;
    private readonly ScarcityDrawing.MissedWeeks[] missedWeeks;
    private readonly StopLossLimits limits;
    private readonly ExchangeRate? statedRate;

    public Portfolio(Auction auction, IReadOnlyList<UnitCost> costs, Scarcity scarcity, long seed)
    {
        Costs = costs;
        Currency = costs.All(cost => cost.Unit.Currency == Currency.Gbp) ? Currency.Gbp : Currency.Eur;
        limits = scarcity.StopLoss;
        statedRate = auction.Parameters.Rate;
        missedWeeks = [.. costs.Select(new ScarcityDrawing(scarcity, seed).For)];

        var indexes = auction.Units.Index().ToDictionary(unit => unit.Item.Name, unit => unit.Index, Names.Comparer);
        UnitIndexes = [.. costs.Select(cost => indexes[cost.Unit.Name])];
        holdingOfUnit = [.. Enumerable.Repeat(NotOwn, auction.Units.Count)];
        foreach (var (holding, unitIndex) in UnitIndexes.Index())
        {
            holdingOfUnit[unitIndex] = holding;
        }
    }

    public IReadOnlyList<UnitCost> Costs { get; }

    /// <summary>Where each holding stands among the auction's units.</summary>
    public IReadOnlyList<int> UnitIndexes { get; }

    public string Participant => Costs[0].Unit.Participant;

    /// <summary>Pounds if all its units are in pounds, and else euro.</summary>
    public Currency Currency { get; }

    public bool Holds(int unitIndex) => holdingOfUnit[unitIndex] != NotOwn;

    public Floor FloorOf(int holding)
    {
        var years = Enumerable.Range(1, Floor.Years).Select(year => missedWeeks[holding](year, statedRate));
        return Floor.Of(Costs[holding].GoingForward, [.. years], limits);
    }

    /// <returns>For each holding, what a MW owes in each week of scarcity that it misses.</returns>
    public Price[][] MissedIn(long year, ExchangeRate? rate) => [.. missedWeeks.Select(unit => unit(year, rate))];

    /// <summary>Its fees, less its going-forward costs and its uncovered difference payments.</summary>
    /// <param name="missed">From <see cref="MissedIn"/>.</param>
    public Earnings EarningsOf(ClearingResult result, Price[][] missed)
    {
        var (awards, fees) = WonIn(result);
        var profit = Money.Zero;
        for (var holding = 0; holding < awards.Length; holding++)
        {
            var cost = Costs[holding];
            var uncovered = UncoveredPayments.Of(missed[holding], awards[holding], fees[holding], limits);
            var own = fees[holding] - cost.Of(awards[holding]) - uncovered;
            profit += cost.Unit.Currency == Currency ? own : InEuro(own, result.Auction.Parameters.Rate!);
        }

        return new Earnings(profit, awards);
    }

    // The rate converts a whole number of pence in the same way, whatever they are paid for.
    private static Money InEuro(Money pounds, ExchangeRate rate) =>
        Money.FromCents(rate.ToEuro(Price.FromCentsPerMegawatt(pounds.Cents)).CentsPerMegawatt);

    private (Capacity[] Awards, Money[] Fees) WonIn(ClearingResult result)
    {
        var awards = new Capacity[Costs.Count];
        var fees = new Money[Costs.Count];
        foreach (var step in result.Auction.Ranked)
        {
            var holding = holdingOfUnit[step.UnitIndex];
            if (holding != NotOwn)
            {
                var cleared = Capacity.FromKilowatts(result.Winners.Cleared[step.Rank]);
                awards[holding] += cleared;
                fees[holding] += (cleared * AwardRules.PricePaid(step, result.Price)).ToMoney();
            }
        }

        return (awards, fees);
    }
}
