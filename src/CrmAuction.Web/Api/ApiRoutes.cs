using CrmAuction.Files.Results;
using CrmAuction.Studies.Explaining;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Pages;

namespace CrmAuction.Web.Api;

/// <summary>The JSON API. Who may do what is decided behind it, in the same code as for the pages.</summary>
internal static class ApiRoutes
{
    public const string Prefix = "/api/v1";
    private const string Workbook = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public static void Map(RouteGroupBuilder api)
    {
        MapAccess(api.MapGroup("").WithTags("Access"));
        api.MapGet("/results", (Catalogue catalogue) =>
                catalogue.List(null).Select(auction => AuctionView.Of(auction, null))
            )
            .WithTags("Public")
            .WithSummary("Real auctions with published results. Needs no token.");
        api.MapGet("/results/{id:long}", (long id, Outcomes outcomes) => PublicResultsView.Of(outcomes.Public(id)))
            .WithTags("Public")
            .WithSummary("Public results. Needs no token.");
        api.MapGet("/auctions", (User user, Catalogue catalogue) =>
                catalogue.List(user).Select(auction => AuctionView.Of(auction, user))
            )
            .WithTags("Auction")
            .WithSummary("Your auctions.");
        api.MapPost("/auctions", (User user, AuctionRequest asked, Preparation preparation, Catalogue catalogue) =>
                AuctionView.Of(catalogue.Get(user, preparation.Create(user, asked.Name, asked.Kind)), user)
            )
            .WithTags("Operator")
            .WithSummary("Begin a draft.");

        var auction = api.MapGroup("/auctions/{id:long}");
        auction
            .MapGet("", (User user, long id, Catalogue catalogue, RunningClearings clearings) =>
                AuctionView.Of(catalogue.Get(user, id), user, clearings.Of(id))
            )
            .WithTags("Auction")
            .WithSummary("Its state and times, and the progress of a running clearing.");
        auction
            .MapGet("/terms", (User user, long id, Catalogue catalogue) =>
                TermsView.Of(catalogue.Published(user, catalogue.Get(user, id)))
            )
            .WithTags("Auction")
            .WithSummary("The published parameters and curve.");
        MapOperator(auction.MapGroup("").WithTags("Operator"));
        MapParticipant(auction.MapGroup("").WithTags("Participant"));
        MapOversight(auction.MapGroup("").WithTags("Operator and monitor"));
        MapQuestions(auction.MapGroup("/practice").WithTags("Practice"), Stage.Practice);
        MapQuestions(auction.MapGroup("").WithTags("Operator and monitor"), Stage.Official);
    }

    private static void MapAccess(RouteGroupBuilder api)
    {
        api.MapPost("/sign-in", (SignInRequest asked, Accounts accounts) =>
                accounts.Redeem(asked.Link.Split('/')[^1], TokenKind.Api)
            )
            .WithSummary("Trade a one-time sign-in link for a bearer token. Needs no token.");
        api.MapGet("/me", (User user) => user).WithSummary("Who you are.");
        api.MapPost("/me/tokens", (User user, Accounts accounts) => accounts.IssueOwn(user, TokenKind.Api))
            .WithSummary("Another bearer token for yourself.");
        api.MapPost("/me/links", (User user, HttpContext context, Accounts accounts) =>
                LinkView.Of(context, accounts.IssueOwn(user, TokenKind.Link))
            )
            .WithSummary("A sign-in link for yourself.");
        api.MapDelete("/me/tokens", (User user, HttpContext context, Accounts accounts) =>
                accounts.RevokeOthers(user, context.Token())
            )
            .WithSummary("Revoke all your links, sessions and tokens but this one.");
        api.MapPost("/sign-out", (User _, HttpContext context, Accounts accounts) => accounts.SignOut(context.Token()))
            .WithSummary("Revoke this token.");
    }

    private static void MapOperator(RouteGroupBuilder auction)
    {
        auction
            .MapPut("", (User user, long id, AuctionRequest asked, Preparation preparation) =>
                preparation.Describe(user, id, asked.Name, asked.Kind)
            )
            .WithSummary("Rename a draft, or mark it real or mock.");
        auction
            .MapPut(
                "/parameters",
                async (User user, long id, HttpRequest request, Preparation preparation, Catalogue catalogue) =>
                {
                    preparation.Upload(user, id, await request.Body("auction", ".json"), null);
                    return SetupView.Of(catalogue.SetupOf(catalogue.Get(user, id)));
                }
            )
            .Accepts<Stream>("application/json", "*/*")
            .WithSummary("Upload auction.json. The answer lists the faults of both files.");
        auction
            .MapPut(
                "/register",
                async (User user, long id, HttpRequest request, Preparation preparation, Catalogue catalogue) =>
                {
                    preparation.Upload(user, id, null, await request.Body("units"));
                    return SetupView.Of(catalogue.SetupOf(catalogue.Get(user, id)));
                }
            )
            .Accepts<Stream>("text/csv", Workbook, "*/*")
            .WithSummary("Upload the units. The answer lists the faults of both files.");
        auction
            .MapPut("/times", (User user, long id, TimesRequest asked, Preparation preparation) =>
                preparation.Schedule(user, id, TimesRequest.Moment(asked.OpensAt), TimesRequest.Moment(asked.ClosesAt))
            )
            .WithSummary("Set opening and gate closure. Null means now.");
        auction
            .MapPost(
                "/invitations",
                (User user, long id, InvitationRequest asked, Invitations invitations, HttpContext context) =>
                    invitations.Invite(user, id, asked.Role, asked.Name, asked.Participant) is var (invited, token)
                        ? new InvitationView(invited, AccountPages.Link(context, token), token)
                        : null
            )
            .WithSummary("Invite a participant or a monitor.");
        auction
            .MapDelete("/invitations/{invited:long}", (User user, long id, long invited, Invitations invitations) =>
                invitations.Revoke(user, id, invited)
            )
            .WithSummary("Revoke an invitation.");
        auction
            .MapPost("/clearing", (User user, long id, ClearingRequest asked, Outcomes outcomes) =>
                outcomes.RunAgain(user, id, asked.TimeLimitSeconds)
            )
            .WithSummary("Clear again, with more time.");
        auction
            .MapDelete("/clearing", (User user, long id, Outcomes outcomes) => outcomes.StopClearing(user, id))
            .WithSummary("Stop the clearing. A finished first proof is kept.");
        auction
            .MapPost("/publication", (User user, long id, PublicationRequest asked, Outcomes outcomes) =>
                outcomes.Publish(user, id, asked.Stage)
            )
            .WithSummary("Publish provisional, then final, results.");
    }

