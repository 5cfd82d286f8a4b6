using CrmAuction.Core.Input;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.People;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Procedure;

/// <summary>A monitor, or a firm's lead, decides what the operator has proposed.</summary>
internal sealed class Approvals(Database database, Catalogue catalogue)
{
    /// <summary>The latest first. A firm sees only those about its own people.</summary>
    public List<Proposal> List(User user, long id)
    {
        catalogue.Get(user, id);
        return database.Read(db => Proposal.Of(db, id)).FindAll(proposal => proposal.IsVisibleTo(user));
    }

    public void Approve(User user, long id, long number) =>
        database.Write(db =>
        {
            var auction = catalogue.Get(db, user, id);
            var proposal = ToDecide(db, user, id, number);
            Refusal.Unless(
                !proposal.AwaitsSignIn,
                "The link has not been used. Approve once the person tells you that they have signed in with it."
            );
            proposal.End(db, ProposalState.Approved, $"{user}");
            switch (proposal)
            {
                case { Kind: ProposalKind.Admission, Subject: { } admitted }:
                    db.Run($"UPDATE users SET awaits_approval = 0 WHERE id = {admitted.Id}");
                    Roster.NoteArrival(db, admitted.Id);
                    break;
                case { Kind: ProposalKind.Removal, Subject: { } monitor }:
                    Revocations.RequireAnotherMonitor(db, monitor);
                    db.Revoke(monitor, user);
                    break;
                case { Kind: ProposalKind.Reopening, Minutes: { } minutes }:
                    Holds.Reopen(db, auction, minutes, user);
                    break;
                default:
                    Holds.Release(db, auction, user);
                    break;
            }
        });

    public void Refuse(User user, long id, long number) =>
        database.Write(db =>
        {
            catalogue.Get(db, user, id);
            var proposal = ToDecide(db, user, id, number);
            proposal.End(db, ProposalState.Refused, $"{user}");
            if (proposal is { Kind: ProposalKind.Admission, Subject: { } refused })
            {
                db.Revoke(refused, user);
            }
        });

    private static Proposal ToDecide(Sql db, User user, long id, long number)
    {
        user.MustBe(Role.Participant, Role.Monitor);
        var proposal = Proposal.Of(db, id).Find(one => one.Id == number && one.IsVisibleTo(user))
            ?? throw Refusal.NotFound();
        if (!proposal.MayBeDecidedBy(user))
        {
            throw Refusal.Forbidden("Only your firm's lead or a monitor decides this.");
        }

        Refusal.Unless(
            proposal.IsWaiting,
            $"This proposal was {proposal.State.Word()} already, by {proposal.DecidedBy}."
        );
        return proposal;
    }
}
