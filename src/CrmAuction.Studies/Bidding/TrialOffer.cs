using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Studies.Planning;

namespace CrmAuction.Studies.Bidding;

/// <summary>
/// Puts an offer of a unit's whole size, at one price, in place of the offer that it has. It is one step, unless the
/// cap or the duration changes within the unit (rules 3.3 and 3.5). Each is held to its cap, and those that
/// would then tie lie a cent per MW apart (rule 3.2).
/// </summary>
internal sealed class TrialOffer
{
    private readonly Auction withTrial;
    private readonly int stepsBefore;
    private readonly int stepsAfter;

    public TrialOffer(Auction auction, int unitIndex, bool flexible)
    {
        var unit = auction.Units[unitIndex];
        var years = LongestDurations(auction, unitIndex);
        var others = auction.Input.Offers.Where(step => !Names.Comparer.Equals(step.Unit, unit.Name));
        withTrial = Auction.Create(
            auction.Input with
            {
                Offers = [.. others, .. CheapestOffer(unit, flexible, years, auction.Caps)],
            }
        );
        stepsBefore = auction.Steps.Count(step => step.UnitIndex < unitIndex);
        stepsAfter = auction.Steps.Count(step => step.UnitIndex > unitIndex);

        var own = withTrial.Steps.Where(step => step.UnitIndex == unitIndex);
        Caps = [.. own.Select(step => auction.Caps.CapOn(unit, step.Start).Price)];
    }

    /// <summary>On each of its steps, in the unit's currency.</summary>
    public IReadOnlyList<Price> Caps { get; }

    /// <param name="drawn">For the auction as it was given.</param>
    /// <exception cref="InvalidInputException">The draw took a parameter past its limit.</exception>
    public Auction At(Price price, DrawnValues drawn)
    {
        var asked = new Price[withTrial.Steps.Count];
        drawn.Prices.AsSpan(..stepsBefore).CopyTo(asked);
        drawn.Prices.AsSpan(^stepsAfter..).CopyTo(asked.AsSpan(^stepsAfter..));
        for (var step = 0; step < Caps.Count; step++)
        {
            asked[stepsBefore + step] = Price.Min(price, Caps[step]);
        }

        return withTrial.Revise(drawn.Requirement, drawn.Rate, asked, drawn.Withdrawn);
    }

    /// <summary>For which the unit now offers any of its existing capacity, and any of its new.</summary>
    private static (int OfExisting, int OfNew) LongestDurations(Auction auction, int unitIndex)
    {
        var existing = auction.Units[unitIndex].Existing;
        var steps = auction.Steps.Where(step => step.UnitIndex == unitIndex).ToList();
        return (Longest(step => step.Start < existing), Longest(step => step.Start + step.Quantity > existing));

        int Longest(Func<Step, bool> covers) => steps.Where(covers).Max(step => (int?)step.Years) ?? 1;
    }

    private static IEnumerable<OfferStep> CheapestOffer(
        Unit unit,
        bool flexible,
        (int OfExisting, int OfNew) durations,
        PriceCaps caps
    )
    {
        Capacity[] ends = [unit.Capped, durations.OfExisting == durations.OfNew ? unit.Size : unit.Existing, unit.Size];
        var start = Capacity.Zero;
        var price = Price.Zero;
        foreach (var end in ends.Where(end => end > Capacity.Zero && end <= unit.Size).Distinct().Order())
        {
            var years = start >= unit.Existing ? durations.OfNew : durations.OfExisting;
            yield return new OfferStep(unit.Name, end - start, price, flexible, years) { Place = unit.Place };
            start = end;
            price = caps.Past(price, price, above: true, unit.Currency);
        }
    }
}
