using CrmAuction.Files.Results;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Api;

internal static class OversightEndpoints
{
    public static void Map(RouteGroupBuilder auction)
    {
        var both = auction.MapGroup("").RequireAuthorization(Policies.OperatorOrMonitor);
        both.MapGet("/invitations", ListInvitations).WithSummary("Who is invited.");
        both.MapGet("/receipts", ListReceipts).WithSummary("Who has offered and when, but not what.");
        both.MapGet("/audit", GetAuditLog).WithSummary("The audit log.");
        both.MapGet("/results", GetResults).Produces<ResultsDocument>().WithSummary("results.json, once it is proved.");
        both.MapGet("/bundle", DownloadBundle)
            .Produces<Stream>(contentType: "application/zip")
            .WithSummary(
                "The offers from gate closure on, and the result once there is one: "
                    + "the folder for crm-auction verify, zipped."
            );

        var monitor = auction.MapGroup("").RequireAuthorization(Policies.Monitor);
        monitor
            .MapPost("/acceptance", AcceptSingleProof)
            .WithSummary("The monitor accepts a result that only one engine proved.");
        monitor.MapPost("/sign-off", SignOff).WithSummary("The monitor signs the result off.");
    }

    public static IResult DownloadBundle(User user, long id, Outcomes outcomes) =>
        Results.File(outcomes.Bundle(user, id), "application/zip", $"auction-{id}.zip");

    private static List<User> ListInvitations(User user, long id, Invitations invitations) =>
        invitations.List(user, id);

    private static Dictionary<string, Receipt> ListReceipts(User user, long id, Bidding bidding) =>
        bidding.Standing(user, id);

    private static List<AuditEntry> GetAuditLog(User user, long id, Invitations invitations) =>
        invitations.Log(user, id);

    private static IResult GetResults(User user, long id, Outcomes outcomes) => Documents.Of(outcomes.Full(user, id));

    private static void AcceptSingleProof(User user, long id, AcceptanceRequest asked, Outcomes outcomes) =>
        outcomes.AcceptSingleProof(user, id, asked.Reason);

    private static void SignOff(User user, long id, Outcomes outcomes) => outcomes.SignOff(user, id);
}
