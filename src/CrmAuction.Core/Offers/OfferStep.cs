using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Offers;

/// <summary>A step of an offer as submitted, priced in its unit's currency.</summary>
public sealed record OfferStep(string Unit, Capacity Quantity, Price Price, bool Flexible, int Years = 1)
{
    /// <summary>The quantity includes the unit's cheaper steps.</summary>
    public bool Cumulative { get; init; }

    public Place Place { get; init; } = Unplaced;

    private static Place Unplaced { get; } = new("offers");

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
