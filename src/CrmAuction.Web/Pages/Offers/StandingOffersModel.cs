using CrmAuction.Core;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Offers;

/// <summary>What counts for a participant if it does nothing more.</summary>
internal sealed record StandingOffersModel(Position Position, bool IsOpen)
{
    /// <summary>Null if nothing has been submitted.</summary>
    public Receipt? Receipt => Position.Receipts is [var latest, ..] ? latest : null;

    public bool IsSealed => Receipt is not null && Position.Offers is null;

    public IReadOnlyList<string> DefaultsIfSilent() =>
        Position.WithoutOffers.Steps.Count == 0
            ? ["None: none of your units has to offer."]
            : [.. OfferWording.DefaultOffers(Position.WithoutOffers)];

    /// <summary>The receipt's hash, and the default offers of any units that the submission left out.</summary>
    public IReadOnlyList<string> ReceiptDetails()
    {
        List<string> details = [$"Hash: {Receipt?.Hash}"];
        if (Position.Offers is { } offers)
        {
            var offered = Auction.Create(Position.WithoutOffers.Input with { Offers = offers });
            details.AddRange(OfferWording.DefaultOffers(offered));
        }

        return details;
    }
}
