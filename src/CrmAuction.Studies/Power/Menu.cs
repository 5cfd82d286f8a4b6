using CrmAuction.Core;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Power;

/// <summary>
/// Every move that a search allows one unit: keep its offer, opt out, or ask a price of the ladder from one of its
/// steps upwards. No two are the same.
/// </summary>
internal sealed class Menu
{
    public const int Keep = 0;
    public const int OptOut = 1;

    private readonly Auction auction;
    private readonly List<Move> moves;
    private readonly int[] wholeUnitAt;

    public Menu(UnitOffer offer, Price[] ladder, Auction auction)
    {
        this.auction = auction;
        Offer = offer;
        moves = [new Move(offer, [.. offer.Steps.Select(step => step.Price)]), new Move(offer, [])];
        wholeUnitAt = new int[ladder.Length];

        // A default offer is the auction's doing, and stays at its cap (rule 3.6).
        if (offer.Steps[0].IsDefault)
        {
            return;
        }

        foreach (var (rung, euro) in ladder.Index())
        {
            var price = InOwnCurrency(euro);
            wholeUnitAt[rung] = Add(Asking(price, fromStep: 0));
            for (var step = 1; step < offer.Steps.Length && price > offer.Steps[step - 1].Price; step++)
            {
                Add(Asking(price, step));
            }
        }
    }

    public UnitOffer Offer { get; }

    public int Count => moves.Count;

    /// <summary>How many prices the ladder has.</summary>
    public int Rungs => wholeUnitAt.Length;

    public Move this[int choice] => moves[choice];

    /// <summary>The choice in which every step asks that price of the ladder.</summary>
    public int WholeUnitAt(int rung) => wholeUnitAt[rung];

    /// <returns>The choice that has these prices.</returns>
    private int Add(Price[] prices)
    {
        var known = moves.FindIndex(move => move.Prices.AsSpan().SequenceEqual(prices));
        if (known >= 0)
        {
            return known;
        }

        moves.Add(new Move(Offer, prices));
        return moves.Count - 1;
    }

    /// <summary>Each step is held to its cap, and then to just under the next (rules 3.2 and 3.3).</summary>
    private Price[] Asking(Price price, int fromStep)
    {
        Price[] prices = [.. Offer.Steps.Select((step, i) => i < fromStep ? step.Price : HeldToCap(step))];
        return OfferFitting.KeepApart(prices, Offer.Unit.Currency, auction.Caps) ? prices : UpFromZero();

        Price HeldToCap(Step step) => Price.Min(price, auction.Caps.CapOn(step.Unit, step.Start).Price);
    }

    private Price[] UpFromZero()
    {
        var prices = new Price[Offer.Steps.Length];
        for (var i = 1; i < prices.Length; i++)
        {
            prices[i] = auction.Caps.Past(prices[i - 1], Price.Zero, above: true, Offer.Unit.Currency);
        }

        return prices;
    }

    // Rounding must not lift a price that is meant to stay under a rival's.
    private Price InOwnCurrency(Price euro)
    {
        if (Offer.Unit.Currency == Currency.Eur)
        {
            return euro;
        }

        var pounds = auction.Parameters.Rate!.ToPounds(euro);
        while (pounds > Price.Zero && auction.Caps.ToEuro(pounds, Currency.Gbp) > euro)
        {
            pounds = pounds.PlusCents(-1);
        }

        return pounds;
    }
}
