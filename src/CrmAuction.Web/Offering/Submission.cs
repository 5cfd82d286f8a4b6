using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;
using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Offering;

/// <summary>
/// All of one participant's offers at one moment. Its last before the gate closes is the one that counts.
/// </summary>
/// <param name="Participant">In upper case.</param>
/// <param name="Salt">Keeps the hash from giving the offers away to someone who tries likely prices.</param>
/// <param name="Offers">As CSV.</param>
internal sealed record Submission(
    long Id,
    long Auction,
    string Participant,
    long User,
    DateTimeOffset ReceivedAt,
    string Salt,
    string Hash,
    byte[] Offers,
    string Warnings
)
{
    public const string Action = "offers-received";

    public string TrueHash => HashOf(Salt, Auction, Participant, ReceivedAt, Offers);

    public static string HashOf(
        string salt,
        long auction,
        string participant,
        DateTimeOffset receivedAt,
        byte[] offers
    ) => AuditLog.Digest(salt, $"{auction}", participant, AuditLog.Stamp(receivedAt), AuditLog.Sha256(offers));

    public static Submission Read(SqliteDataReader row) =>
        new(
            row.Number("id"),
            row.Number("auction_id"),
            row.Text("participant"),
            row.Number("user_id"),
            row.Time("received_at"),
            row.Text("salt"),
            row.Text("hash"),
            (byte[])row["offers"],
            row.Text("warnings")
        );

    /// <param name="firm">In upper case.</param>
    public static Submission? Find(Sql db, long auction, string firm, string? hash) =>
        db.Rows(
                $"SELECT * FROM submissions WHERE auction_id = {auction} AND participant = {firm} AND hash = {hash}",
                Read
            )
            .FirstOrDefault();

    public static List<Submission> Standing(Sql db, long auction) =>
        db.Rows(
            $"""
            SELECT * FROM submissions
            WHERE id IN (SELECT MAX(id) FROM submissions WHERE auction_id = {auction} GROUP BY participant)
            ORDER BY participant
            """,
            Read
        );

    public static IEnumerable<string> Discrepancies(Sql db, List<AuditEntry> entries)
    {
        var logged = entries.Where(entry => entry.Action == Action).Select(entry => entry.Detail).ToList();
        var stored = db.Rows($"SELECT * FROM submissions ORDER BY auction_id, id", row => Read(row).TrueHash);
        if (stored.SequenceEqual(logged))
        {
            return [];
        }

        var missing = logged
            .Except(stored)
            .Select(hash => $"the offers with receipt {hash} are missing or were changed");
        return ["the stored offers are not those that the log records", .. missing];
    }

    public List<OfferStep> Steps()
    {
        var findings = new Findings { IsFrozen = true };
        var rows = TableReader.Read(new InputFile($"submission {Id}", Offers), OffersTable.Schema, findings);
        var steps = OffersTable.Read(rows, [], new Gaps());
        findings.ThrowIfRefused();
        return steps;
    }
}
