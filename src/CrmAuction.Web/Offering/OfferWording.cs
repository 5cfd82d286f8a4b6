using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Web.Offering;

/// <summary>Tells a participant what its units may and must offer, and what they do.</summary>
internal static class OfferWording
{
    /// <summary>A unit's size and duty, for example "400 MW, in Dublin. Must offer all."</summary>
    public static string Duty(Unit unit)
    {
        if (unit.OptedOut)
        {
            return "Opted out: it may not offer.";
        }

        if (unit.MustOffer == Capacity.Zero)
        {
            return $"{Size(unit)} Need not offer.";
        }

        return $"{Size(unit)} Must offer {(unit.MustOffer == unit.Size ? "all" : $"at least {unit.MustOffer}")}.";
    }

    /// <summary>For example "10", or "5 existing, 10 new" for a unit that is refurbished and enlarged.</summary>
    public static string MostYears(Unit unit)
    {
        if (unit.ExistingMaxYears == 1 || unit.Existing == Capacity.Zero)
        {
            return $"{unit.MaxYears}";
        }

        return unit.New == Capacity.Zero
            ? $"{unit.ExistingMaxYears}"
            : $"{unit.ExistingMaxYears} existing, {unit.MaxYears} new";
    }

    public static string Cap(Unit unit, Auction own)
    {
        if (unit.OptedOut)
        {
            return "";
        }

        var (price, name) = own.Caps.CapOn(unit, Capacity.Zero);
        var cap = $"{PerKilowatt(price, unit)} ({name})";
        if (unit.Capped > Capacity.Zero && unit.Capped < unit.Size)
        {
            var apc = PerKilowatt(own.Caps.CapOn(unit, unit.Size).Price, unit);
            return $"{cap} on the first {unit.Capped}, then {apc} (APC)";
        }

        return cap;
    }

    /// <summary>A line for each step; or what stands for a unit that has none.</summary>
    public static List<string> Offer(Unit unit, IEnumerable<OfferStep> steps, Auction own)
    {
        var lines = OfferStep.InOrder(steps).Select(step => Describe(step, unit)).ToList();
        if (lines.Count > 0)
        {
            return lines;
        }

        return [DefaultOffer(unit, own) is { } step ? $"default offer: {Describe(step, unit)}" : "not offered"];
    }

    /// <summary>A line for each unit that must offer, and that these offers leave out.</summary>
    public static IEnumerable<string> DefaultOffers(Auction own, IEnumerable<OfferStep> offers)
    {
        var offered = offers.Select(step => step.Unit).ToHashSet(Names.Comparer);
        foreach (var unit in own.Units.Where(unit => !offered.Contains(unit.Name)))
        {
            if (DefaultOffer(unit, own) is { } step)
            {
                yield return $"{unit.Name}: {Describe(step, unit)}";
            }
        }
    }

    /// <returns>Null for a unit that need not offer.</returns>
    public static OfferStep? DefaultOffer(Unit unit, Auction auction) =>
        unit.MustOffer > Capacity.Zero
            ? new OfferStep(unit.Name, unit.MustOffer, auction.Caps.DefaultOffer(unit), Flexible: true)
            : null;

    private static string Describe(OfferStep step, Unit unit)
    {
        var kind = step.Flexible ? "flexible" : "inflexible";
        var years = step.Years > 1 ? $", for {step.Years} years" : "";
        return $"{step.Quantity} at {PerKilowatt(step.Price, unit)}, {kind}{years}";
    }

    private static string Size(Unit unit)
    {
        var newPart = unit.New > Capacity.Zero ? $", of which {unit.New} new" : "";
        var zone = unit.Zone is null ? "" : $", in {unit.Zone}";
        return $"{unit.Size}{newPart}{zone}.";
    }

    private static string PerKilowatt(Price price, Unit unit) =>
        $"{unit.Currency.Format(price.PerKilowatt, "#,0.00###")}/kW";
}
