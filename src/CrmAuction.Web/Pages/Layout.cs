using CrmAuction.Core.Input;
using CrmAuction.Files.Times;
using CrmAuction.Reports.Pages;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages;

/// <summary>What every page of the service has around it.</summary>
internal static class Layout
{
    public static IResult Show(
        this HttpContext context,
        string title,
        Html body,
        AuctionRecord? auction = null,
        int status = StatusCodes.Status200OK
    )
    {
        var user = context.Features.Get<User>();
        var who = user is null
            ? Html.Empty
            : Html.Of(
                $"<a href=\"/account\">{user.Name}{(user.Role == Role.Operator ? "" : $" · {user.Participant ?? "monitor"}")}</a>"
            );
        var page = Html.Of(
            $"""
            <!doctype html>
            <html lang="en-IE">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title} · crm-auction</title>
            <link rel="stylesheet" href="/site.css">
            <script src="/site.js" defer></script>
            </head>
            <body>
            <a class="skip" href="#content">Skip to the content</a>
            <header class="top"><a href="/"><b>crm-auction</b></a>{who}</header>
            <main>
            {(auction is null ? null : Heading(context, auction, user))}
            <div id="content" tabindex="-1">{Html.If(auction is null, $"<h1>{title}</h1>")}{body}</div>
            </main>
            </body>
            </html>

            """
        );
        return Results.Content(page.ToString(), "text/html; charset=utf-8", statusCode: status);
    }

    public static IResult Refused(HttpContext context, Refusal refusal, IReadOnlyList<Fault> faults) =>
        context.Show(
            refusal.Status switch
            {
                401 => "Sign in first",
                403 => "Not for your role",
                404 => "Not found",
                409 => "Not at this stage",
                429 => "Too many requests",
                >= 500 => "The service failed",
                _ => "Refused",
            },
            $"{Alert(refusal.Message, faults.Select(fault => $"{fault}"))}<p>Use your browser's Back button, or go to the <a href=\"/\">start page</a>.</p>",
            status: refusal.Status
        );

    public static Html Alert(string message, IEnumerable<string>? details = null) =>
        Box("alert", "alert", message, details);

    public static Html Good(string message, IEnumerable<string>? details = null) =>
        Box("good", "status", message, details);

    public static Html Caution(string message, IEnumerable<string>? details = null) =>
        Box("caution", "status", message, details);

    /// <summary>For example "Fri 15 Dec 2017, 12:00:00 Irish time".</summary>
    public static string Irish(this DateTimeOffset moment) =>
        $"{IrishTime.Of(moment):ddd d MMM yyyy, HH:mm:ss} Irish time";

    public static string Path(this AuctionRecord auction, string page = "") => $"/auctions/{auction.Id}{page}";

    private static Html Box(string look, string role, string message, IEnumerable<string>? details) =>
        $"<div class=\"{look}\" role=\"{role}\"><p>{message}</p>{(details?.Take(200).ToList() is { Count: > 0 } items ? Page.List(items) : null)}</div>";

    private static Html Heading(HttpContext context, AuctionRecord auction, User? user)
    {
        var (inside, closed, open) = (
            user?.Role is Role.Operator or Role.Monitor,
            auction.State >= AuctionState.Closed,
            auction.State >= AuctionState.Open
        );
        (string Name, string Page, bool Shown)[] pages =
        [
            ("Overview", "", true),
            ("Your offers", "/offers", !inside && open),
            ("Practice", "/practice", open),
            ("Results", "/results", inside ? auction.HasResult : auction.IsPublished),
            ("What if", "/what-if", inside && closed),
            ("Audit log", "/audit", inside),
        ];
        var tabs = Html.Each(pages.Where(page => page.Shown), page =>
            $"<a href=\"{auction.Path(page.Page)}\"{Html.If(context.Request.Path == auction.Path(page.Page), $" aria-current=\"page\"")}>{page.Name}</a>"
        );
        var state = auction.State switch
        {
            AuctionState.Draft => "draft",
            AuctionState.Open => $"open until {auction.ClosesAt?.Irish()}",
            AuctionState.Closed => "gate closed",
            var published => $"{published.Word()} results",
        };
        var member = user?.Role == Role.Operator || user?.Auction == auction.Id;
        var proof =
            auction.IsPublished && auction.OnlyProofBy is not null ? " · on one proof, accepted by the monitor" : "";
        return $"<p class=\"label\">{auction.Kind.Word()} auction · {state}{proof}</p><h1>{auction.Name}</h1>{Html.If(member, $"<nav class=\"tabs\" aria-label=\"This auction\">{tabs}</nav>")}";
    }
}
