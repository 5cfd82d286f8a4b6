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
        return database.Write(db =>
        {
            var id = db.Number(
                $"INSERT INTO auctions (name, kind, state) VALUES ({Named(name, "The auction's name")}, {kind}, {AuctionState.Draft}) RETURNING id"
            );
            db.Audit(id, $"{user}", "created", $"{kind.Word()}: {name}");
            return id;
        });
    }

    public void Describe(User user, long id, string? name, AuctionKind kind) =>
        database.Write(db =>
        {
            Draft(db, user, id);
            db.Run(
                $"UPDATE auctions SET name = {Named(name, "The auction's name")}, kind = {kind}, revision = revision + 1 WHERE id = {id}"
            );
            db.Audit(id, $"{user}", "described", $"{kind.Word()}: {name}");
        });

    /// <summary>A file with faults is kept, so that they can be shown beside the other file's. The times must then be set again.</summary>
    public void Upload(User user, long id, InputFile? parameters, InputFile? register) =>
        database.Write(db =>
        {
            Draft(db, user, id);
            if (parameters is null && register is null)
            {
                throw Refusal.Invalid("Choose a file to upload.");
            }

            db.Run($"UPDATE auctions SET opens_at = NULL, closes_at = NULL WHERE id = {id}");
            foreach (
                var (purpose, file) in new[] { (Purpose.Parameters, parameters), (Purpose.Register, register) }.Where(
                    upload => upload.Item2 is not null
                )
            )
            {
                db.Store(id, purpose, file!, $"{user}");
            }
        });

    /// <param name="opensAt">Null for now. Not used once the auction is open.</param>
    /// <param name="closesAt">Null for now, which only an open mock auction allows.</param>
    public void Schedule(User user, long id, DateTimeOffset? opensAt, DateTimeOffset? closesAt)
    {
        user.MustBe(Role.Operator);
        var checkedRevision =
            catalogue.Get(user, id) is var seen && catalogue.SetupOf(seen).Ready is not null ? seen.Revision : -1;
        database.Write(db =>
        {
            var auction = Catalogue.Get(db, user, id);
            var (opens, closes) = (
                auction.State == AuctionState.Draft
                    ? opensAt > db.Now
                        ? opensAt.Value
                        : db.Now
                    : auction.OpensAt.GetValueOrDefault(),
                closesAt ?? db.Now
            );
            var refusal =
                auction.State > AuctionState.Open ? Refusal.NotNow("The gate has closed, and cannot be opened again.")
                : auction.Revision != checkedRevision
                    ? Refusal.NotNow("The files have just changed. Look at them again first.")
                : auction.State == AuctionState.Draft && closes <= opens
                    ? Refusal.Invalid("Gate closure must be in the future, and after opening.")
                : closes < db.Now || closes > db.Now.AddYears(10)
                    ? Refusal.Invalid("Gate closure must be within the next ten years.")
                : auction is { State: AuctionState.Open, Kind: AuctionKind.Real } && closes < auction.ClosesAt
                    ? Refusal.NotNow("Once a real auction is open, its gate closure can only be put later.")
                : null;
            _ = refusal is null
                ? db.Run($"UPDATE auctions SET opens_at = {opens}, closes_at = {closes} WHERE id = {id}")
                : throw refusal;
            db.Audit(id, $"{user}", "scheduled", $"{AuditLog.Stamp(opens)} to {AuditLog.Stamp(closes)}");
            Catalogue.Get(db, user, id);
        });
    }

    private static void Draft(Sql db, User user, long id)
    {
        user.MustBe(Role.Operator);
        if (Catalogue.Get(db, user, id).State != AuctionState.Draft)
        {
            throw Refusal.NotNow("The parameters froze when the auction opened.");
        }
    }
}
