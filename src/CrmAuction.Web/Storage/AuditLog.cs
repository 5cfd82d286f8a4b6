using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Files;

namespace CrmAuction.Web.Storage;

/// <param name="Hash">Of this entry and the hash before it.</param>
internal sealed record AuditEntry(
    long Auction,
    long Number,
    string At,
    string Actor,
    string Action,
    string Detail,
    string Hash
)
{
    public string HashAfter(string previous) =>
        AuditLog.Digest(previous, $"{Auction}", $"{Number}", At, Actor, Action, Detail);
}

/// <summary>
/// Who did what, and when: a hash chain for each auction, and number 0 for the service. No entry holds an offer.
/// </summary>
internal static class AuditLog
{
    public const string FileName = "audit.jsonl";
    public const string Service = "the service";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerOptions.Strict)
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    /// <summary>The SHA-256 of the fields, each written as its length in UTF-8 bytes, a colon and itself.</summary>
    public static string Digest(params IEnumerable<string> fields) =>
        Sha256(
            Encoding.UTF8.GetBytes(string.Concat(fields.Select(text => $"{Encoding.UTF8.GetByteCount(text)}:{text}")))
        );

    public static string Sha256(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static string Stamp(DateTimeOffset moment) => $"{moment.UtcDateTime:yyyy-MM-dd'T'HH:mm:ss.fff'Z'}";

    public static void Audit(this Sql db, long auction, string actor, string action, string detail = "")
    {
        var last = db.Rows($"SELECT * FROM audit WHERE auction_id = {auction} ORDER BY number DESC LIMIT 1", Read)
            .FirstOrDefault();
        var number = (last?.Number ?? 0) + 1;
        var entry = new AuditEntry(
            auction,
            number,
            Stamp(db.Now),
            Names.Visible(actor),
            action,
            Names.Visible(detail),
            Hash: ""
        );
        var hash = entry.HashAfter(last?.Hash ?? "");
        db.Run(
            $"""
            INSERT INTO audit (auction_id, number, at, actor, action, detail, hash)
            VALUES ({auction}, {number}, {entry.At}, {entry.Actor}, {action}, {entry.Detail}, {hash})
            """
        );
    }

    /// <summary>
    /// For what touches the whole service: in its own log, and in that of each auction that has not ended.
    /// </summary>
    public static void AuditEverywhere(this Sql db, string actor, string action, string detail)
    {
        var running = db.Rows($"SELECT id FROM auctions WHERE state NOT IN ('Final', 'Cancelled')", row =>
            row.Number("id")
        );
        foreach (var chain in running.Prepend(0))
        {
            db.Audit(chain, actor, action, detail);
        }
    }

    /// <param name="auction">Null for all.</param>
    public static List<AuditEntry> Entries(Sql db, long? auction) =>
        db.Rows(
            $"SELECT * FROM audit WHERE auction_id = {auction} OR {auction} IS NULL ORDER BY auction_id, number",
            Read
        );

    public static OutputFile AsFile(IEnumerable<AuditEntry> entries)
    {
        return new OutputFile(FileName, OutputFile.Text(WriteLines));

        void WriteLines(TextWriter text)
        {
            foreach (var entry in entries)
            {
                text.WriteLine(JsonSerializer.Serialize(entry, Json));
            }
        }
    }

    public static List<AuditEntry> FromFile(InputFile file)
    {
        var lines = Encoding.UTF8.GetString(file.Bytes).Split('\n').Index();
        var filled = lines.Where(line => line.Item.Trim().Length > 0);
        return [.. filled.Select(line => Parse(line.Item, file.Place with { Line = line.Index + 1 }))];
    }

    public static IEnumerable<string> Breaks(IEnumerable<AuditEntry> entries)
    {
        foreach (var chain in entries.GroupBy(entry => entry.Auction))
        {
            long lastNumber = 0;
            var lastHash = "";
            foreach (var entry in chain)
            {
                if (entry.Number != lastNumber + 1 || entry.Hash != entry.HashAfter(lastHash))
                {
                    yield return $"entry {entry.Number} of auction {chain.Key} was changed, "
                        + "or does not follow from the one before it";
                }

                lastNumber = entry.Number;
                lastHash = entry.Hash;
            }
        }
    }

    private static AuditEntry Parse(string line, Place place)
    {
        try
        {
            return JsonSerializer.Deserialize<AuditEntry>(line, Json) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new InvalidInputException(place, "this is not an entry of an audit log.");
        }
    }

    private static AuditEntry Read(Microsoft.Data.Sqlite.SqliteDataReader row) =>
        new(
            row.Number("auction_id"),
            row.Number("number"),
            row.Text("at"),
            row.Text("actor"),
            row.Text("action"),
            row.Text("detail"),
            row.Text("hash")
        );
}
