using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Api;

internal static class ParticipantEndpoints
{
    public static void Map(RouteGroupBuilder auction)
    {
        auction.RequireAuthorization(Policies.Participant);
        auction.MapGet("/offers", GetPosition).WithSummary("Your units, caps, default offers, offers and receipts.");
        auction
            .MapPut("/offers", SubmitOffers)
            .AcceptsOffers()
            .WithSummary("Replace all your offers, as JSON, CSV or a workbook. The answer is your receipt.");
        auction
            .MapPost("/offers/check", CheckOffers)
            .AcceptsOffers()
            .WithSummary("Check offers without submitting them.");
        auction
            .MapPut("/practice/offers", SetPracticeOffers)
            .AcceptsOffers()
            .WithSummary("Set the offers to practise with. They are not submitted.");
        auction.MapGet("/awards", GetAwards).WithSummary("The public results, and your own awards with their reasons.");
    }

    private static PositionView GetPosition(User user, long id, Bidding bidding) =>
        PositionView.Of(bidding.PositionOf(user, id));

    private static async Task<Receipt> SubmitOffers(User user, long id, HttpRequest request, Bidding bidding) =>
        bidding.Submit(user, id, await request.ReadOffers());

    private static async Task<CheckView> CheckOffers(User user, long id, HttpRequest request, Bidding bidding) =>
        CheckView.Of(bidding.Check(user, id, await request.ReadOffers()));

    private static async Task SetPracticeOffers(User user, long id, HttpRequest request, Rehearsal rehearsal) =>
        rehearsal.SetPracticeOffers(user, id, await request.ReadOffers());

    private static PublicResultsView GetAwards(User user, long id, Outcomes outcomes, Catalogue catalogue)
    {
        var view = PublicResultsView.For(outcomes.ForParticipant(user, id), user);
        return view with { OnlyProofBy = catalogue.Get(user, id).OnlyProofBy };
    }

    private static RouteHandlerBuilder AcceptsOffers(this RouteHandlerBuilder route) =>
        route.Accepts<StepView[]>("application/json", "text/csv", Uploads.WorkbookType, "*/*");
}
