using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Core.Offers;

/// <summary>Gives valid offers other prices, and keeps them valid: in order, apart, and under their caps.</summary>
internal static class Repricing
{
    public static (Unit[] Units, List<Step> Steps) Apply(
        Unit[] before, List<Step> steps, PriceCaps caps, ReadOnlySpan<Price> asked, ReadOnlySpan<bool> withdrawn, List<FittedPrice> changes)
    {
        Unit[] units = [.. before];
        var revised = new List<Step>(steps.Count);
        Span<Price> prices = stackalloc Price[Limits.StepsPerUnit];
        for (int index = 0, first = 0, end = 0; index < units.Length; index++, first = end)
        {
            var unit = units[index] = OfferFitting.FitUspc(withdrawn[index] ? units[index] with { OptedOut = true } : units[index], caps, changes);
            for (var wanted = Price.Zero; end < steps.Count && steps[end].UnitIndex == index; end++)
            {
                wanted = steps[end].IsDefault ? caps.DefaultOffer(unit) : end == first ? Price.Max(asked[end], Price.Zero) : caps.Past(wanted, asked[end], above: true, unit.Currency);
                prices[end - first] = Price.Min(wanted, caps.CapOn(unit, steps[end].Start).Price);
            }

            if (withdrawn[index] || end == first)
            {
                continue;
            }

            if (!OfferFitting.KeepApart(prices[..(end - first)], unit.Currency, caps))
            {
                throw new InvalidInputException(unit.Place, $"the caps leave no room for the {end - first} steps of unit {unit.Name} at different prices.");
            }

            Step? below = null;
            for (var i = first; i < end; i++)
            {
                var (step, price) = (steps[i], prices[i - first]);
                revised.Add(below = step.At(price, caps.ToEuro(price, unit.Currency), unit, below));
                if (price != asked[i] && !step.IsDefault)
                {
                    changes.Add(new FittedPrice(unit.Name, step.Number, unit.Currency, asked[i], price));
                }
            }
        }

        return (units, revised);
    }
}
