using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Api;

internal static class OperatorEndpoints
{
    public static void Map(RouteGroupBuilder auction)
    {
        auction.RequireAuthorization(Policies.Operator);
        auction.MapPut("", Describe).WithSummary("Rename a draft, or mark it real or mock.");
        auction
            .MapPut("/parameters", UploadParameters)
            .Accepts<Stream>("application/json", "*/*")
            .WithSummary("Upload auction.json. The answer lists the faults of both files.");
        auction
            .MapPut("/register", UploadRegister)
            .Accepts<Stream>("text/csv", Uploads.WorkbookType, "*/*")
            .WithSummary("Upload the units. The answer lists the faults of both files.");
        auction.MapPut("/times", SetTimes).WithSummary("Set opening and gate closure. Null means now.");
        auction.MapPost("/invitations", Invite).WithSummary("Invite a participant or a monitor.");
        auction.MapDelete("/invitations/{invited:long}", Revoke).WithSummary("Revoke an invitation.");
        auction.MapPost("/clearing", ClearAgain).WithSummary("Clear again, with more time.");
        auction.MapDelete("/clearing", StopClearing).WithSummary("Stop the clearing. A finished first proof is kept.");
        auction.MapPost("/publication", Publish).WithSummary("Publish provisional, then final, results.");
    }

    private static void Describe(User user, long id, AuctionRequest asked, Preparation preparation) =>
        preparation.Describe(user, id, asked.Name, asked.Kind);

    private static async Task<SetupView> UploadParameters(
        User user,
        long id,
        HttpRequest request,
        Preparation preparation,
        Catalogue catalogue
    )
    {
        var parameters = await request.ReadFile("auction", ".json");
        preparation.Upload(user, id, parameters, null);
        return SetupView.Of(catalogue.SetupOf(catalogue.Get(user, id)));
    }

    private static async Task<SetupView> UploadRegister(
        User user,
        long id,
        HttpRequest request,
        Preparation preparation,
        Catalogue catalogue
    )
    {
        var register = await request.ReadFile("units");
        preparation.Upload(user, id, null, register);
        return SetupView.Of(catalogue.SetupOf(catalogue.Get(user, id)));
    }

    private static void SetTimes(User user, long id, TimesRequest asked, Preparation preparation)
    {
        var opensAt = TimesRequest.Moment(asked.OpensAt);
        var closesAt = TimesRequest.Moment(asked.ClosesAt);
        preparation.Schedule(user, id, opensAt, closesAt);
    }

    private static InvitationView Invite(
        User user,
        long id,
        InvitationRequest asked,
        Invitations invitations,
        HttpContext context
    )
    {
        var (invited, token) = invitations.Invite(user, id, asked.Role, asked.Name, asked.Participant);
        return new InvitationView(invited, context.SignInLink(token), token);
    }

    private static void Revoke(User user, long id, long invited, Invitations invitations) =>
        invitations.Revoke(user, id, invited);

    private static void ClearAgain(User user, long id, ClearingRequest asked, Outcomes outcomes) =>
        outcomes.RunAgain(user, id, asked.TimeLimitSeconds);

    private static void StopClearing(User user, long id, Outcomes outcomes) => outcomes.StopClearing(user, id);

    private static void Publish(User user, long id, PublicationRequest asked, Outcomes outcomes) =>
        outcomes.Publish(user, id, asked.Stage);
}
