using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Files.Auctions;
using CrmAuction.Reports.Pages;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using static CrmAuction.Reports.Pages.Page;
using static CrmAuction.Web.Pages.Forms;

namespace CrmAuction.Web.Pages;

internal static class OfferPages
{
    public static IResult Show(User user, long id, HttpContext context) =>
        Render(user, id, context, Html.Empty, position => OfferForm.Showing(position.Silent, position.Offers ?? []));

    public static IResult Send(User user, long id, HttpContext context, Bidding bidding)
    {
        var position = bidding.PositionOf(user, id);
        var (form, source) = Arriving(context, position, position.Offers ?? []);
        try
        {
            if (context.Field("action") == "submit")
            {
                bidding.Submit(user, id, source);
                return Results.Redirect($"/auctions/{id}/offers");
            }

            var offered = bidding.Check(user, id, source);
            var notice = Layout.Caution(
                "These offers keep the rules, but are NOT submitted yet. They are in the form below: press Submit to send them.",
                [.. offered.Warnings.Select(OfferForm.Describe), .. Defaults(offered)]
            );
            return Render(user, id, context, notice, _ => OfferForm.Showing(position.Silent, offered.Input.Offers));
        }
        catch (InvalidInputException refusal)
        {
            return Render(
                user,
                id,
                context,
                Faults("These offers were NOT submitted. Mend the following:", refusal),
                _ => form,
                StatusCodes.Status422UnprocessableEntity
            );
        }
    }

    /// <summary>The standing offers, or else the default ones, as a file to fill in.</summary>
    public static IResult Download(User user, long id, Bidding bidding) =>
        bidding.PositionOf(user, id) is var position
            ? Results.File(
                OffersTable
                    .Write(position.Offers ?? position.Silent.Steps.Select(step => step.AsOffered()))
                    .AsCsv.ToBytes(),
                "text/csv",
                "offers.csv"
            )
            : Results.Empty;

    /// <returns>The form to show again, and the offers to check: from the file, if the upload form sent one.</returns>
    public static (OfferForm Form, OfferSource Source) Arriving(
        HttpContext context,
        Position position,
        IEnumerable<OfferStep> earlier
    ) =>
        context.Upload("file") is { } file ? (OfferForm.Showing(position.Silent, earlier), OfferSource.File(file))
        : context.Field("typed") == "yes" && OfferForm.Sent(position.Silent, context) is var typed
            ? (typed, typed.AsSource())
        : throw Refusal.Invalid("Choose a file to upload. Nothing was changed.");

    public static Html Faults(string heading, InvalidInputException refusal) =>
        Layout.Alert(heading, refusal.Faults.Concat(refusal.Warnings).Select(OfferForm.Describe));

    public static Html Editor(
        HttpContext context,
        string action,
        OfferForm form,
        Html typedButtons,
        Html fileButtons
    ) =>
        $"""
        {Section("Type them", $"""
            <p>Each unit has up to five steps at different prices. All-or-nothing steps must be its cheapest. Prices are per de-rated kW a year.</p>
            {context.Form(action, $"<input type=\"hidden\" name=\"typed\" value=\"yes\">{form.Render()}<p class=\"row sticky\">{typedButtons}</p>", "offers")}
            """)}
        {Section("Or upload them", $"""
            <p>CSV or .xlsx, with the columns unit, mw, price_per_kw, flexible and years. <a href="{action[..action.LastIndexOf('/')]}/offers.csv">Download a file to start from</a>.</p>
            {context.Form(action, $"{Input("Offers file", "file", "file")}{fileButtons}")}
            """)}
        """;

    public static Html Standing(Position position, AuctionRecord auction)
    {
        if (position.Receipts is not [var receipt, ..])
        {
            return Layout.Caution(
                auction.State == AuctionState.Open
                    ? "You have submitted no offers yet. If you stay silent, these default offers will stand:"
                    : "You submitted no offers, so these default offers stood:",
                position.Silent.Steps.Count == 0
                    ? ["None: none of your units has to offer."]
                    : Defaults(position.Silent)
            );
        }

        var standing = position.Offers is null
            ? null
            : Auction.Create(position.Silent.Input with { Offers = position.Offers });
        return $"""
            {Layout.Good(
                $"Your offers were received and stored. Receipt {receipt.Number}, at {receipt.ReceivedAt.Irish()}.",
                [$"Hash: {receipt.Hash}", .. standing is null ? [] : Defaults(standing)]
            )}
            {Html.If(position.Warnings.Count > 0, Layout.Caution("Check these:", position.Warnings))}
            {Html.If(
                standing is null,
                Layout.Caution(
                    "They were sent under another invitation, and are sealed from this one until the gate closes. If you do not know who sent them, tell the monitor. Submitting replaces them."
                )
            )}
            """;
    }

    private static IEnumerable<string> Defaults(Auction own) =>
        own
            .Steps.Where(step => step.IsDefault)
            .Select(step =>
                $"{step.Unit.Name} has the default offer: {step.Quantity}, flexible, at {step.Price.InBothUnits(step.Unit.Currency)}."
            );

    private static IResult Render(
        User user,
        long id,
        HttpContext context,
        Html notice,
        Func<Position, OfferForm> form,
        int status = StatusCodes.Status200OK
    )
    {
        var (position, auction) = (
            context.Service<Bidding>().PositionOf(user, id),
            context.Service<Catalogue>().Get(user, id)
        );

        // Enter in a field presses the first button, and that must never submit half-typed offers.
        var editor =
            auction.State == AuctionState.Open
                ? Html.Of(
                    $"""
                    <p>Each submission replaces all your earlier offers. You may submit as often as you like until the gate closes.</p>
                    {Editor(
                        context,
                        auction.Path("/offers"),
                        form(position),
                        $"{Button("Check", "check", quiet: true)}{Button("Submit offers", "submit")}",
                        $"{Button("Check the file", "check", quiet: true)}{Button("Submit the file", "submit")}"
                    )}
                    """
                )
                : Section(
                    "Your offers at gate closure",
                    Html.Of($"<fieldset class=\"plain\" disabled>{form(position).Render()}</fieldset>")
                );
        var receipts = Html.If(
            position.Receipts.Count > 1,
            Section(
                "Earlier receipts, now replaced",
                Table<Receipt>(
                    "Earlier receipts",
                    [.. position.Receipts.Skip(1)],
                    Text<Receipt>("Received", r => r.ReceivedAt.Irish()),
                    Number<Receipt>("Number", r => $"{r.Number}"),
                    new("Hash", r => $"<code>{r.Hash}</code>")
                )
            )
        );
        var standing =
            context.Request.Method == HttpMethods.Get
                ? Standing(position, auction)
                : Note(
                    position.Receipts is [var last, ..]
                        ? $"What stands is still receipt {last.Number}, of {last.ReceivedAt.Irish()}."
                        : "Nothing is submitted, so the default offers stand."
                );
        return context.Show("Your offers", $"{notice}{standing}{editor}{receipts}", auction, status);
    }
}
