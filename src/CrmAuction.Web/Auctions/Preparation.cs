using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Web.Access;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Auctions;

/// <summary>What the operator does up to gate closure.</summary>
internal sealed class Preparation(Database database, Catalogue catalogue)
{
    public static string Named(string? name, string what) =>
        Limits.Breach(name, required: true) is { } breach ? throw Refusal.Invalid($"{what} {breach}") : name!.Trim();

    public long Create(User user, string? name, AuctionKind kind)
    {
        user.MustBe(Role.Operator);
        var title = Named(name, "The auction's name");
        return database.Write(db =>
        {
            var id = db.Number(
                $"INSERT INTO auctions (name, kind, state) VALUES ({title}, {kind}, {AuctionState.Draft}) RETURNING id"
            );
            db.Audit(id, $"{user}", "created", $"{kind.Word()}: {name}");
            return id;
        });
    }

    public void Describe(User user, long id, string? name, AuctionKind kind) =>
        database.Write(db =>
        {
            RequireDraft(db, user, id);
            var title = Named(name, "The auction's name");
            db.Run($"UPDATE auctions SET name = {title}, kind = {kind}, revision = revision + 1 WHERE id = {id}");
            db.Audit(id, $"{user}", "described", $"{kind.Word()}: {name}");
        });

    /// <summary>
    /// A file with faults is kept, so that they can be shown beside the other file's. The times must then be set again.
    /// </summary>
    public void Upload(User user, long id, InputFile? parameters, InputFile? register) =>
        database.Write(db =>
        {
            RequireDraft(db, user, id);
            if (parameters is null && register is null)
            {
                throw Refusal.Invalid("Choose a file to upload.");
            }

            db.Run($"UPDATE auctions SET opens_at = NULL, closes_at = NULL WHERE id = {id}");
            if (parameters is not null)
            {
                db.Store(id, Purpose.Parameters, parameters, $"{user}");
            }

            if (register is not null)
            {
                db.Store(id, Purpose.Register, register, $"{user}");
            }
        });

    /// <param name="opensAt">Null for now. Not used once the auction is open.</param>
    /// <param name="closesAt">Null for now, which only an open mock auction allows.</param>
    public void Schedule(User user, long id, DateTimeOffset? opensAt, DateTimeOffset? closesAt)
    {
        user.MustBe(Role.Operator);
        var checkedRevision = RevisionOfValidFiles(user, id);
        database.Write(db =>
        {
            var auction = Catalogue.Get(db, user, id);
            if (auction.State > AuctionState.Open)
            {
                throw Refusal.NotNow("The gate has closed, and cannot be opened again.");
            }

            if (auction.Revision != checkedRevision)
            {
                throw Refusal.NotNow("The files have just changed. Look at them again first.");
            }

            var opens = OpeningOf(auction, opensAt, db.Now);
            var closes = closesAt ?? db.Now;
            CheckClosure(auction, opens, closes, db.Now);
            db.Run($"UPDATE auctions SET opens_at = {opens}, closes_at = {closes} WHERE id = {id}");
            db.Audit(id, $"{user}", "scheduled", $"{AuditLog.Stamp(opens)} to {AuditLog.Stamp(closes)}");

            // A time that is now takes effect in this same transaction.
            Catalogue.Get(db, user, id);
        });
    }

    private static DateTimeOffset OpeningOf(AuctionRecord auction, DateTimeOffset? asked, DateTimeOffset now)
    {
        if (auction.State != AuctionState.Draft)
        {
            return auction.OpensAt.GetValueOrDefault();
        }

        return asked > now ? asked.Value : now;
    }

    private static void CheckClosure(
        AuctionRecord auction,
        DateTimeOffset opens,
        DateTimeOffset closes,
        DateTimeOffset now
    )
    {
        if (auction.State == AuctionState.Draft && closes <= opens)
        {
            throw Refusal.Invalid("Gate closure must be in the future, and after opening.");
        }

        if (closes < now || closes > now.AddYears(10))
        {
            throw Refusal.Invalid("Gate closure must be within the next ten years.");
        }

        if (auction is { State: AuctionState.Open, Kind: AuctionKind.Real } && closes < auction.ClosesAt)
        {
            throw Refusal.NotNow("Once a real auction is open, its gate closure can only be put later.");
        }
    }

    private static void RequireDraft(Sql db, User user, long id)
    {
        user.MustBe(Role.Operator);
        if (Catalogue.Get(db, user, id).State != AuctionState.Draft)
        {
            throw Refusal.NotNow("The parameters froze when the auction opened.");
        }
    }

    // Reading the files is too slow for a writing transaction, which then only checks that they are still the same.
    private long RevisionOfValidFiles(User user, long id)
    {
        var auction = catalogue.Get(user, id);
        catalogue.SetupOf(auction).RequireValid();
        return auction.Revision;
    }
}
