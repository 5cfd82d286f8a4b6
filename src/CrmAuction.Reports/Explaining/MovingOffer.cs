using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Reports.Explaining;

/// <summary>
/// A unit's offer as one step's price moves one way, and pushes along the steps that it meets.
/// Prices are in cents or pence of the unit's currency.
/// </summary>
internal sealed class MovingOffer(Auction auction, Step moved, bool upward)
{
    private readonly int direction = upward ? 1 : -1;
    private readonly Step[] steps = [.. auction.Steps.Where(step => step.Unit.Name == moved.Unit.Name)];
    private readonly OfferStep[] otherUnitsSteps =
    [
        .. auction.Input.Offers.Where(step => !Names.Comparer.Equals(step.Unit, moved.Unit.Name)),
    ];

    /// <summary>The furthest price that leaves every step from zero to its cap.</summary>
    public long Furthest()
    {
        var cents = upward ? CapOn(moved).CentsPerMegawatt : 0;
        while (!IsValidAt(cents))
        {
            cents -= direction;
        }

        return cents;
    }

    public bool MovesOtherSteps(long cents) =>
        StepsAt(cents).Any(entry => entry.Step != moved && entry.Price != entry.Step.Price);

    public AuctionInput At(long cents)
    {
        var offer = StepsAt(cents).Select(entry => entry.Step.AsOffered() with { Price = entry.Price });
        return auction.Input with { Offers = [.. otherUnitsSteps, .. offer] };
    }

    private bool IsValidAt(long cents) =>
        StepsAt(cents).All(entry => entry.Price >= Price.Zero && entry.Price <= CapOn(entry.Step));

    private Price CapOn(Step step) => auction.Caps.CapOn(moved.Unit, step.Start).Price;

    private IEnumerable<(Step Step, Price Price)> StepsAt(long cents)
    {
        var prices = Array.ConvertAll(steps, step => step.Price);
        var movedIndex = moved.Number - 1;
        prices[movedIndex] = Price.FromCentsPerMegawatt(cents);
        for (var i = movedIndex + direction; i >= 0 && i < prices.Length; i += direction)
        {
            prices[i] = auction.Caps.Past(prices[i - direction], prices[i], upward, moved.Unit.Currency);
        }

        return steps.Zip(prices);
    }
}
