using CrmAuction.Core.Input;
using CrmAuction.Reports.Pages;
using CrmAuction.Web.Auctions;
using static CrmAuction.Web.Pages.Forms;

namespace CrmAuction.Web.Pages;

/// <summary>How the official clearing stands, and what the operator and the monitor can do about it.</summary>
internal static class ClearingPanel
{
    public static Html ForOperator(HttpContext context, AuctionRecord auction)
    {
        var seconds = Math.Min(Outcomes.MostSeconds, auction.SolveSeconds * 4);
        var again = Html.Of(
            $"{Input("Seconds for each proof", "seconds", "number", $"{seconds}")}{Button("Clear again")}"
        );
        var action =
            auction.IsClearing ? context.Form(auction.Path("/clearing/stop"), Button("Stop the clearing", quiet: true))
            : auction.IsPublishable ? Html.Empty
            : context.Form(auction.Path("/clearing"), again);
        return $"{State(context, auction)}{action}";
    }

    public static Html ForMonitor(HttpContext context, AuctionRecord auction)
    {
        var download = auction.Path("/bundle.zip");
        var fields = Html.Of($"{Input("Your reason, for the audit log", "reason")}{Button("Accept the single proof")}");
        var acceptance = Page.Section(
            "Accept one proof",
            $"""
            <p>Read the <a href="{auction.Path(
                "/results"
            )}">results</a>, or <a href="{download}">download the auction's folder</a> and seek the second proof offline.
            If you accept, the result can be published, and its pages will say that it rests on one proof.</p>
            {context.Form(auction.Path("/acceptance"), fields)}
            """
        );
        var offers = Html.Of($"<p>You can already <a href=\"{download}\">download the offers</a>.</p>");
        return $"{State(context, auction)}{Html.If(auction.AwaitsAcceptance, acceptance)}{Html.If(!auction.HasResult, offers)}";
    }

    private static Html State(HttpContext context, AuctionRecord auction) =>
        auction switch
        {
            { IsClearing: true } =>
                $"<div data-reload>{Running(context.Service<RunningClearings>().Of(auction.Id))}</div>",
            { Solve: SolveState.Confirmed } => Layout.Good(auction.SolveNote ?? ""),
            { Solve: SolveState.Accepted } => Layout.Caution(auction.SolveNote ?? ""),
            { AwaitsAcceptance: true } => Layout.Alert(
                $"{auction.SolveNote} It cannot be published until it is cleared again or a monitor accepts it."
            ),
            _ => Layout.Alert(
                $"The result is {auction.Solve.Word().Replace('-', ' ')}, so it cannot be published. {auction.SolveNote}"
            ),
        };

    private static Html Running(RunningClearing? running)
    {
        const string Message =
            "The gate has closed, and the auction is being cleared. This page reloads until that is done.";
        if (running is null)
        {
            return Layout.Caution(Message);
        }

        var phase =
            running.Phase == ClearingPhase.Proving
                ? "Seeking the first proof"
                : "Proved once; seeking the second proof";
        return Layout.Caution(
            Message,
            [$"{phase}, after {Math.Floor(running.Elapsed.TotalSeconds):N0} s", $"{running.Watch}"]
        );
    }
}
