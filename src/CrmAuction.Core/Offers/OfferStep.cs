using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Offers;

/// <summary>
/// A step of an offer as submitted. <see cref="Auction.Create(AuctionInput)"/> checks it against rule 3.
/// </summary>
/// <param name="Unit">The name of a unit of the register.</param>
/// <param name="Quantity">
/// Above zero. A unit's steps add up to at least what it must offer, and at most its size (rule 3.4).
/// </param>
/// <param name="Price">
/// In the unit's currency, from zero to its cap, and unlike the price of its other steps (rules 3.1 to 3.3).
/// </param>
/// <param name="Flexible">Whether a part of it may clear. A unit's inflexible steps must be its cheapest.</param>
/// <param name="Years">
/// How long an award would last: from the default of 1 to what the register allows the unit (rule 3.5).
/// </param>
public sealed record OfferStep(string Unit, Capacity Quantity, Price Price, bool Flexible, int Years = 1)
{
    /// <summary>Whether the quantity includes the unit's cheaper steps. By default it does not.</summary>
    public bool Cumulative { get; init; }

    /// <summary>What its faults are put down to: by default "offers".</summary>
    public Place Place { get; init; } = Unplaced;

    private static Place Unplaced { get; } = new("offers");

    /// <summary>For example "Gas 1: 400 MW at 35,000.00/MW, flexible, 1 year".</summary>
    public override string ToString()
    {
        var quantity = Cumulative ? $"up to {Quantity}" : $"{Quantity}";
        return $"{Unit}: {quantity} at {Price}, {(Flexible ? "flexible" : "inflexible")}, {Words.Count(Years, "year")}";
    }

    /// <summary>One unit's steps by rising price, each with its own size.</summary>
    internal static IEnumerable<OfferStep> InOrder(IEnumerable<OfferStep> offer)
    {
        var start = Capacity.Zero;
        foreach (var step in offer.OrderBy(step => step.Price))
        {
            yield return step with
            {
                Quantity = step.SizeAfter(start),
                Cumulative = false,
            };
            start += step.SizeAfter(start);
        }
    }

    /// <summary>The step's own size, given how much the unit's cheaper steps add up to.</summary>
    internal Capacity SizeAfter(Capacity start) => Cumulative ? Quantity - start : Quantity;
}
