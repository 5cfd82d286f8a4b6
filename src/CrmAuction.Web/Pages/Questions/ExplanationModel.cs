using CrmAuction.Reports.Explaining;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Questions;

internal sealed record ExplanationModel(AuctionRecord Auction, Stage Stage, long Rivals, UnitExplanation Explanation)
    : IAuctionPageModel
{
    public string UnitName => Explanation.Award.Unit.Name;

    public string ResultPath => Auction.Path(Stage == Stage.Practice ? $"/practice?rivals={Rivals}" : "/results");
}
