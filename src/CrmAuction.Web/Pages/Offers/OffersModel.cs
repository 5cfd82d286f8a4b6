using CrmAuction.Core;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Pages.Offers;

/// <summary>What offers that keep the rules would do, if they were submitted.</summary>
/// <param name="Changes">Null if the standing offers are sealed from this user.</param>
/// <param name="Defaults">A line for each unit that would get its default offer.</param>
/// <param name="Digest">The form carries it, and submits only the very offers that were reviewed.</param>
internal sealed record OfferReview(
    IReadOnlyList<UnitChange>? Changes,
    IReadOnlyList<string> Defaults,
    IReadOnlyList<string> Warnings,
    string Digest
)
{
    public static OfferReview Of(Auction offered, Position position) =>
        new(
            position.ChangesTo(offered.Input.Offers),
            [.. OfferWording.DefaultOffers(position.WithoutOffers, offered.Input.Offers)],
            [.. offered.Warnings.Select(OfferForm.Describe)],
            AuditLog.Sha256(Bidding.AsStored(offered))
        );
}

internal sealed record OffersModel(User User, AuctionRecord Auction, Position Position, OfferForm Form)
    : IAuctionPageModel
{
    /// <summary>The hidden field that holds the receipt which stood when the page was made.</summary>
    public const string SeenField = "seen";
    public const string NoReceipt = "none";
    public const string ReviewedField = "reviewed";

    /// <summary>Null unless offers have just passed a check.</summary>
    public OfferReview? Review { get; init; }

    /// <summary>Why the form was turned down, if it was for its timing and not for its faults.</summary>
    public Refusal? Refusal { get; init; }

    public bool ShowsUnsentOffers => Review is not null || Form.Faults.Count > 0;

    public bool IsEditable => Auction.State == AuctionState.Open && User.MaySubmit;

    public string Seen => Position.Standing?.Hash ?? NoReceipt;
}
