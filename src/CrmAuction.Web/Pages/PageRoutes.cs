using CrmAuction.Web.Access;
using CrmAuction.Web.Api;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Pages.Account;
using CrmAuction.Web.Pages.Audit;
using CrmAuction.Web.Pages.Home;
using CrmAuction.Web.Pages.Offers;
using CrmAuction.Web.Pages.Overview;
using CrmAuction.Web.Pages.Practice;
using CrmAuction.Web.Pages.Questions;
using CrmAuction.Web.Pages.Result;

namespace CrmAuction.Web.Pages;

/// <summary>
/// The pages, by who may use them. A form that succeeds sends the browser on to a page that is safe to reload.
/// </summary>
internal static class PageRoutes
{
    private const string OneAuction = "/auctions/{id:long}";

    public static void Map(RouteGroupBuilder site)
    {
        MapForAnyone(site.MapGroup("").AllowAnonymous());
        site.MapGet("/account", AccountHandlers.Show).RequireAuthorization(Policies.SignedIn);
        site.MapPost("/account", AccountHandlers.Change).RequireAuthorization(Policies.SignedIn);
        site.MapPost("/auctions", HomeHandlers.CreateDraft).RequireAuthorization(Policies.Operator);

        MapForEveryRole(site.MapGroup(OneAuction).RequireAuthorization(Policies.SignedIn));
        MapForParticipant(site.MapGroup(OneAuction).RequireAuthorization(Policies.Participant));
        MapForOperator(site.MapGroup(OneAuction).RequireAuthorization(Policies.Operator));
        MapForMonitor(site.MapGroup(OneAuction).RequireAuthorization(Policies.Monitor));
        MapForOperatorOrMonitor(site.MapGroup(OneAuction).RequireAuthorization(Policies.OperatorOrMonitor));
    }

    private static void MapForAnyone(RouteGroupBuilder site)
    {
        site.MapGet("/site.css", AssetHandlers.StyleSheet);
        site.MapGet("/site.js", AssetHandlers.Script);
        site.MapGet("/favicon.ico", Results.NoContent);
        site.MapGet("/", HomeHandlers.Show);
        site.MapGet("/results/{id:long}", ResultHandlers.ShowPublic);
        site.MapGet("/sign-in/{token}", SignInHandlers.Show);
        site.MapPost("/sign-in/{token}", SignInHandlers.SignIn);
    }

    private static void MapForEveryRole(RouteGroupBuilder auction)
    {
        var practice = new QuestionHandlers(Stage.Practice);
        auction.MapGet("", OverviewHandlers.Show);
        auction.MapGet("/results", ResultHandlers.Show);
        auction.MapGet("/practice", PracticeHandlers.Show);
        auction.MapGet("/practice/what-if", practice.ShowWhatIf);
        auction.MapGet("/practice/explanation", practice.Explain);
    }

    private static void MapForParticipant(RouteGroupBuilder auction)
    {
        auction.MapGet("/offers", OfferHandlers.Show);
        auction.MapPost("/offers", OfferHandlers.CheckOrSubmit);
        auction.MapGet("/offers.csv", OfferHandlers.Download);
        auction.MapPost("/practice", PracticeHandlers.SetOffers);
    }

    private static void MapForOperator(RouteGroupBuilder auction)
    {
        auction.MapPost("/description", OverviewHandlers.Describe);
        auction.MapPost("/files", OverviewHandlers.UploadFiles);
        auction.MapPost("/times", OverviewHandlers.SetTimes);
        auction.MapPost("/invitations", OverviewHandlers.Invite);
        auction.MapPost("/revocation", OverviewHandlers.Revoke);
        auction.MapPost("/clearing", OverviewHandlers.ClearAgain);
        auction.MapPost("/clearing/stop", OverviewHandlers.StopClearing);
        auction.MapPost("/publication", OverviewHandlers.Publish);
    }

    private static void MapForMonitor(RouteGroupBuilder auction)
    {
        var official = new QuestionHandlers(Stage.Official);
        auction.MapPost("/acceptance", OverviewHandlers.AcceptSingleProof);
        auction.MapPost("/sign-off", OverviewHandlers.SignOff);
        auction.MapGet("/explanation", official.Explain).RequireAuthorization(Policies.AuctionMember);
    }

    private static void MapForOperatorOrMonitor(RouteGroupBuilder auction)
    {
        var official = new QuestionHandlers(Stage.Official);
        auction.MapGet("/audit", AuditHandlers.Show);
        auction.MapGet("/bundle.zip", OversightEndpoints.DownloadBundle);
        auction.MapGet("/what-if", official.ShowWhatIf).RequireAuthorization(Policies.AuctionMember);
    }
}
