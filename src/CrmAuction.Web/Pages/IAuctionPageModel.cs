using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages;

/// <summary>The model of a page about one auction. The layout gives such a page the auction's name and tabs.</summary>
internal interface IAuctionPageModel
{
    AuctionRecord Auction { get; }
}
