using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Procedure;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.People;

/// <param name="NeedsApproval">It is only proposed, until a monitor approves it.</param>
/// <param name="Remaining">The others of the same firm, or the other monitors, who have access.</param>
internal sealed record Revocation(User User, bool NeedsApproval, IReadOnlyList<User> Remaining);

/// <summary>The operator revokes invitations, and a firm's lead removes colleagues.</summary>
internal sealed class Revocations(Database database, Catalogue catalogue)
{
    public static bool MayRevoke(User user, User other) =>
        other.RevokedAt is null && (user.Role == Role.Operator || (user.IsLead && other.Id != user.Id));

    public static void RequireAnotherMonitor(Sql db, User leaving) =>
        Refusal.Unless(
            ColleaguesOf(db, leaving).Exists(other => other.FirstSeenAt is not null),
            "The last monitor cannot be removed. Another must be admitted, and sign in, first."
        );

    /// <summary>What <see cref="Revoke"/> would do.</summary>
    public Revocation Preview(User user, long id, long invited)
    {
        var auction = catalogue.Get(user, id);
        return database.Read(db => Plan(db, user, auction, invited));
    }

    /// <returns>The proposal, if a monitor must approve; or null if it is done.</returns>
    public Proposal? Revoke(User user, long id, long invited) =>
        database.Write(db =>
        {
            var plan = Plan(db, user, catalogue.Get(db, user, id), invited);
            if (plan.NeedsApproval)
            {
                return Proposal.Make(db, id, $"{user}", ProposalKind.Removal, plan.User);
            }

            db.Revoke(plan.User, user);
            Proposal.WithdrawAbout(db, plan.User);
            return null;
        });

    private static Revocation Plan(Sql db, User user, AuctionRecord auction, long invited)
    {
        user.MustBe(Role.Operator, Role.Participant);
        var other = Invitations.VisibleTo(db, user, auction.Id).Find(one => one.Id == invited)
            ?? throw Refusal.NotFound();
        if (user.Role == Role.Participant && !MayRevoke(user, other))
        {
            throw Refusal.Forbidden("Only your firm's lead removes colleagues, and nobody removes themselves.");
        }

        var isProtected = auction is { Safeguards: true, MonitoredSince: not null };
        var needsApproval = isProtected && other is { Role: Role.Monitor, HasAccess: true };
        if (needsApproval)
        {
            RequireAnotherMonitor(db, other);
        }

        return new Revocation(other, needsApproval, ColleaguesOf(db, other));
    }

    private static List<User> ColleaguesOf(Sql db, User user) =>
        db.UsersOf(user.Auction).FindAll(other => other.Id != user.Id && other.HasAccess && other.IsColleagueOf(user));
}
