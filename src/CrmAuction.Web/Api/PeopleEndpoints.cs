using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.People;

namespace CrmAuction.Web.Api;

internal static class PeopleEndpoints
{
    public static void MapOperators(RouteGroupBuilder operators)
    {
        operators
            .MapGet("", ListOperators)
            .RequireAuthorization(Policies.OperatorOrMonitor)
            .WithSummary("Who the operators are.");

        var own = operators.MapGroup("").RequireAuthorization(Policies.Operator);
        own.MapPost("", InviteOperator).WithSummary("Invite another operator.");
        own.MapDelete("/{invited:long}", RemoveOperator).WithSummary("Remove another operator.");
    }

    public static void MapInvitations(RouteGroupBuilder invitations)
    {
        invitations
            .MapGet("", ListMembers)
            .RequireAuthorization(Policies.OperatorOrMonitor)
            .WithSummary("Who is invited.");

        var own = invitations.MapGroup("").RequireAuthorization(Policies.Operator);
        own.MapPost("", Invite).WithSummary("Invite a participant or a monitor.");
        own.MapPost("/all", InviteAll)
            .Accepts<Stream>(isOptional: true, "text/csv", Uploads.WorkbookType, "*/*")
            .Produces<string>(contentType: "text/csv")
            .WithSummary(
                "Invite each firm that has nobody, or those in a table of contacts. The answer is a table of links."
            );
        own.MapPost("/{invited:long}/link", Renew).WithSummary("Replace the link of an unused invitation.");
        own.MapDelete("/{invited:long}", Revoke)
            .Produces(StatusCodes.Status200OK)
            .Produces<ProposalView>(StatusCodes.Status202Accepted)
            .WithSummary("Revoke an invitation. With safeguards, a monitor's removal is only proposed.");
    }

    public static void MapColleagues(RouteGroupBuilder colleagues)
    {
        colleagues.RequireAuthorization(Policies.Participant);
        colleagues.MapGet("", ListMembers).WithSummary("Your firm's people.");
        colleagues.MapPost("", Admit).WithSummary("The lead admits a colleague.");
        colleagues.MapPost("/{invited:long}/link", Renew).WithSummary("The lead replaces a colleague's unused link.");
        colleagues.MapDelete("/{invited:long}", Revoke).WithSummary("The lead removes a colleague.");
    }

    private static IEnumerable<UserView> ListOperators(User user, Operators operators) =>
        operators.List(user).Select(UserView.Of);

    private static InvitationView InviteOperator(
        User user,
        OperatorRequest asked,
        Operators operators,
        HttpContext context
    ) => InvitationView.Of(context, operators.Invite(user, asked.Name, asked.Email), auction: null);

    private static void RemoveOperator(User user, long invited, Operators operators) => operators.Remove(user, invited);

    private static IEnumerable<UserView> ListMembers(User user, long id, Invitations invitations) =>
        invitations.List(user, id).Select(member => UserView.Of(member.User));

    private static InvitationView Invite(
        User user,
        long id,
        InvitationRequest asked,
        Invitations invitations,
        Catalogue catalogue,
        HttpContext context
    )
    {
        var invitation = invitations.Invite(
            user,
            id,
            asked.Role,
            asked.Name,
            asked.Participant,
            asked.Rights,
            asked.Email
        );
        return InvitationView.Of(context, invitation, catalogue.Get(user, id));
    }

    private static async Task<IResult> InviteAll(
        User user,
        long id,
        bool? replace,
        Invitations invitations,
        HttpContext context
    )
    {
        var body = await context.Request.ReadFile("contacts");
        var contacts = body.Bytes.Length > 0 ? body : null;
        return LinksFile.Download(context, invitations.InviteAll(user, id, contacts, replace ?? false).Invitations);
    }

    private static InvitationView Admit(
        User user,
        long id,
        ColleagueRequest asked,
        Invitations invitations,
        Catalogue catalogue,
        HttpContext context
    )
    {
        var invitation = invitations.Admit(user, id, asked.Name, asked.Rights, asked.Email);
        return InvitationView.Of(context, invitation, catalogue.Get(user, id));
    }

    private static InvitationView Renew(
        User user,
        long id,
        long invited,
        Invitations invitations,
        Catalogue catalogue,
        HttpContext context
    ) => InvitationView.Of(context, invitations.Renew(user, id, invited), catalogue.Get(user, id));

    private static IResult Revoke(User user, long id, long invited, Revocations revocations) =>
        revocations.Revoke(user, id, invited) is { } proposal ? ProposalView.Accepted(proposal) : Results.Ok();
}
