using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Offering;

/// <param name="Number">
/// One more than the firm's last. A receipt from release 1.0.0 keeps the number that it was given, which is its row's.
/// </param>
/// <param name="SentBy">The name of the person who submitted.</param>
internal sealed record Receipt(long Number, DateTimeOffset ReceivedAt, string Hash, string SentBy)
{
    /// <summary>The latest, which is the one that counts, first.</summary>
    /// <param name="firm">In upper case.</param>
    public static List<Receipt> OfFirm(Sql db, long auction, string firm, int most) =>
        db.Rows(
            $"""
            SELECT COALESCE(number, sent.id) AS number, received_at, hash, name
            FROM submissions AS sent JOIN users ON users.id = user_id
            WHERE sent.auction_id = {auction} AND sent.participant = {firm} ORDER BY sent.id DESC LIMIT {most}
            """,
            Read
        );

    /// <summary>The latest of each firm that has offered, by its name in upper case.</summary>
    public static List<(string Firm, Receipt Receipt)> Standing(Sql db, long auction) =>
        db.Rows(
            $"""
            SELECT COALESCE(number, sent.id) AS number, sent.participant, received_at, hash, name
            FROM submissions AS sent JOIN users ON users.id = user_id
            WHERE sent.id IN (SELECT MAX(id) FROM submissions WHERE auction_id = {auction} GROUP BY participant)
            ORDER BY sent.participant
            """,
            row => (row.Text("participant"), Read(row))
        );

    /// <summary>Every receipt of an auction, by its hash.</summary>
    public static Dictionary<string, Receipt> All(Sql db, long auction) =>
        db.Rows(
                $"""
                SELECT COALESCE(number, sent.id) AS number, received_at, hash, name
                FROM submissions AS sent JOIN users ON users.id = user_id WHERE sent.auction_id = {auction}
                """,
                Read
            )
            .ToDictionary(receipt => receipt.Hash);

    private static Receipt Read(SqliteDataReader row) =>
        new(row.Number("number"), row.Time("received_at"), row.Text("hash"), row.Text("name"));
}
