using CrmAuction.Core;
using CrmAuction.Core.Offers;

namespace CrmAuction.Web.Offering;

/// <summary>A participant's view of its own part.</summary>
/// <param name="WithoutOffers">The auction with only its units, all silent.</param>
/// <param name="Receipts">The latest, which is the one that counts, first.</param>
/// <param name="Offers">Null if there are none, or if they are sealed from this user.</param>
internal sealed record Position(
    Auction WithoutOffers,
    IReadOnlyList<Receipt> Receipts,
    IReadOnlyList<OfferStep>? Offers,
    IReadOnlyList<string> Warnings
)
{
    /// <summary>Null if nothing has been submitted.</summary>
    public Receipt? Standing => Receipts is [var latest, ..] ? latest : null;

    public bool IsSealed => Standing is not null && Offers is null;

    /// <returns>Null if the standing offers are sealed from this user.</returns>
    public List<UnitChange>? ChangesTo(IEnumerable<OfferStep> offers) =>
        IsSealed ? null : UnitChange.Between(WithoutOffers, Offers ?? [], offers);
}
