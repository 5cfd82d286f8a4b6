using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Reports.Auctions;

/// <summary>An auction's report, as one HTML file that works offline and prints, for each of three audiences.</summary>
public static class AuctionReport
{
    /// <summary>Shows every offer: for the delivery body, the monitor and the regulators.</summary>
    public static string Full(ClearingResult result, IReadOnlyList<ZoneCost>? zoneCosts = null) =>
        Page.Document(Title(result), "Full report · confidential: shows sealed offers", FullBody(result, zoneCosts));

    /// <summary>Awards and totals, with no offer price beyond what is paid.</summary>
    public static string Public(ClearingResult result) =>
        Page.Document(Title(result), "Public results", PublicBody(PublicResult.Of(result)));

    /// <summary>The public report, and one participant's own offers.</summary>
    /// <exception cref="InvalidInputException">The auction has no such participant.</exception>
    public static string ForParticipant(ClearingResult result, string participant)
    {
        var names = result.Auction.Units.Select(unit => unit.Participant).Distinct().ToList();
        var name = names.Find(known => Names.Comparer.Equals(known, participant))
            ?? throw new InvalidInputException(
                new Place("participant"),
                $"the auction has no participant {Names.Quote(participant)}.{Names.Suggest(participant, names)}"
            );
        return Page.Document(
            Title(result),
            $"Results for {name} · confidential: shows its offers",
            ParticipantBody(result, name)
        );
    }

    internal static Html FullBody(ClearingResult result, IReadOnlyList<ZoneCost>? zoneCosts = null)
    {
        var open = PublicResult.Of(result);
        var auction = result.Auction;
        return $"""
            {PublicSections.Opening(open)}{SealedSections.Market(result, zoneCosts)}
            {PublicSections.Notices([
                .. result.Notices.OrderBy(notice => notice.Kind).Select(notice => notice.Message),
                .. auction.Warnings.Select(warning => $"{warning}"),
            ])}
            {PublicSections.Zones(open)}{PublicSections.PaidAsBid(open)}{PublicSections.Shares(
                open
            )}{PublicSections.Terms(open.Terms)}
            <p class="note">SHA-256 of the input as understood: <code>{auction.Sha256}</code></p>
            {SealedSections.MeritOrder(result)}
            """;
    }

    internal static Html ParticipantBody(ClearingResult result, string participant) =>
        PublicBody(PublicResult.Of(result), SealedSections.Own(result, participant));

    internal static Html PublicBody(PublicResult open, Html? own = null) =>
        $"""
            {PublicSections.Opening(open)}{own}{Page.Section(
                "Demand",
                MarketChart.Public(open.Terms, open)
            )}{PublicSections.Notices(open.Notices)}
            {PublicSections.Zones(open)}{PublicSections.PaidAsBid(open)}{PublicSections.Shares(
                open
            )}{PublicSections.Terms(open.Terms)}{PublicSections.Awards(open)}
            """;

    private static string Title(ClearingResult result) => result.Auction.Parameters.Name ?? "Capacity auction";
}
