using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Procedure;

/// <summary>Ends an auction without a result. Its offers are sealed permanently.</summary>
internal sealed class Cancellation(Database database, Catalogue catalogue, RunningClearings clearings)
{
    public static void RequirePossible(AuctionRecord auction)
    {
        auction.RequireNotCancelled();
        Refusal.Unless(auction.State != AuctionState.Final, "Final results cannot be cancelled.");
    }

    public void Cancel(User user, long id, string typedReason)
    {
        user.MustBe(Role.Operator);
        database.Write(db =>
        {
            var auction = catalogue.Get(db, user, id);
            var reason = TypedText.Reason(typedReason);
            RequirePossible(auction);
            db.Run(
                $"""
                UPDATE auctions
                SET state = {AuctionState.Cancelled}, cancelled_from = state, cancellation_reason = {reason},
                    solve = {SolveState.None}, solve_note = NULL, only_proof_by = NULL,
                    signed_by = NULL, signed_at = NULL
                WHERE id = {id}
                """
            );
            db.Audit(id, $"{user}", "cancelled", reason);
            db.Withdraw(id, Purpose.Results);
            db.Withdraw(id, Purpose.Run);
            Proposal.Withdraw(db, id, _ => true);
        });
        clearings.Stop(id);
    }
}
