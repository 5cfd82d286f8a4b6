using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;

namespace CrmAuction.Web.Offering;

/// <summary>A unit whose offer differs between two versions, with each version's steps in words.</summary>
internal sealed record UnitChange(string Unit, IReadOnlyList<string> Before, IReadOnlyList<string> After)
{
    /// <param name="own">The firm's units, all silent.</param>
    public static List<UnitChange> Between(Auction own, IEnumerable<OfferStep> before, IEnumerable<OfferStep> after)
    {
        var earlier = before.ToLookup(step => step.Unit, Names.Comparer);
        var later = after.ToLookup(step => step.Unit, Names.Comparer);
        var all = own.Units.Select(unit => new UnitChange(
            unit.Name,
            OfferWording.Offer(unit, earlier[unit.Name], own),
            OfferWording.Offer(unit, later[unit.Name], own)
        ));
        return [.. all.Where(change => !change.Before.SequenceEqual(change.After))];
    }

    public override string ToString() => $"{Unit}: was {string.Join("; ", Before)}. Now {string.Join("; ", After)}.";
}
