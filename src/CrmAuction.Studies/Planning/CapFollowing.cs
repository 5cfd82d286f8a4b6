using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Planning;

/// <summary>A unit that asked exactly its cap would probably have asked more, had the cap been higher.</summary>
internal static class CapFollowing
{
    /// <summary>
    /// Raises each such step to its new cap, but keeps it under its unit's next step. Fitting handles caps that fall.
    /// </summary>
    public static (AuctionInput Input, int Followed) Apply(Auction before, AuctionInput input)
    {
        var newCaps = new ParameterRules(input.Parameters, new Findings(), Gaps.None).Caps();
        if (newCaps is null)
        {
            return (input, 0);
        }

        var units = before.Units.ToDictionary(unit => unit.Name, Names.Comparer);
        var followed = 0;
        List<OfferStep> offers = [];
        foreach (var offer in input.Offers.GroupBy(step => step.Unit, Names.Comparer))
        {
            var steps = OfferStep.InOrder(offer).ToArray();
            followed += Raise(steps, units[offer.Key], before.Caps, newCaps);
            offers.AddRange(steps);
        }

        return (input with { Offers = offers }, followed);
    }

    /// <summary>Changes the steps in place, the dearest first, as each makes room for the one under it.</summary>
    /// <returns>How many rose.</returns>
    private static int Raise(OfferStep[] steps, Unit unit, PriceCaps oldCaps, PriceCaps newCaps)
    {
        if (newCaps.In(unit.Currency) is null)
        {
            return 0;
        }

        var fittedUnit = OfferFitting.FitUspc(unit, newCaps, []);
        var raised = 0;
        var start = steps.Total(step => step.Quantity);
        for (var i = steps.Length - 1; i >= 0; i--)
        {
            var step = steps[i];
            start -= step.Quantity;
            var ceiling = newCaps.CapOn(fittedUnit, start).Price;
            if (i + 1 < steps.Length)
            {
                ceiling = newCaps.Past(steps[i + 1].Price, ceiling, above: false, unit.Currency);
            }

            var satAtCap = step.Price == oldCaps.CapOn(unit, start).Price;
            if (satAtCap && ceiling > step.Price)
            {
                steps[i] = step with { Price = ceiling };
                raised++;
            }
        }

        return raised;
    }
}
