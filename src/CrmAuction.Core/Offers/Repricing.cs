using System.Runtime.InteropServices;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Core.Offers;

/// <summary>Gives valid offers other prices, and keeps them valid: in order, apart, and under their caps.</summary>
internal static class Repricing
{
    public static (Unit[] Units, List<Step> Steps) Apply(
        Unit[] before,
        List<Step> steps,
        PriceCaps caps,
        ReadOnlySpan<Price> asked,
        ReadOnlySpan<bool> withdrawn,
        List<FittedPrice> changes
    )
    {
        Unit[] units = [.. before];
        var revised = new List<Step>(steps.Count);
        var all = CollectionsMarshal.AsSpan(steps);
        Span<Price> prices = stackalloc Price[Limits.StepsPerUnit];
        for (int index = 0, first = 0, end = 0; index < units.Length; index++, first = end)
        {
            var unit = withdrawn[index] ? units[index] with { OptedOut = true } : units[index];
            unit = unit.Uspc is null ? unit : OfferFitting.FitUspc(unit, caps, changes);
            if (!ReferenceEquals(unit, units[index]))
            {
                units[index] = unit;
            }

            while (end < all.Length && all[end].UnitIndex == index)
            {
                end++;
            }

            if (withdrawn[index] || end == first)
            {
                continue;
            }

            var own = all[first..end];
            Fit(unit, own, asked[first..end], caps, prices[..own.Length]);
            Step? below = null;
            for (var i = 0; i < own.Length; i++)
            {
                below = own[i].At(prices[i], caps.ToEuro(prices[i], unit.Currency), unit, below);
                revised.Add(below);
                if (prices[i] != asked[first + i] && !below.IsDefault)
                {
                    changes.Add(new FittedPrice(unit.Name, below.Number, unit.Currency, asked[first + i], prices[i]));
                }
            }
        }

        return (units, revised);
    }

    private static void Fit(
        Unit unit,
        ReadOnlySpan<Step> steps,
        ReadOnlySpan<Price> asked,
        PriceCaps caps,
        Span<Price> prices
    )
    {
        var wanted = Price.Zero;
        for (var i = 0; i < steps.Length; i++)
        {
            wanted =
                steps[i].IsDefault ? caps.DefaultOffer(unit)
                : i == 0 ? Price.Max(asked[i], Price.Zero)
                : caps.Past(wanted, asked[i], above: true, unit.Currency);
            prices[i] = Price.Min(wanted, caps.CapOn(unit, steps[i].Start).Price);
        }

        if (steps.Length > 1 && !OfferFitting.KeepApart(prices, unit.Currency, caps))
        {
            throw new InvalidInputException(
                unit.Place,
                $"the caps leave no room for the {steps.Length} steps of unit {unit.Name} at different prices."
            );
        }
    }
}
