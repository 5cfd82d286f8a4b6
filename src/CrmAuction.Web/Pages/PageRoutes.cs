using CrmAuction.Web.Access;
using CrmAuction.Web.Access.Company;
using CrmAuction.Web.Api;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Evidence;
using CrmAuction.Web.Pages.Account;
using CrmAuction.Web.Pages.Audit;
using CrmAuction.Web.Pages.Home;
using CrmAuction.Web.Pages.Members;
using CrmAuction.Web.Pages.Offers;
using CrmAuction.Web.Pages.Overview;
using CrmAuction.Web.Pages.Practice;
using CrmAuction.Web.Pages.Questions;
using CrmAuction.Web.Pages.Register;
using CrmAuction.Web.Pages.Result;
using CrmAuction.Web.Pages.Status;
using Microsoft.AspNetCore.Authorization;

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
        MapForOperatorOfService(site.MapGroup("").RequireAuthorization(Policies.Operator));

        MapForEveryRole(Auction(Policies.SignedIn));
        MapForParticipant(Auction(Policies.Participant));
        MapForOperator(Auction(Policies.Operator));
        MapForMonitor(Auction(Policies.Monitor));
        MapForOperatorOrMonitor(Auction(Policies.OperatorOrMonitor));
        MapForInviters(Auction(Policies.OperatorOrParticipant));
        MapForApprovers(Auction(Policies.ParticipantOrMonitor));

        RouteGroupBuilder Auction(AuthorizationPolicy policy) => site.MapGroup(OneAuction).RequireAuthorization(policy);
    }

    private static void MapForAnyone(RouteGroupBuilder site)
    {
        site.MapGet("/site.css", AssetHandlers.StyleSheet);
        site.MapGet("/site.js", AssetHandlers.Script);
        site.MapGet("/favicon.ico", Results.NoContent);
        site.MapGet("/", HomeHandlers.Show);
        site.MapGet("/results/{id:long}", ResultHandlers.ShowPublic);
        site.MapGet("/results/{id:long}/results.json", ResultDownloads.DownloadPublicJson);
        site.MapGet("/results/{id:long}/results.xlsx", ResultDownloads.DownloadPublicWorkbook);
        site.MapGet("/results/{id:long}/awards.csv", ResultDownloads.DownloadPublicCsv);
        site.MapGet("/sign-in/{token}", SignInHandlers.Show);
        site.MapPost("/sign-in/{token}", SignInHandlers.SignIn);
        site.MapPost(CompanySignIn.Path, CompanySignInHandlers.Begin);
        site.MapGet(CompanySignIn.CallbackPath, CompanySignInHandlers.Finish);
    }

    private static void MapForEveryRole(RouteGroupBuilder auction)
    {
        var practice = new QuestionHandlers(Stage.Practice);
        auction.MapGet("", OverviewHandlers.Show);
        auction.MapGet("/status", StatusHandlers.Show);
        auction.MapGet("/people", PeopleHandlers.Show);
        auction.MapGet("/results", ResultHandlers.Show);
        auction.MapGet("/practice", PracticeHandlers.Show);
        auction.MapGet("/practice/what-if", practice.ShowWhatIf);
        auction.MapGet("/practice/explanation", practice.Explain);
    }

    private static void MapForParticipant(RouteGroupBuilder auction)
    {
        auction.MapGet("/offers", OfferHandlers.Show);
        auction.MapPost("/offers", OfferHandlers.ReviewOrSubmit);
        auction.MapGet("/offers.csv", OfferHandlers.Download);
        auction.MapGet("/receipts/{hash}", OfferHandlers.DownloadReceipt);
        auction.MapGet("/awards.json", ResultDownloads.DownloadOwnJson);
        auction.MapGet("/awards.xlsx", ResultDownloads.DownloadOwnWorkbook);
        auction.MapGet("/awards.csv", ResultDownloads.DownloadOwnCsv);
        auction.MapPost("/colleagues", PeopleHandlers.Admit);
        auction.MapPost("/practice", PracticeHandlers.SetOffers);
        auction.MapGet("/practice/what-to-offer", WhatToOfferHandlers.Show);
        auction.MapPost("/practice/what-to-offer", WhatToOfferHandlers.Answer);
    }

    private static void MapForOperatorOfService(RouteGroupBuilder site)
    {
        site.MapPost("/auctions", HomeHandlers.CreateDraft);
        site.MapGet("/operators", OperatorsHandlers.Show);
        site.MapPost("/operators", OperatorsHandlers.Invite);
        site.MapPost("/operators/removal", OperatorsHandlers.Remove);
    }

    private static void MapForOperator(RouteGroupBuilder auction)
    {
        auction.MapPost("/description", OperatorHandlers.Describe);
        auction.MapPost("/files", OperatorHandlers.UploadFiles);
        auction.MapPost("/times", OperatorHandlers.SetTimes);
        auction.MapPost("/notices", OperatorHandlers.PostNotice);
        auction.MapPost("/reopening", OperatorHandlers.ProposeReopening);
        auction.MapPost("/release", OperatorHandlers.ProposeRelease);
        auction.MapPost("/clearing", OperatorHandlers.ClearAgain);
        auction.MapPost("/clearing/stop", OperatorHandlers.StopClearing);
        auction.MapPost("/publication", OperatorHandlers.Publish);
        auction.MapPost("/cancellation", OperatorHandlers.Cancel);
        auction.MapPost("/copy", OperatorHandlers.Copy);
        auction.MapPost("/invitations", PeopleHandlers.Invite);
        auction.MapPost("/invitations/all", PeopleHandlers.InviteAll);
        auction.MapGet("/links.csv", PeopleHandlers.DownloadLinks);
    }

    private static void MapForInviters(RouteGroupBuilder auction)
    {
        auction.MapPost("/revocation", PeopleHandlers.Revoke);
        auction.MapPost("/renewal", PeopleHandlers.Renew);
    }

    private static void MapForApprovers(RouteGroupBuilder auction)
    {
        auction.MapPost("/proposals/{proposal:long}/approval", DecisionHandlers.Approve);
        auction.MapPost("/proposals/{proposal:long}/refusal", DecisionHandlers.Refuse);
    }

    private static void MapForMonitor(RouteGroupBuilder auction)
    {
        var official = new QuestionHandlers(Stage.Official);
        auction.MapPost("/acceptance", DecisionHandlers.AcceptSingleProof);
        auction.MapPost("/sign-off", DecisionHandlers.SignOff);
        auction.MapPost("/objections", DecisionHandlers.Object);
        auction.MapGet("/explanation", official.Explain).RequireAuthorization(Policies.AuctionMember);
    }

    private static void MapForOperatorOrMonitor(RouteGroupBuilder auction)
    {
        var official = new QuestionHandlers(Stage.Official);
        auction.MapGet("/register", RegisterHandlers.Show);
        auction.MapGet("/register.csv", OversightEndpoints.DownloadRegister);
        auction.MapGet("/audit", AuditHandlers.Show);
        auction.MapGet("/bundle.zip", OversightEndpoints.DownloadBundle);
        auction.MapGet("/what-if", official.ShowWhatIf).RequireAuthorization(Policies.AuctionMember);
    }
}
