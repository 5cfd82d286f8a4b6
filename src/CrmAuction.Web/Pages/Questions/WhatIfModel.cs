using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Questions;

internal sealed record WhatIfModel(AuctionRecord Auction, Stage Stage, long Rivals, IReadOnlyList<Slider> Sliders)
    : IAuctionPageModel
{
    /// <summary>Null if the sliders do not make a valid auction.</summary>
    public WhatIfComparison? Comparison { get; init; }

    public IReadOnlyList<string> Faults { get; init; } = [];
}
