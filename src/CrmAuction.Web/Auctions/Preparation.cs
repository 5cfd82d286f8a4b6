using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Web.Access;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Auctions;

/// <summary>What the operator does to a draft.</summary>
internal sealed class Preparation(Database database, Catalogue catalogue)
{
    public static long Create(Sql db, User user, string? name, AuctionKind kind, bool safeguards)
    {
        user.MustBe(Role.Operator);
        var id = db.Number(
            $"""
            INSERT INTO auctions (name, kind, state, safeguards)
            VALUES ({Title(name)}, {kind}, {AuctionState.Draft}, {safeguards}) RETURNING id
            """
        );
        db.Audit(id, $"{user}", "created", $"{kind.Word()}: {name}");
        if (safeguards)
        {
            db.Audit(id, $"{user}", "safeguards-on");
        }

        return id;
    }

    public long Create(User user, string? name, AuctionKind kind, bool safeguards) =>
        database.Write(db => Create(db, user, name, kind, safeguards));

    /// <param name="safeguards">If given, it must be as it was.</param>
    public void Describe(User user, long id, string? name, AuctionKind kind, bool? safeguards = null) =>
        database.Write(db =>
        {
            var draft = RequireDraft(db, user, id);
            if (safeguards is not null && safeguards != draft.Safeguards)
            {
                throw Refusal.Invalid("Safeguards are chosen when an auction is created. A copy of this one has them.");
            }

            db.Run($"UPDATE auctions SET name = {Title(name)}, kind = {kind}, revision = revision + 1 WHERE id = {id}");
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

            db.Run($"UPDATE auctions SET opens_at = NULL, closes_at = NULL, has_early_files = 0 WHERE id = {id}");
            if (parameters is not null)
            {
                db.Store(id, Purpose.Parameters, parameters, $"{user}");
            }

            if (register is not null)
            {
                db.Store(id, Purpose.Register, register, $"{user}");
            }
        });

    private static string Title(string? name) => TypedText.Name(name, "The auction's name");

    private AuctionRecord RequireDraft(Sql db, User user, long id)
    {
        user.MustBe(Role.Operator);
        var auction = catalogue.Get(db, user, id);
        auction.RequireNotCancelled();
        Refusal.Unless(auction.State == AuctionState.Draft, "The parameters froze when the auction opened.");
        return auction;
    }
}
