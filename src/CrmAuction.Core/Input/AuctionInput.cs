using CrmAuction.Core.Offers;
using CrmAuction.Core.Units;

namespace CrmAuction.Core.Input;

/// <summary>An auction as given, not yet checked. <see cref="Auction.Create(AuctionInput)"/> checks it.</summary>
public sealed record AuctionInput(
    AuctionParameters Parameters,
    IReadOnlyList<Unit> Units,
    IReadOnlyList<OfferStep> Offers
);
