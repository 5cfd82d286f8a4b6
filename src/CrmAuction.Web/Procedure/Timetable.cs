using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Procedure;

/// <param name="OpensAt">Null for now. Not used once the auction is open.</param>
/// <param name="ClosesAt">Null for now, which only an open mock auction allows.</param>
internal sealed record AskedTimes(DateTimeOffset? OpensAt, DateTimeOffset? ClosesAt);

/// <summary>An auction, and the times that it would have from this moment.</summary>
internal sealed record PlannedTimes(
    AuctionRecord Auction,
    DateTimeOffset Opens,
    DateTimeOffset Closes,
    DateTimeOffset Now
);

/// <summary>Sets opening and gate closure.</summary>
internal sealed class Timetable(Database database, Catalogue catalogue)
{
    // An opening a little in the past means now, as clocks differ and people take time to confirm.
    private static readonly TimeSpan MaxLateness = TimeSpan.FromHours(1);

    /// <summary>What <see cref="Set"/> would do.</summary>
    public PlannedTimes Preview(User user, long id, AskedTimes asked)
    {
        var auction = WithValidFiles(user, id);
        return database.Read(db => Plan(auction, asked, db.Now));
    }

    /// <param name="seenRevision">Of the files that the operator looked at, if that is known.</param>
    public void Set(User user, long id, AskedTimes asked, long? seenRevision = null)
    {
        // Reading the files is too slow for a writing transaction, which only checks that they are still the same.
        var checkedRevision = WithValidFiles(user, id).Revision;
        database.Write(db =>
        {
            var auction = catalogue.Get(db, user, id);
            var plan = Plan(auction, asked, db.Now);
            Refusal.Unless(
                auction.Revision == checkedRevision && auction.Revision == (seenRevision ?? checkedRevision),
                "The files have just changed. Look at them again first."
            );
            db.Run($"UPDATE auctions SET opens_at = {plan.Opens}, closes_at = {plan.Closes} WHERE id = {id}");
            db.Audit(id, $"{user}", "scheduled", $"{AuditLog.Stamp(plan.Opens)} to {AuditLog.Stamp(plan.Closes)}");
            if (auction.State == AuctionState.Open && plan.Closes != auction.ClosesAt)
            {
                Notices.Add(
                    db,
                    id,
                    user.Name,
                    $"Gate closure was moved from {auction.ClosesAt?.Irish()} to {plan.Closes.Irish()}."
                );
            }

            // A time that is now takes effect in this same transaction.
            catalogue.Get(db, user, id);
        });
    }

    private static PlannedTimes Plan(AuctionRecord auction, AskedTimes asked, DateTimeOffset now)
    {
        auction.RequireNotCancelled();
        Refusal.Unless(
            auction.State != AuctionState.Held,
            "The auction is held. Reopening it needs a monitor's approval."
        );
        Refusal.Unless(!auction.IsUnsealed, "The gate has closed, and cannot be opened again.");
        var opens = auction.State == AuctionState.Draft ? OpeningOf(auction, asked.OpensAt, now) : auction.OpensAt;
        var plan = new PlannedTimes(auction, opens.GetValueOrDefault(), asked.ClosesAt ?? now, now);
        CheckClosure(plan);
        return plan;
    }

    private static DateTimeOffset OpeningOf(AuctionRecord draft, DateTimeOffset? asked, DateTimeOffset now)
    {
        if (asked > now)
        {
            return asked.Value;
        }

        if (draft.Safeguards && asked is { } past && now - past > MaxLateness)
        {
            throw Refusal.Invalid(
                $"The opening, {past.Irish()}, was {(now - past).InWords()} ago. Check the date, or leave it "
                    + "out to open now."
            );
        }

        Refusal.Unless(
            !draft.Safeguards || draft.MonitoredSince is not null,
            "The auction cannot open until a monitor has signed in."
        );
        return now;
    }

    private static void CheckClosure(PlannedTimes plan)
    {
        var auction = plan.Auction;
        if (auction.State == AuctionState.Draft && plan.Closes <= plan.Opens)
        {
            throw Refusal.Invalid("Gate closure must be in the future, and after opening.");
        }

        if (plan.Closes < plan.Now || plan.Closes > plan.Now.AddYears(10))
        {
            throw Refusal.Invalid("Gate closure must be within the next ten years.");
        }

        if (auction is { State: AuctionState.Open, Kind: AuctionKind.Real } && plan.Closes < auction.ClosesAt)
        {
            throw Refusal.NotNow("Once a real auction is open, its gate closure can only be put later.");
        }
    }

    private AuctionRecord WithValidFiles(User user, long id)
    {
        user.MustBe(Role.Operator);
        var auction = catalogue.Get(user, id);
        catalogue.SetupOf(auction).RequireValid();
        return auction;
    }
}
