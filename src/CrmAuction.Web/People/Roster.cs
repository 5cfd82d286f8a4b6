using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Procedure;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.People;

/// <summary>Whose invitation needs approval. Every method needs a writing transaction.</summary>
internal static class Roster
{
    public static string ApproversOf(User invited) =>
        invited.Role == Role.Monitor ? "a monitor" : "the firm's lead or a monitor";

    /// <summary>Adds someone on the operator's word. With safeguards, that admits only the first.</summary>
    /// <param name="invited">Without rights, it gets the usual ones.</param>
    public static User AddForOperator(Sql db, AuctionRecord auction, User invited, User by)
    {
        var colleagues = db.UsersOf(auction.Id).FindAll(invited.IsColleagueOf);
        var added = Add(
            db,
            invited with
            {
                Rights = invited.Rights ?? UsualRights(auction, invited, colleagues),
                AwaitsApproval = auction.Safeguards && NeedsApproval(auction, invited, colleagues),
                InvitedBy = by.Name,
                IsInvitedByFirm = false,
            },
            by
        );
        if (added.AwaitsApproval)
        {
            Proposal.Make(db, auction.Id, $"{by}", ProposalKind.Admission, added);
        }

        return added;
    }

    public static User Add(Sql db, User invited, User by)
    {
        var added = db.Add(invited);
        var rights = added.Rights is Rights.Lead or Rights.Reader ? $", {added.Standing}" : "";
        db.Audit(added.Auction ?? 0, $"{by}", "invited", $"{added}{rights}");
        NoteMonitor(db, added.Auction);
        return added;
    }

    /// <summary>Records the moment at which an auction first has a monitor who has signed in.</summary>
    public static void NoteMonitor(Sql db, long? auction) =>
        db.Run(
            $"""
            UPDATE auctions SET monitored_since = {db.Now}
            WHERE id = {auction} AND monitored_since IS NULL AND EXISTS (
                SELECT 1 FROM users
                WHERE auction_id = {auction} AND role = {Role.Monitor}
                    AND first_seen_at IS NOT NULL AND revoked_at IS NULL AND NOT awaits_approval)
            """
        );

    /// <summary>At opening. Otherwise the operator could keep an early link back, and later sign off with it.</summary>
    public static void SuspendUnusedMonitorLinks(Sql db, AuctionRecord auction)
    {
        var unused = db.UsersOf(auction.Id)
            .Where(user => user is { Role: Role.Monitor, HasAccess: true, FirstSeenAt: null })
            .Where(user => !Proposal.HasAdmitted(db, user));
        foreach (var monitor in unused)
        {
            db.Run($"UPDATE users SET awaits_approval = 1 WHERE id = {monitor.Id}");
            Proposal.Make(db, auction.Id, AuditLog.Service, ProposalKind.Admission, monitor);
        }
    }

    // Someone who has signed in counts even when revoked, or the operator could revoke a firm's people and then
    // invite itself as its first.
    private static bool NeedsApproval(AuctionRecord auction, User invited, List<User> colleagues) =>
        invited.Role == Role.Monitor
            ? auction.MonitoredSince is not null
            : colleagues.Exists(other => other.HasAccess || other is { AwaitsApproval: false, FirstSeenAt: not null });

    private static Rights? UsualRights(AuctionRecord auction, User invited, List<User> colleagues)
    {
        if (invited.Role != Role.Participant)
        {
            return null;
        }

        var hasLead = colleagues.Exists(other => other is { IsLead: true, HasAccess: true });
        return auction.Safeguards && !hasLead ? Rights.Lead : Rights.Trader;
    }
}
