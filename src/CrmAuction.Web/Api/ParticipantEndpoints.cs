using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Evidence;
using CrmAuction.Web.Offering;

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
            .WithSummary("Replace all your offers, as JSON, CSV or a workbook. The answer is your signed receipt.")
            .WithDescription(
                "With If-Match and the standing receipt's hash in quotes, or If-None-Match: * for a first submission, "
                    + "the answer is 412 if a colleague has submitted since."
            );
        auction
            .MapGet("/offers/versions/{hash}", GetVersion)
            .WithSummary("The offers behind one of your firm's receipts.");
        auction.MapGet("/offers/receipts/{hash}", GetReceipt).WithSummary("One of your firm's receipts, signed.");
        auction
            .MapPost("/offers/check", CheckOffers)
            .AcceptsOffers()
            .WithSummary("Check offers without submitting them.");
        auction
            .MapPut("/practice/offers", SetPracticeOffers)
            .AcceptsOffers()
            .WithSummary("Set the offers to practise with. They are not submitted.");
        auction.MapGet("/awards", GetAwards).WithSummary("The public results, and your own awards with their reasons.");
        auction
            .MapGet("/awards.csv", ResultDownloads.DownloadOwnCsv)
            .Produces<string>(contentType: "text/csv")
            .WithSummary("Your awards, as CSV.");
        auction
            .MapGet("/awards.xlsx", ResultDownloads.DownloadOwnWorkbook)
            .Produces<Stream>(contentType: Uploads.WorkbookType)
            .WithSummary("Your awards, as a workbook.");
    }

    private static PositionView GetPosition(User user, long id, HttpResponse response, Bidding bidding)
    {
        var position = bidding.PositionOf(user, id);
        response.TagWith(position.Standing);
        return PositionView.Of(position);
    }

    private static IEnumerable<StepView> GetVersion(User user, long id, string hash, Bidding bidding) =>
        bidding.Version(user, id, hash).Select(StepView.Of);

    private static SignedReceipt GetReceipt(User user, long id, string hash, Bidding bidding) =>
        bidding.ReceiptFile(user, id, hash);

    private static async Task<SignedReceipt> SubmitOffers(User user, long id, HttpContext context, Bidding bidding)
    {
        var view = context.Request.Precondition();
        var receipt = bidding.Submit(user, id, await context.Request.ReadOffers(), view);
        context.Response.TagWith(new Receipt(receipt.Number, receipt.ReceivedAt, receipt.Hash, receipt.SentBy));
        return receipt;
    }

    private static async Task<CheckView> CheckOffers(
        User user,
        long id,
        HttpRequest request,
        Bidding bidding,
        Catalogue catalogue
    )
    {
        var offered = bidding.Check(user, id, await request.ReadOffers());
        return CheckView.Of(offered, catalogue.Get(user, id), bidding.PositionOf(user, id));
    }

    private static async Task SetPracticeOffers(User user, long id, HttpRequest request, Rehearsal rehearsal) =>
        rehearsal.SetPracticeOffers(user, id, await request.ReadOffers());

    private static PublicResultsView GetAwards(User user, long id, PublishedResults results) =>
        results.ForFirm(user, id);

    private static RouteHandlerBuilder AcceptsOffers(this RouteHandlerBuilder route) =>
        route.Accepts<StepView[]>("application/json", "text/csv", Uploads.WorkbookType, "*/*");
}
