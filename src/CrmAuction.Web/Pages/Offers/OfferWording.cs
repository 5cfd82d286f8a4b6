using CrmAuction.Core;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Web.Pages.Offers;

/// <summary>Tells a participant what its units may and must offer.</summary>
internal static class OfferWording
{
    public static string Terms(Unit unit, Auction own)
    {
        if (unit.OptedOut)
        {
            return "This unit has opted out, and may not offer.";
        }

        if (unit.MustOffer == Capacity.Zero)
        {
            return $"{Size(unit)} You need not offer it. {Cap(unit, own)}";
        }

        var duty = unit.MustOffer == unit.Size ? "all of it" : $"at least {unit.MustOffer}";
        var defaultPrice = PerKilowatt(own.Caps.DefaultOffer(unit), unit);
        return $"{Size(unit)} You must offer {duty}. {Cap(unit, own)} "
            + $"Left empty, it is offered for you: {unit.MustOffer}, flexible, at {defaultPrice}.";
    }

    public static IEnumerable<string> DefaultOffers(Auction own)
    {
        foreach (var step in own.Steps.Where(step => step.IsDefault))
        {
            var price = step.Price.InBothUnits(step.Unit.Currency);
            yield return $"{step.Unit.Name} has the default offer: {step.Quantity}, flexible, at {price}.";
        }
    }

    private static string Size(Unit unit)
    {
        var newPart = unit.New > Capacity.Zero ? $", of which {unit.New} new" : "";
        var zone = unit.Zone is null ? "" : $", in {unit.Zone}";
        return $"{unit.Size}{newPart}{zone}.";
    }

    private static string Cap(Unit unit, Auction own)
    {
        var (price, name) = own.Caps.CapOn(unit, Capacity.Zero);
        var cap = $"{PerKilowatt(price, unit)} ({name})";
        if (unit.Capped > Capacity.Zero && unit.Capped < unit.Size)
        {
            var apc = PerKilowatt(own.Caps.CapOn(unit, unit.Size).Price, unit);
            return $"The first {unit.Capped} may ask up to {cap}, and the rest {apc} (APC).";
        }

        return $"It may ask up to {cap}.";
    }

    private static string PerKilowatt(Price price, Unit unit) =>
        $"{unit.Currency.Format(price.PerKilowatt, "#,0.00###")}/kW";
}
