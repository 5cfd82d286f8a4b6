using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using static CrmAuction.Reports.Pages.Page;
using static CrmAuction.Web.Pages.Forms;

namespace CrmAuction.Web.Pages;

/// <summary>What the operator can do at each stage.</summary>
internal static class OperatorForms
{
    private static readonly (string, string)[] Kinds =
    [
        ("mock", "Mock: results are never public"),
        ("real", "Real: results become public"),
    ];

    public static Html NewAuction(HttpContext context) =>
        Section(
            "New auction",
            context.Form(
                "/auctions",
                $"{Input("Name", "name")}{Select("Kind", "kind", Kinds)}{Button("Create a draft")}"
            )
        );

    public static Html For(HttpContext context, User user, AuctionRecord auction) =>
        auction.State switch
        {
            AuctionState.Draft => $"{Draft(context, auction)}{People(context, user, auction)}",
            AuctionState.Open =>
                $"{Layout.Caution("The auction is open. Its parameters are frozen, and offers are sealed from you until the gate closes.")}{People(context, user, auction)}{Gate(context, auction)}",
            _ =>
                $"{ClearingPanel.ForOperator(context, auction)}{Publication(context, auction)}{People(context, user, auction)}",
        };

    public static Html People(HttpContext context, User user, AuctionRecord auction)
    {
        var (invited, receipts) = (
            context.Service<Invitations>().List(user, auction.Id),
            context.Service<Bidding>().Standing(user, auction.Id)
        );
        var silent =
            user.Role == Role.Operator || auction.State > AuctionState.Draft
                ? context.Service<Catalogue>().SetupOf(auction).Silent
                : null;
        var participants = silent
            ?.Units.Select(unit => unit.Participant)
            .Distinct()
            .Order(StringComparer.OrdinalIgnoreCase)
            .ToList()
            ?? [];
        var table = WholeTable<User>(
            "Invitations",
            invited,
            [
                Text<User>("For", other => other.Participant ?? "Monitor"),
                Text<User>("Person", other => other.Name),
                Text<User>("Invitation", other => other.RevokedAt is not null ? "revoked"
                    : other.FirstSeenAt is null ? "not used yet"
                    : "in use"),
                Text<User>("Latest offers", other =>
                    other.Participant is null
                        ? ""
                        : receipts.GetValueOrDefault(other.Participant)?.ReceivedAt.Irish() ?? "none"
                ),
                .. user.Role == Role.Operator ? [new Cells<User>("Action", Revoke)] : Array.Empty<Cells<User>>(),
            ]
        );
        var missing = participants
            .Except(
                invited.Where(other => other.RevokedAt is null).Select(other => other.Participant ?? ""),
                Names.Comparer
            )
            .ToList();
        var invite = context.Form(
            auction.Path("/invitations"),
            $"{Select("Invite", "participant", [.. participants.Select(name => (name, name)), ("", "A monitor")])}{Input("Person's name", "name")}{Button("Make an invitation")}"
        );
        return Section(
            "Participants and monitors",
            $"""
            {Html.If(user.Role == Role.Operator, invite)}{Html.If(invited.Count > 0, table)}
            {Html.If(
                missing.Count > 0,
                Note(
                    $"Not invited: {Words.List(missing.Take(30))}{(missing.Count > 30 ? ", and more" : "")}. A participant that stays silent is given default offers."
                )
            )}
            """
        );

        Html Revoke(User other) =>
            Html.If(
                other.RevokedAt is null,
                context.Form(
                    auction.Path("/revocation"),
                    $"<input type=\"hidden\" name=\"user\" value=\"{other.Id}\"><button class=\"quiet small\" aria-label=\"Revoke {other}\">Revoke</button>",
                    "inline"
                )
            );
    }

    private static Html Draft(HttpContext context, AuctionRecord auction)
    {
        var setup = context.Service<Catalogue>().SetupOf(auction);
        var verdict = setup.Silent is { } silent
            ? Layout.Good(
                $"The files are valid: {Words.Count(silent.Units.Count, "unit")} with {silent.Units.Total(unit => unit.Size)}, in {Words.Count(silent.Zones.Count, "zone")}."
            )
            : Layout.Alert("The auction cannot open until these are mended:", setup.Faults.Select(fault => $"{fault}"));
        var times = context.Form(
            auction.Path("/times"),
            $"""
            {Input(
                "Opening, Irish time (empty for now)",
                "opens",
                "datetime-local",
                auction.OpensAt.InField(),
                required: false
            )}
            {Input("Gate closure, Irish time", "closes", "datetime-local", auction.ClosesAt.InField())}{Button(
                "Set the times"
            )}
            """
        );
        return $"""
            {Section("1. Parameters and register", $"""
                {verdict}{Html.If(setup.Warnings.Count > 0, Layout.Caution("Check these too:", setup.Warnings.Select(warning => $"{warning}")))}
                {context.Form(auction.Path("/files"), $"{Input("Parameters (auction.json)", "parameters", "file", required: false)}{Input("Register (units, as CSV or .xlsx)", "register", "file", required: false)}{Button("Upload")}")}
                {Note("\"crm-auction init\" writes examples of both. Uploading clears any times that were set.")}
                """)}
            {Section("2. Name and kind", context.Form(auction.Path("/description"), $"{Input("Name", "name", value: auction.Name)}{Select("Kind", "kind", Kinds, auction.Kind.Word())}{Button("Save", quiet: true)}"))}
            {Section("3. Opening and gate closure", setup.Silent is null ? Note("Upload valid files first.") : Html.Of($"<p>The files, the name and the kind freeze at opening.</p>{times}"))}
            """;
    }

    private static Html Gate(HttpContext context, AuctionRecord auction) =>
        Section(
            "Gate closure",
            $"""
        {context.Form(auction.Path("/times"), $"{Input("Gate closure, Irish time", "closes", "datetime-local", auction.ClosesAt.InField())}{Button("Move gate closure", quiet: true)}")}
        {(auction.Kind == AuctionKind.Mock
            ? context.Form(auction.Path("/times"), $"<label class=\"tick\"><input type=\"checkbox\" required> I know that the gate cannot be opened again</label>{Button("Close the gate now")}")
            : Note("In a real auction it can only be put later."))}
        """
        );

    private static Html Publication(HttpContext context, AuctionRecord auction) =>
        auction switch
        {
            { IsPublishable: false } => Html.Empty,
            _ => Section(
                "Publication",
                $"""
            <p>Read the <a href="{auction.Path("/results")}">results</a> first. {(auction.Kind == AuctionKind.Mock ? "Only those invited will see them." : "Anyone will be able to see the public part.")}</p>
            {auction switch
        {
            { State: AuctionState.Closed } => context.Form(auction.Path("/publication"), Button("Publish provisional results", "provisional")),
            { State: AuctionState.Final } => Layout.Good("The results are final."),
            { SignedAt: null } => Layout.Caution("Provisional results are out. A monitor must sign off before they can be made final."),
            _ => context.Form(auction.Path("/publication"), Button("Publish final results", "final")),
        }}
            """
            ),
        };
}
