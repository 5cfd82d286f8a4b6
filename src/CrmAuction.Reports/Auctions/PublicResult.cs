using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Reports.Auctions;

/// <summary>What an auction publishes beforehand.</summary>
internal sealed record PublicTerms(
    AuctionParameters Parameters,
    PriceCaps Caps,
    DemandCurve Curve,
    Capacity NetRequirement
)
{
    public static PublicTerms Of(Auction auction) =>
        new(auction.Parameters, auction.Caps, auction.Curve, auction.NetRequirement);
}

/// <summary>
/// What a unit is paid at one price for one duration. Steps paid alike are added up, which hides how the offer
/// was split.
/// </summary>
/// <param name="Reason">Given only for an award that is paid as bid.</param>
internal sealed record PublicAward(
    string Unit,
    string Participant,
    string? Zone,
    Currency Currency,
    Capacity Cleared,
    Price Paid,
    int Years,
    Money AnnualPayment,
    AwardReason? Reason,
    string? NeededBy
);

/// <summary>
/// All of a result that may be published. Public pages are made from this alone, so they cannot show an offer:
/// it has no step, no schedule, no welfare, no price setter and no hash of the offers.
/// </summary>
internal sealed record PublicResult(
    PublicTerms Terms,
    ClearingStatus Status,
    Price Price,
    Price? PriceInPounds,
    Capacity Cleared,
    Money AnnualCost,
    IReadOnlyList<ZoneResult> Zones,
    IReadOnlyList<Share> Participants,
    IReadOnlyList<Share> Technologies,
    IReadOnlyList<PublicAward> Awards,
    IReadOnlyList<string> Notices,
    bool Fitted
)
{
    public DualPrice ClearingPrice => new(Price, PriceInPounds);

    public static PublicResult Of(ClearingResult result) =>
        new(
            PublicTerms.Of(result.Auction),
            result.Status,
            result.Price.Euro,
            result.Price.Pounds,
            result.Cleared,
            result.AnnualCost,
            result.Zones,
            Share.ByParticipant(result),
            Share.ByTechnology(result),
            AwardsOf(result),
            NoticesOf(result),
            Fitted: result.Auction.Fitted.Count > 0
        );

    private static List<PublicAward> AwardsOf(ClearingResult result)
    {
        var winners = result.Awards.Where(award => award.Cleared > Capacity.Zero);
        var paidAlike = winners.GroupBy(award => (award.Step.Unit.Name, award.Price, award.Step.Years));
        return paidAlike
            .Select(awards => AddUp([.. awards]))
            .OrderBy(award => Names.Key(award.Unit), StringComparer.Ordinal)
            .ThenBy(award => award.Paid)
            .ThenBy(award => award.Years)
            .ToList();
    }

    private static List<string> NoticesOf(ClearingResult result) =>
        result
            .Notices.Where(notice => notice.Kind is NoticeKind.UnderRequirement or NoticeKind.ZoneShort)
            .Select(notice => notice.Message)
            .ToList();

    private static PublicAward AddUp(List<Award> paidAlike)
    {
        var unit = paidAlike[0].Step.Unit;
        var last = paidAlike[^1];
        var cleared = paidAlike.Total(award => award.Cleared);
        var paid = last.Price.GetValueOrDefault();
        return new PublicAward(
            unit.Name,
            unit.Participant,
            unit.Zone,
            unit.Currency,
            cleared,
            paid,
            last.Step.Years,
            AnnualPayment: (cleared * paid).ToMoney(),
            Reason: last.PayAsBid ? last.Reason : null,
            NeededBy: last.PayAsBid ? last.NeededBy?.Name : null
        );
    }
}
