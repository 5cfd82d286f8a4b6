using CrmAuction.Studies.Bidding;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Practice;

/// <param name="Rivals">Which set of invented rivals.</param>
/// <param name="Result">Null until valid costs are sent.</param>
internal sealed record WhatToOfferModel(
    AuctionRecord Auction,
    long Rivals,
    CostsForm Form,
    BiddingResult? Result = null
) : IAuctionPageModel
{
    public string OwnPath => Auction.Path($"/practice/what-to-offer?rivals={Rivals}");

    public string PracticePath => Auction.Path($"/practice?rivals={Rivals}");
}
