using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Procedure;

namespace CrmAuction.Web.Api;

internal static class OperatorEndpoints
{
    public static void Map(RouteGroupBuilder auction)
    {
        auction.RequireAuthorization(Policies.Operator);
        auction.MapPut("", DescribeDraft).WithSummary("Rename a draft, or mark it real or mock.");
        auction
            .MapPut("/parameters", UploadParameters)
            .Accepts<Stream>("application/json", "*/*")
            .WithSummary("Upload auction.json. The answer lists the faults of both files.");
        auction
            .MapPut("/register", UploadRegister)
            .Accepts<Stream>("text/csv", Uploads.WorkbookType, "*/*")
            .WithSummary("Upload the units. The answer lists the faults of both files.");
        auction.MapPut("/times", SetTimes).WithSummary("Set opening and gate closure. Null means now.");
        auction.MapPost("/clearing", ClearAgain).WithSummary("Clear again, with more time.");
        auction.MapDelete("/clearing", StopClearing).WithSummary("Stop the clearing. A finished first proof is kept.");
        auction.MapPost("/publication", PublishResults).WithSummary("Publish provisional, then final, results.");
    }

    private static void DescribeDraft(User user, long id, AuctionRequest asked, Preparation preparation) =>
        preparation.Describe(user, id, asked.Name, asked.Kind, asked.Safeguards);

    private static async Task<SetupView> UploadParameters(
        User user,
        long id,
        HttpRequest request,
        Preparation preparation,
        Registers registers
    )
    {
        var parameters = await request.ReadFile("auction", ".json");
        preparation.Upload(user, id, parameters, null);
        return SetupView.Of(registers.Review(user, id));
    }

    private static async Task<SetupView> UploadRegister(
        User user,
        long id,
        HttpRequest request,
        Preparation preparation,
        Registers registers
    )
    {
        var register = await request.ReadFile("units");
        preparation.Upload(user, id, null, register);
        return SetupView.Of(registers.Review(user, id));
    }

    private static void SetTimes(User user, long id, TimesRequest asked, Timetable timetable)
    {
        var opensAt = TimesRequest.Moment(asked.OpensAt);
        var closesAt = TimesRequest.Moment(asked.ClosesAt);
        timetable.Set(user, id, new AskedTimes(opensAt, closesAt));
    }

    private static void ClearAgain(User user, long id, ClearingRequest asked, Outcomes outcomes) =>
        outcomes.RunAgain(user, id, asked.TimeLimitSeconds);

    private static void StopClearing(User user, long id, Outcomes outcomes) => outcomes.StopClearing(user, id);

    private static void PublishResults(User user, long id, PublicationRequest asked, Publishing publishing) =>
        publishing.Publish(user, id, asked.Stage);
}
