using CrmAuction.Core.Awards;
using CrmAuction.Reports.Pages;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Evidence;
using CrmAuction.Web.Offering;

namespace CrmAuction.Web.Pages.Result;

/// <param name="Report">Only what this reader may see, so that the page holds nothing that it could give away.</param>
internal sealed record PublishedResultsModel(AuctionRecord Auction, Html Report, ResultEvidence Evidence)
    : IAuctionPageModel
{
    /// <summary>The page is a firm's own, and not the public one.</summary>
    public bool IsOwn { get; init; }

    /// <summary>The firm's receipt that was counted, if it submitted.</summary>
    public Receipt? Counted { get; init; }
}

/// <summary>For the operator and the monitor.</summary>
internal sealed record FullResultsModel(AuctionRecord Auction, ClearingResult Result, bool MayExplain)
    : IAuctionPageModel;
