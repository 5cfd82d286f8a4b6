using CrmAuction.Core.Awards;
using CrmAuction.Reports.Pages;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Result;

/// <param name="Report">Only what this reader may see, so that the page holds nothing that it could give away.</param>
internal sealed record PublishedResultsModel(AuctionRecord Auction, Html Report) : IAuctionPageModel;

/// <summary>For the operator and the monitor.</summary>
internal sealed record FullResultsModel(AuctionRecord Auction, ClearingResult Result, bool MayExplain)
    : IAuctionPageModel;
