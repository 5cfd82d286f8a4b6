using CrmAuction.Core.Input;
using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Pages;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Storage;
using static CrmAuction.Reports.Pages.Page;

namespace CrmAuction.Web.Pages;

internal static class OverviewPages
{
    public static IResult Home(HttpContext context, Catalogue catalogue)
    {
        var user = context.Features.Get<User>();
        var own = user is null
            ? Html.Of($"<p>To take part, open the sign-in link that the operator sent you.</p>")
            : Html.Of(
                $"{Auctions("Your auctions", catalogue.List(user), auction => auction.Path())}{Html.If(user.Role == Role.Operator, OperatorForms.NewAuction(context))}"
            );
        return context.Show(
            "Capacity auctions",
            $"{own}{Auctions("Published results", catalogue.List(null), auction => $"/results/{auction.Id}")}"
        );
    }

    public static IResult Overview(User user, long id, HttpContext context, Html notice)
    {
        var catalogue = context.Service<Catalogue>();
        var auction = catalogue.Get(user, id);
        var silent =
            auction.State > AuctionState.Draft || user.Role == Role.Operator ? catalogue.SetupOf(auction).Silent : null;
        var own = user.Role switch
        {
            Role.Operator => OperatorForms.For(context, user, auction),
            Role.Monitor => ForMonitor(context, user, auction),
            _ => ForParticipant(context, user, auction),
        };
        var timetable = Facts(
            ("Opening", auction.OpensAt?.Irish() ?? "Not set"),
            ("Gate closure", auction.ClosesAt?.Irish() ?? "Not set"),
            ("SHA-256 of the lot seed", auction.SeedHash ?? "Published at opening"),
            ("Lot seed", auction.IsPublished ? auction.LotSeed : "Revealed with the results"),
            (
                "Signed off",
                auction.SignedAt is { } signed && (auction.IsPublished || user.Role != Role.Participant)
                    ? $"{auction.SignedBy}, {signed.Irish()}"
                    : null
            )
        );
        var terms = silent is null
            ? Html.Empty
            : Html.Of(
                $"""
                {Section(
                    "Demand",
                    $"{MarketChart.Public(PublicTerms.Of(silent), null)}{Facts(silent.Zones.Take(MostRows).Select(zone => ($"Minimum in {zone.Name}", (string?)$"{zone.Minimum}")))}"
                )}
                {PublicSections.Terms(PublicTerms.Of(silent), withSeed: false)}
                """
            );
        return context.Show("Overview", $"{notice}{own}{Section("Timetable", timetable)}{terms}", auction);
    }

    public static IResult Invite(User user, long id, HttpContext context, Invitations invitations)
    {
        var participant = context.Field("participant");
        var (invited, token) = invitations.Invite(
            user,
            id,
            participant.Length == 0 ? Role.Monitor : Role.Participant,
            context.Field("name"),
            participant
        );
        var message =
            $"Send this link to {invited.Name} alone. It is shown only now, works once, and expires in {Accounts.Life(TokenKind.Link).Days} days.";
        return Overview(user, id, context, AccountPages.Secret(message, AccountPages.Link(context, token)));
    }

    public static IResult Audit(User user, long id, HttpContext context, Invitations invitations, Catalogue catalogue)
    {
        var entries = invitations.Log(user, id);
        var breaks = AuditLog.Breaks(entries).ToList();
        return context.Show(
            "Audit log",
            $"""
            {(breaks.Count == 0 ? Layout.Good($"The chain of {entries.Count:N0} entries is whole. Note its last hash, to show later that nothing was cut or rewritten: {entries[^1].Hash}") : Layout.Alert("The chain is broken.", breaks))}
            {Table<AuditEntry>(
                "Audit log, latest first",
                [.. entries.AsEnumerable().Reverse()],
                Text<AuditEntry>("When", entry => DateTimeOffset.Parse(entry.At, null).Irish()),
                Text<AuditEntry>("Who", entry => entry.Actor),
                Text<AuditEntry>("What", entry => entry.Action),
                new("Detail", entry => $"<code>{entry.Detail}</code>"))}
            """,
            catalogue.Get(user, id)
        );
    }

    private static Html Auctions(string heading, List<AuctionRecord> auctions, Func<AuctionRecord, string> link) =>
        Section(
            heading,
            auctions.Count == 0
                ? Note("None yet.")
                : Table<AuctionRecord>(
                    heading,
                    auctions,
                    new("Auction", auction => $"<a href=\"{link(auction)}\">{auction.Name}</a>"),
                    Text<AuctionRecord>("Kind", auction => auction.Kind.Word()),
                    Text<AuctionRecord>("State", auction => auction.State.Word()),
                    Text<AuctionRecord>("Gate closure", auction => auction.ClosesAt?.Irish())
                )
        );

    private static Html ForMonitor(HttpContext context, User user, AuctionRecord auction) =>
        $"""
        {(auction.State < AuctionState.Closed ? Layout.Caution("Offers are sealed until the gate closes. After that you see everything.") : ClearingPanel.ForMonitor(context, auction))}
        {Html.If(auction.IsPublishable, Section("Check and sign off", $"""
            <p>Read the <a href="{auction.Path("/results")}">results</a>, or <a href="{auction.Path("/bundle.zip")}">download the auction's folder</a>, unzip it and check it offline:</p>
            <pre>crm-auction verify FOLDER FOLDER/results.json
            crm-auction service audit FOLDER/audit.jsonl</pre>
            {(auction.SignedAt is null ? context.Form(auction.Path("/sign-off"), Forms.Button("Sign off the result")) : Layout.Good("The result is signed off."))}
            """))}
        {OperatorForms.People(context, user, auction)}
        """;

    private static Html ForParticipant(HttpContext context, User user, AuctionRecord auction) =>
        auction.State switch
        {
            AuctionState.Draft => Layout.Caution(
                "The auction has not opened yet. Its parameters and your units will be here when it does."
            ),
            AuctionState.Open => $"""
                {OfferPages.Standing(context.Service<Bidding>().PositionOf(user, auction.Id), auction)}
                <p class="row"><a class="button" href="{auction.Path(
                    "/offers"
                )}">Enter or change your offers</a> <a class="button quiet" href="{auction.Path(
                    "/practice"
                )}">Practise against invented rivals</a></p>
                """,
            AuctionState.Closed => Layout.Caution(
                "The gate has closed. The results will be here once the operator publishes them."
            ),
            _ =>
                $"<p class=\"row\"><a class=\"button\" href=\"{auction.Path("/results")}\">See the {auction.State.Word()} results and your awards</a></p>",
        };
}