    private static void MapParticipant(RouteGroupBuilder auction)
    {
        auction
            .MapGet("/offers", (User user, long id, Bidding bidding) => PositionView.Of(bidding.PositionOf(user, id)))
            .WithSummary("Your units, caps, default offers, offers and receipts.");
        auction
            .MapPut("/offers", async (User user, long id, HttpRequest request, Bidding bidding) =>
                bidding.Submit(user, id, await request.Offers())
            )
            .TakesOffers()
            .WithSummary("Replace all your offers, as JSON, CSV or a workbook. The answer is your receipt.");
        auction
            .MapPost("/offers/check", async (User user, long id, HttpRequest request, Bidding bidding) =>
                CheckView.Of(bidding.Check(user, id, await request.Offers()))
            )
            .TakesOffers()
            .WithSummary("Check offers without submitting them.");
        auction
            .MapPut("/practice/offers", async (User user, long id, HttpRequest request, Rehearsal rehearsal) =>
                rehearsal.SetPracticeOffers(user, id, await request.Offers())
            )
            .TakesOffers()
            .WithSummary("Set the offers to practise with. They are not submitted.");
        auction
            .MapGet("/awards", (User user, long id, Outcomes outcomes) =>
                PublicResultsView.For(outcomes.ForParticipant(user, id), user)
            )
            .WithSummary("The public results, and your own awards with their reasons.");
    }

    private static void MapOversight(RouteGroupBuilder auction)
    {
        auction
            .MapGet("/invitations", (User user, long id, Invitations invitations) => invitations.List(user, id))
            .WithSummary("Who is invited.");
        auction
            .MapGet("/receipts", (User user, long id, Bidding bidding) => bidding.Standing(user, id))
            .WithSummary("Who has offered and when, but not what.");
        auction
            .MapGet("/audit", (User user, long id, Invitations invitations) => invitations.Log(user, id))
            .WithSummary("The audit log.");
        auction
            .MapGet("/results", (User user, long id, Outcomes outcomes) => Documents.Of(outcomes.Full(user, id)))
            .Produces<ResultsDocument>()
            .WithSummary("results.json, once it is proved.");
        auction
            .MapGet("/bundle", PageRoutes.Bundle)
            .Produces<Stream>(contentType: "application/zip")
            .WithSummary(
                "The offers from gate closure on, and the result once there is one: the folder for crm-auction verify, zipped."
            );
        auction
            .MapPost("/acceptance", (User user, long id, AcceptanceRequest asked, Outcomes outcomes) =>
                outcomes.AcceptSingleProof(user, id, asked.Reason)
            )
            .WithSummary("The monitor accepts a result that only one engine proved.");
        auction
            .MapPost("/sign-off", (User user, long id, Outcomes outcomes) => outcomes.SignOff(user, id))
            .WithSummary("The monitor signs the result off.");
    }

    private static void MapQuestions(RouteGroupBuilder auction, Stage stage)
    {
        auction
            .MapPost(
                "/what-if",
                async (User user, long id, WhatIfRequest asked, Rehearsal rehearsal, CancellationToken abandoned) =>
                    Documents.Of(
                        (await rehearsal.Clear(user, id, stage, asked.Rivals, asked.Changes(), abandoned)).After
                    )
            )
            .Produces<ResultsDocument>()
            .WithSummary("Clear with any changes to the parameters. Nothing is stored.");
        auction
            .MapGet(
                "/explanation",
                async (
                    User user,
                    long id,
                    string unit,
                    long? rivals,
                    Rehearsal rehearsal,
                    CancellationToken abandoned
                ) =>
                    Documents.Of(
                        ExplanationJson.Of(await rehearsal.Explain(user, id, stage, rivals ?? 1, unit, abandoned))
                    )
            )
            .WithSummary(
                stage == Stage.Official
                    ? "Why a unit won or lost. For the monitor alone."
                    : "Why a unit won or lost in practice."
            );
    }

    private static RouteHandlerBuilder TakesOffers(this RouteHandlerBuilder route) =>
        route.Accepts<StepView[]>("application/json", "text/csv", Workbook, "*/*");
}
