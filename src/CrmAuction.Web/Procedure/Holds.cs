using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Procedure;

/// <summary>The two ways on from a held auction. The operator proposes one, and a monitor approves it.</summary>
internal sealed class Holds(Database database, Catalogue catalogue)
{
    public const int MaxMinutes = 7 * 24 * 60;

    public static void Reopen(Sql db, AuctionRecord auction, long minutes, User monitor)
    {
        RequireHeld(auction);
        var closes = db.Now.AddMinutes(minutes);
        db.Run(
            $"""
            UPDATE auctions SET state = {AuctionState.Open}, reopened_at = {db.Now}, closes_at = {closes}
            WHERE id = {auction.Id}
            """
        );
        db.Audit(auction.Id, AuditLog.Service, "reopened", $"{AuditLog.Stamp(db.Now)} to {AuditLog.Stamp(closes)}");
        Announce(
            $"The auction was reopened, with a new gate closure of {closes.Irish()}. Earlier offers still stand.",
            db,
            auction,
            monitor
        );
    }

    public static void Release(Sql db, AuctionRecord auction, User monitor)
    {
        RequireHeld(auction);
        Gate.Close(db, auction);
        Announce("The hold has ended, and the offers received before gate closure count.", db, auction, monitor);
    }

    /// <param name="minutes">Counted from the approval, so that waiting for it takes nothing from the firms.</param>
    public Proposal ProposeReopening(User user, long id, long minutes)
    {
        if (minutes is < 1 or > MaxMinutes)
        {
            throw Refusal.Invalid($"An auction reopens for 1 to {MaxMinutes:N0} minutes.");
        }

        return Propose(user, id, ProposalKind.Reopening, minutes);
    }

    public Proposal ProposeRelease(User user, long id) => Propose(user, id, ProposalKind.Release, minutes: null);

    private static void RequireHeld(AuctionRecord auction) =>
        Refusal.Unless(auction.State == AuctionState.Held, "The auction is not held.");

    private static void Announce(string decision, Sql db, AuctionRecord auction, User monitor) =>
        Notices.Add(
            db,
            auction.Id,
            AuditLog.Service,
            $"{decision} {auction.HoldReason} The monitor {monitor.Name} approved this."
        );

    private Proposal Propose(User user, long id, ProposalKind kind, long? minutes) =>
        database.Write(db =>
        {
            user.MustBe(Role.Operator);
            RequireHeld(catalogue.Get(db, user, id));
            var made = Proposal.Make(db, id, $"{user}", kind, subject: null, minutes);
            Proposal.Withdraw(db, id, earlier => earlier.Subject is null && earlier.Id != made.Id);
            return made;
        });
}
