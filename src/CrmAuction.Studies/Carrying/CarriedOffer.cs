using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Carrying;

/// <summary>Changes a unit's earlier steps as little as rule 3 needs, now that its row has changed.</summary>
internal static class CarriedOffer
{
    /// <param name="earlier">Each with its own size, in any order.</param>
    /// <param name="unit">With its USPC inside the caps.</param>
    public static List<OfferStep> For(Unit unit, List<OfferStep> earlier, PriceCaps caps)
    {
        if (unit.OptedOut || earlier.Count == 0)
        {
            return [];
        }

        var whole = earlier.Concat(StillToOffer(unit, earlier, caps)).OrderBy(step => step.Price);
        var steps = UnderCaps(unit, whole, caps).ToList();
        while (steps.Count > Limits.StepsPerUnit || !TryKeepApart(steps, unit.Currency, caps))
        {
            JoinCheapest(steps);
        }

        return [.. WithinTerms(unit, steps)];
    }

    /// <summary>
    /// A unit that was silent has no step for what it must offer, so it gets its default one (rule 3.6).
    /// </summary>
    private static OfferStep[] StillToOffer(Unit unit, List<OfferStep> steps, PriceCaps caps)
    {
        var missing = unit.MustOffer - steps.Total(step => step.Quantity);
        return missing > Capacity.Zero ? [new(unit.Name, missing, caps.DefaultOffer(unit), Flexible: true)] : [];
    }

    /// <summary>
    /// A step over the cap is split where the capped MW end, so that the rest keeps its price (rule 3.3).
    /// </summary>
    private static IEnumerable<OfferStep> UnderCaps(Unit unit, IEnumerable<OfferStep> steps, PriceCaps caps)
    {
        var apc = caps.CapOn(unit, unit.Size).Price;
        var start = Capacity.Zero;
        foreach (var step in steps)
        {
            var cap = caps.CapOn(unit, start).Price;
            var isSplit = step.Price > cap && start < unit.Capped;
            var first = isSplit ? Capacity.Min(step.Quantity, unit.Capped - start) : step.Quantity;
            yield return step with
            {
                Quantity = first,
                Price = Price.Min(step.Price, cap),
            };
            if (first < step.Quantity)
            {
                yield return step with
                {
                    Quantity = step.Quantity - first,
                    Price = Price.Min(step.Price, apc),
                };
            }

            start += step.Quantity;
        }
    }

    private static bool TryKeepApart(List<OfferStep> steps, Currency currency, PriceCaps caps)
    {
        Price[] prices = [.. steps.Select(step => step.Price)];
        if (!OfferFitting.KeepApart(prices, currency, caps))
        {
            return false;
        }

        for (var i = 0; i < steps.Count; i++)
        {
            steps[i] = steps[i] with { Price = prices[i] };
        }

        return true;
    }

    // The lower price is the one that the cap on the joined step's start allows.
    private static void JoinCheapest(List<OfferStep> steps)
    {
        steps[0] = steps[0] with { Quantity = steps[0].Quantity + steps[1].Quantity };
        steps.RemoveAt(1);
    }

    /// <summary>Inflexible steps are the cheapest (rule 3.2), and none lasts longer than it may (rule 3.5).</summary>
    private static IEnumerable<OfferStep> WithinTerms(Unit unit, List<OfferStep> steps)
    {
        var start = Capacity.Zero;
        var flexible = false;
        foreach (var step in steps)
        {
            var end = start + step.Quantity;
            var forExisting = start < unit.Existing ? unit.ExistingMaxYears : Limits.Years;
            var forNew = end > unit.Existing ? unit.MaxYears : Limits.Years;
            flexible |= step.Flexible;
            yield return step with
            {
                Flexible = flexible,
                Years = Math.Min(step.Years, Math.Min(forExisting, forNew)),
            };
            start = end;
        }
    }
}
