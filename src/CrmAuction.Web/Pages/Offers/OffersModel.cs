using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Offers;

internal sealed record OffersModel(AuctionRecord Auction, Position Position, OfferForm Form) : IAuctionPageModel
{
    /// <summary>Null unless offers have just passed a check.</summary>
    public IReadOnlyList<string>? CheckRemarks { get; init; }

    /// <summary>Null unless offers have just been refused.</summary>
    public IReadOnlyList<string>? Faults { get; init; }

    public bool ShowsUnsentOffers => CheckRemarks is not null || Faults is not null;

    public bool IsOpen => Auction.State == AuctionState.Open;

    public StandingOffersModel Standing => new(Position, IsOpen);

    public IReadOnlyList<Receipt> EarlierReceipts => [.. Position.Receipts.Skip(1)];
}
