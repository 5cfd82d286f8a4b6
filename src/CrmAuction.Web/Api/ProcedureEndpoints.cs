using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Procedure;

namespace CrmAuction.Web.Api;

/// <summary>Notices, approvals, and what is done when something has gone wrong.</summary>
internal static class ProcedureEndpoints
{
    public static void Map(RouteGroupBuilder auction)
    {
        var everyone = auction.MapGroup("").RequireAuthorization(Policies.SignedIn);
        everyone.MapGet("/notices", ListNotices).WithSummary("Notices to everyone in the auction, the latest first.");
        everyone.MapGet("/proposals", ListProposals).WithSummary("What needs approval, or did. A firm sees its own.");

        var deciding = auction
            .MapGroup("/proposals/{proposal:long}")
            .RequireAuthorization(Policies.ParticipantOrMonitor);
        deciding
            .MapPost("/approval", ApproveProposal)
            .WithSummary("A monitor, or the firm's lead, approves a proposal.");
        deciding.MapPost("/refusal", RefuseProposal).WithSummary("A monitor, or the firm's lead, refuses a proposal.");

        var operating = auction.MapGroup("").RequireAuthorization(Policies.Operator);
        operating.MapPost("/notices", PostNotice).WithSummary("Post a notice.");
        operating
            .MapPost("/cancellation", CancelAuction)
            .WithSummary("Cancel the auction. Its offers stay sealed permanently.");
        operating
            .MapPost("/copy", CopyAuction)
            .WithSummary("A draft with safeguards, and these parameters, register and people.");
        operating
            .MapPost("/reopening", ProposeReopening)
            .Produces<ProposalView>(StatusCodes.Status202Accepted)
            .WithSummary("Propose to reopen a held auction.");
        operating
            .MapPost("/release", ProposeRelease)
            .Produces<ProposalView>(StatusCodes.Status202Accepted)
            .WithSummary("Propose to clear a held auction on the offers that it has.");
    }

    private static List<PostedNotice> ListNotices(User user, long id, Notices notices) => notices.List(user, id);

    private static IEnumerable<ProposalView> ListProposals(User user, long id, Approvals approvals) =>
        approvals.List(user, id).Select(ProposalView.Of);

    private static void ApproveProposal(User user, long id, long proposal, Approvals approvals) =>
        approvals.Approve(user, id, proposal);

    private static void RefuseProposal(User user, long id, long proposal, Approvals approvals) =>
        approvals.Refuse(user, id, proposal);

    private static PostedNotice PostNotice(User user, long id, NoticeRequest asked, Notices notices) =>
        notices.Post(user, id, asked.Text);

    private static AuctionView CancelAuction(
        User user,
        long id,
        ReasonRequest asked,
        Cancellation cancellation,
        Catalogue catalogue
    )
    {
        cancellation.Cancel(user, id, asked.Reason);
        return AuctionView.Of(catalogue.Get(user, id), user);
    }

    private static AuctionView CopyAuction(User user, long id, CopyRequest? asked, Copying copying, Catalogue catalogue)
    {
        var copy = copying.Copy(user, id, asked?.Name, asked?.Kind, asked?.Monitors ?? true);
        return AuctionView.Of(catalogue.Get(user, copy), user);
    }

    private static IResult ProposeReopening(User user, long id, ReopeningRequest asked, Holds holds) =>
        ProposalView.Accepted(holds.ProposeReopening(user, id, asked.Minutes));

    private static IResult ProposeRelease(User user, long id, Holds holds) =>
        ProposalView.Accepted(holds.ProposeRelease(user, id));
}
