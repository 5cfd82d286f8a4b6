using CrmAuction.Core.Input;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Procedure;

/// <param name="Reason">It may tell of offers, so it is only for the operator and the monitors.</param>
internal sealed record Objection(long MonitorId, string Monitor, DateTimeOffset MadeAt, string Reason)
{
    /// <summary>An objection stands until its monitor signs off, or is removed.</summary>
    public static List<Objection> Standing(Sql db, long auction) =>
        db.Rows(
            $"""
            SELECT user_id, name, made_at, reason FROM objections JOIN users ON users.id = user_id
            WHERE auction_id = {auction} AND revoked_at IS NULL ORDER BY made_at
            """,
            Read
        );

    private static Objection Read(SqliteDataReader row) =>
        new(row.Number("user_id"), row.Text("name"), row.Time("made_at"), row.Text("reason"));
}

/// <summary>From a proved result to final results: the monitor's sign-off or objection, and publication.</summary>
internal sealed class Publishing(Database database, Catalogue catalogue)
{
    /// <summary>For a caller who has checked that its user may see the auction.</summary>
    public List<Objection> Objections(AuctionRecord auction) => database.Read(db => Objection.Standing(db, auction.Id));

    /// <summary>It also withdraws this monitor's own objection.</summary>
    public void SignOff(User user, long id) =>
        database.Write(db =>
        {
            user.MustBe(Role.Monitor);
            var auction = catalogue.Get(db, user, id);
            Refusal.Unless(
                auction.IsPublishable,
                "There is no result to sign off: it must be confirmed, or its one proof accepted."
            );
            var hadObjected = db.Run($"DELETE FROM objections WHERE user_id = {user.Id}") > 0;
            Refusal.Unless(auction.SignedAt is null || hadObjected, "The result has been signed off already.");
            if (hadObjected)
            {
                db.Audit(id, $"{user}", "objection-withdrawn");
            }

            db.Run($"UPDATE auctions SET signed_by = {user.Name}, signed_at = {db.Now} WHERE id = {id}");
            var results = db.File(id, Purpose.Results)!;
            db.Audit(id, $"{user}", "signed-off", $"SHA-256 of results.json: {AuditLog.Sha256(results.Bytes)}");
        });

    /// <summary>With safeguards, it undoes any sign-off and keeps the results from becoming final.</summary>
    public void Object(User user, long id, string typedReason) =>
        database.Write(db =>
        {
            user.MustBe(Role.Monitor);
            var auction = catalogue.Get(db, user, id);
            var reason = TypedText.Reason(typedReason);
            Refusal.Unless(
                auction is { IsUnsealed: true, IsOver: false },
                "A monitor objects between gate closure and final results."
            );
            db.Run(
                $"INSERT OR REPLACE INTO objections (user_id, made_at, reason) VALUES ({user.Id}, {db.Now}, {reason})"
            );
            db.Audit(id, $"{user}", "objected", reason);
            if (auction.Safeguards)
            {
                db.Run($"UPDATE auctions SET signed_by = NULL, signed_at = NULL WHERE id = {id}");
            }
        });

    /// <exception cref="Refusal">It could not be published so.</exception>
    public AuctionRecord Preview(User user, long id, AuctionState stage)
    {
        var auction = catalogue.Get(user, id);
        return database.Read(db => RequireReady(db, user, auction, stage));
    }

    public void Publish(User user, long id, AuctionState stage) =>
        database.Write(db =>
        {
            var auction = RequireReady(db, user, catalogue.Get(db, user, id), stage);
            db.Run($"UPDATE auctions SET state = {stage} WHERE id = {id}");
            db.Audit(id, $"{user}", $"published-{stage.Word()}", $"Lot seed: {auction.LotSeed}");
        });

    private static AuctionRecord RequireReady(Sql db, User user, AuctionRecord auction, AuctionState stage)
    {
        user.MustBe(Role.Operator);
        auction.RequireNotCancelled();
        Refusal.Unless(
            auction.IsPublishable,
            "A result can be published only once it is confirmed, or a monitor has accepted its one proof."
        );
        Refusal.Unless(
            (auction.State, stage)
                is
                    (AuctionState.Closed, AuctionState.Provisional)
                    or
                    (AuctionState.Provisional, AuctionState.Final),
            "Results are published once as provisional, and then once as final."
        );
        if (stage == AuctionState.Final)
        {
            var objectors = Objection.Standing(db, auction.Id).ConvertAll(objection => objection.Monitor);
            Refusal.Unless(
                !auction.Safeguards || objectors.Count == 0,
                $"Results cannot be final while the objection of {Words.List(objectors)} stands."
            );
            Refusal.Unless(auction.SignedAt is not null, "A monitor must sign off before results are final.");
        }

        return auction;
    }
}
