using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Reports.Auctions;

/// <summary>An auction's report, as one HTML file that works offline and prints, for each of three audiences.</summary>
public static class AuctionReport
{
    private const string FullLabel = "Full report · confidential: shows sealed offers";

    /// <summary>Shows every offer: for the delivery body, the monitor and the regulators.</summary>
    /// <param name="result">The outcome. The report says so if it is not proven.</param>
    /// <param name="zoneCosts">
    /// What <see cref="ZoneCost.Of"/> gave for this result. By default the costs of zones are left out.
    /// </param>
    /// <returns>A whole HTML page, to be saved as UTF-8.</returns>
    /// <exception cref="ArgumentNullException">The result is null.</exception>
    /// <exception cref="ArgumentException">A zone's cost is null.</exception>
    public static string Full(ClearingResult result, IReadOnlyList<ZoneCost>? zoneCosts = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        using var culture = InvariantCultureScope.Enter();
        return Full(result, zoneCosts is null ? null : Require.NoNulls(zoneCosts), settings: []);
    }

    /// <summary>Awards and totals, with no offer price beyond what is paid.</summary>
    /// <param name="result">The outcome. The report says so if it is not proven.</param>
    /// <returns>A whole HTML page, to be saved as UTF-8.</returns>
    /// <exception cref="ArgumentNullException">The result is null.</exception>
    public static string Public(ClearingResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        using var culture = InvariantCultureScope.Enter();
        return Public(result, settings: []);
    }

    /// <summary>The public report, and one participant's own offers, with prices per kW in its currency.</summary>
    /// <param name="result">The outcome. The report says so if it is not proven.</param>
    /// <param name="participant">As the register names it, in any letter case.</param>
    /// <returns>A whole HTML page, to be saved as UTF-8.</returns>
    /// <exception cref="ArgumentNullException">The result or the participant is null.</exception>
    /// <exception cref="InvalidInputException">The auction has no such participant.</exception>
    public static string ForParticipant(ClearingResult result, string participant)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(participant);
        using var culture = InvariantCultureScope.Enter();
        return ForParticipant(result, participant, settings: []);
    }

    internal static string Full(
        ClearingResult result,
        IReadOnlyList<ZoneCost>? zoneCosts,
        IReadOnlyList<string> settings
    ) => Document(result, FullLabel, settings, FullBody(result, zoneCosts));

    internal static string Public(ClearingResult result, IReadOnlyList<string> settings) =>
        Document(result, "Public results", settings, PublicBody(PublicResult.Of(result)));

    internal static string ForParticipant(ClearingResult result, string participant, IReadOnlyList<string> settings)
    {
        var names = result.Auction.Units.Select(unit => unit.Participant).Distinct().ToList();
        var name = names.Find(known => Names.Comparer.Equals(known, participant));
        if (name is null)
        {
            throw new InvalidInputException(
                new Place("participant"),
                $"the auction has no participant {Names.Quote(participant)}.{Names.Suggest(participant, names)}"
            );
        }

        var label = $"Results for {name} · confidential: shows its offers";
        return Document(result, label, settings, ParticipantBody(result, name));
    }

    /// <summary>The full report, under warnings of how the auction was run.</summary>
    internal static string WithCaveats(ClearingResult result, IEnumerable<string> caveats)
    {
        var alerts = Html.Each(caveats, Page.Alert);
        return Page.Document(Title(result), FullLabel, $"{alerts}{FullBody(result)}");
    }

    internal static Html FullBody(ClearingResult result, IReadOnlyList<ZoneCost>? zoneCosts = null)
    {
        var open = PublicResult.Of(result);
        var auction = result.Auction;
        var notices = result.Notices.OrderBy(notice => notice.Kind).Select(notice => notice.Message);
        var warnings = auction.Warnings.Select(warning => $"{warning}");
        return $"""
            {PublicSections.Opening(open, PriceDisplay.Default)}{SealedSections.Market(result, zoneCosts)}
            {PublicSections.Notices([.. notices, .. warnings])}
            {SharedSections(open, PriceDisplay.Default)}
            <p class="note">SHA-256 of the input as understood: <code>{auction.Sha256}</code></p>
            {SealedSections.MeritOrder(result)}
            """;
    }

    internal static Html ParticipantBody(ClearingResult result, string participant)
    {
        var display = PriceDisplay.For(result.Auction, participant);
        return Body(PublicResult.Of(result), display, SealedSections.Own(result, participant));
    }

    internal static Html PublicBody(PublicResult open) => Body(open, PriceDisplay.Default, own: null);

    private static Html Body(PublicResult open, PriceDisplay display, Html? own)
    {
        var demand = Page.Section("Demand", MarketChart.Public(open.Terms, open, display));
        return $"""
            {PublicSections.Opening(open, display)}{own}{demand}{PublicSections.Notices(open.Notices)}
            {SharedSections(open, display)}{PublicSections.Awards(open, display)}
            """;
    }

    private static Html SharedSections(PublicResult open, PriceDisplay display) =>
        Html.Concat(
            PublicSections.Zones(open),
            PublicSections.PaidAsBid(open, display),
            PublicSections.Shares(open),
            PublicSections.Terms(open.Terms, display: display)
        );

    private static string Document(ClearingResult result, string label, IReadOnlyList<string> settings, Html body) =>
        Page.Document(Title(result), label, Html.Concat(Page.Changes(settings), body));

    private static string Title(ClearingResult result) => result.Auction.Parameters.Name ?? "Capacity auction";
}
