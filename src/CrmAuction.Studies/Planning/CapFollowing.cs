using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Planning;

/// <summary>A unit that asked exactly its cap would probably have asked more, had the cap been higher.</summary>
internal static class CapFollowing
{
    /// <summary>Raises each such step to its new cap, but keeps it under its unit's next step. Fitting handles caps that fall.</summary>
    public static (AuctionInput Input, int Followed) Apply(Auction before, AuctionInput input)
    {
        if (new ParameterRules(input.Parameters, new Findings(), Gaps.None).Caps() is not { } caps)
        {
            return (input, 0);
        }

        var (units, followed) = (before.Units.ToDictionary(unit => unit.Name, Names.Comparer), 0);
        List<OfferStep> offers = [];
        foreach (var offer in input.Offers.GroupBy(step => step.Unit, Names.Comparer))
        {
            var (unit, steps) = (units[offer.Key], OfferStep.InOrder(offer).ToArray());
            var start = steps.Total(step => step.Quantity);
            for (var i = steps.Length - 1; i >= 0 && caps.In(unit.Currency) is not null; i--)
            {
                start -= steps[i].Quantity;
                var cap = caps.CapOn(OfferFitting.FitUspc(unit, caps, []), start).Price;
                cap = i + 1 < steps.Length ? caps.Past(steps[i + 1].Price, cap, above: false, unit.Currency) : cap;
                if (steps[i].Price == before.Caps.CapOn(unit, start).Price && cap > steps[i].Price)
                {
                    (steps[i], followed) = (steps[i] with { Price = cap }, followed + 1);
                }
            }

            offers.AddRange(steps);
        }

        return (input with { Offers = offers }, followed);
    }
}
