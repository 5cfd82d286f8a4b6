using CrmAuction.Core.Awards;
using CrmAuction.Core.Units;
using CrmAuction.Reports.Auctions;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Pages.Offers;

namespace CrmAuction.Web.Pages.Practice;

/// <param name="Rivals">Which set of invented rivals.</param>
/// <param name="Form">Null for a user with no units.</param>
internal sealed record PracticeModel(
    AuctionRecord Auction,
    long Rivals,
    ClearingResult Result,
    IReadOnlyList<Unit> OwnUnits,
    OfferForm? Form
) : IAuctionPageModel
{
    /// <summary>Whether there are practice offers that this user could go on to submit now.</summary>
    public bool MayGoOnToSubmit { get; init; }

    public PriceDisplay Display =>
        OwnUnits.Count == 0 ? PriceDisplay.Default : PriceDisplay.For(OwnUnits, Result.Auction.Parameters.Rate);

    public string OwnPath => Auction.Path($"/practice?rivals={Rivals}");

    public string OtherRivalsPath => Auction.Path($"/practice?rivals={unchecked(Rivals + 1)}");

    public string WhatToOfferPath => Auction.Path($"/practice/what-to-offer?rivals={Rivals}");

    public string WhatIfPath => Auction.Path($"/practice/what-if?rivals={Rivals}");
}
