using CrmAuction.Core;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Bidding;

/// <summary>A unit whose offer is varied, with the offers to try.</summary>
internal sealed class StudiedUnit
{
    /// <param name="holding">Its place in the portfolio.</param>
    public StudiedUnit(Auction auction, Portfolio portfolio, int holding, Price? spacing)
    {
        Holding = holding;
        Cost = portfolio.Costs[holding];
        Floor = portfolio.FloorOf(holding);

        var flexible = new TrialOffer(auction, portfolio.UnitIndexes[holding], flexible: true);
        var inflexible = new TrialOffer(auction, portfolio.UnitIndexes[holding], flexible: false);
        var prices = TrialPrices.For(Cost.Unit, flexible.Caps, Floor.Mean, spacing);
        Cap = prices[^1];
        Trials =
        [
            .. prices.Select(price => new Trial(flexible, Flexible: true, price)),
            .. prices.Select(price => new Trial(inflexible, Flexible: false, price)),
        ];
    }

    public int Holding { get; }

    public UnitCost Cost { get; }

    public Floor Floor { get; }

    /// <summary>The most that any part of it may ask.</summary>
    public Price Cap { get; }

    /// <summary>The flexible ones by rising price, and then the inflexible ones.</summary>
    public IReadOnlyList<Trial> Trials { get; }
}

internal sealed record Trial(TrialOffer Offer, bool Flexible, Price Price);
