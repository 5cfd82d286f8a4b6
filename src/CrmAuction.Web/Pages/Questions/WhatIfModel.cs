using CrmAuction.Core.Awards;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Questions;

internal sealed record WhatIfModel(AuctionRecord Auction, Stage Stage, long Rivals, IReadOnlyList<Slider> Sliders)
    : IAuctionPageModel
{
    /// <summary>Null if the sliders do not make a valid auction.</summary>
    public WhatIfComparison? Comparison { get; init; }

    public IReadOnlyList<string> Faults { get; init; } = [];
}

internal sealed record WhatIfComparison(ClearingResult Before, ClearingResult After)
{
    public string PriceChange => Signed(After.Price.Euro.PerMegawatt - Before.Price.Euro.PerMegawatt, "€");

    public string MegawattChange => Signed((After.Cleared - Before.Cleared).Megawatts);

    public string CostChange => Signed((After.AnnualCost - Before.AnnualCost).Amount, "€");

    public int PricesFitted => After.Auction.Fitted.Count;

    private static string Signed(decimal change, string currency = "")
    {
        var sign = change < 0 ? "−" : "+";
        return $"{sign}{currency}{Math.Abs(change):N0}";
    }
}
