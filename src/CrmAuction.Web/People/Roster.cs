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
        db.Audit(added.Auction ?? 0, $"{by}", "invited", $"{added}{rights}{added.OnlyForEmail}");
        NoteArrival(db, added.Id);
        return added;
    }

    /// <summary>
    /// Call it when someone signs in, or is given access. Once a firm or the monitors have a person who has done both,
    /// no link that the operator still holds for them gives access by itself.
    /// </summary>
    public static void NoteArrival(Sql db, long place)
    {
        if (db.UserById(place) is not { Auction: { } id, HasAccess: true, FirstSeenAt: not null } arrived)
        {
            return;
        }

        if (arrived.Role == Role.Monitor)
        {
            db.Run($"UPDATE auctions SET monitored_since = COALESCE(monitored_since, {db.Now}) WHERE id = {id}");
        }

        if (AuctionRecord.Find(db, id) is not { Safeguards: true, State: not AuctionState.Cancelled })
        {
            return;
        }

        var colleagues = db.UsersOf(id).Where(arrived.IsColleagueOf);
        foreach (
            var unused in colleagues.Where(one => one is { HasAccess: true, FirstSeenAt: null, IsInvitedByFirm: false })
        )
        {
            db.Run($"UPDATE users SET awaits_approval = 1 WHERE id = {unused.Id}");
            Proposal.Make(db, id, AuditLog.Service, ProposalKind.Admission, unused);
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

        var hasLead = colleagues.Exists(other => other is { IsLead: true, HasAccess: true, FirstSeenAt: not null });
        return auction.Safeguards && !hasLead ? Rights.Lead : Rights.Trader;
    }
}
