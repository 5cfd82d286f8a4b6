using CrmAuction.Files.Results;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Evidence;
using CrmAuction.Web.Offering;
using CrmAuction.Web.Procedure;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Api;

internal static class OversightEndpoints
{
    public static void Map(RouteGroupBuilder auction)
    {
        var both = auction.MapGroup("").RequireAuthorization(Policies.OperatorOrMonitor);
        both.MapGet("/register", GetRegister).WithSummary("Every unit with its caps, and the warnings.");
        both.MapGet("/register.csv", DownloadRegister)
            .Produces<string>(contentType: "text/csv")
            .WithSummary("The register, as the service understood it.");
        both.MapGet("/turnout", GetTurnout).WithSummary("How many firms have offered, and which have not.");
        both.MapGet("/objections", ListObjections).WithSummary("The monitors' objections that stand.");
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
        monitor
            .MapPost("/sign-off", SignOff)
            .WithSummary("The monitor signs the result off, and withdraws its objection.");
        monitor.MapPost("/objections", RaiseObjection).WithSummary("The monitor objects, with a reason.");
    }

    public static IResult DownloadBundle(User user, long id, MonitorBundle bundle) =>
        Results.File(bundle.Download(user, id), "application/zip", $"auction-{id}.zip");

    public static IResult DownloadRegister(User user, long id, Registers registers) => registers.Download(user, id);

    private static RegisterView GetRegister(User user, long id, Registers registers) =>
        RegisterView.Of(registers.Review(user, id));

    private static Turnout GetTurnout(User user, long id, Bidding bidding) => bidding.TurnoutOf(user, id);

    private static List<Objection> ListObjections(User user, long id, Publishing publishing, Catalogue catalogue) =>
        publishing.Objections(catalogue.Get(user, id));

    private static Dictionary<string, Receipt> ListReceipts(User user, long id, Bidding bidding) =>
        bidding.Standing(user, id);

    private static List<AuditEntry> GetAuditLog(User user, long id, Catalogue catalogue) => catalogue.Log(user, id);

    private static IResult GetResults(User user, long id, Outcomes outcomes) => Documents.Of(outcomes.Full(user, id));

    private static void AcceptSingleProof(User user, long id, AcceptanceRequest asked, Outcomes outcomes) =>
        outcomes.AcceptSingleProof(user, id, asked.Reason);

    private static void SignOff(User user, long id, Publishing publishing) => publishing.SignOff(user, id);

    private static void RaiseObjection(User user, long id, ReasonRequest asked, Publishing publishing) =>
        publishing.Object(user, id, asked.Reason);
}
