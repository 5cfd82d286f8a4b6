using CrmAuction.Core.Input;
using CrmAuction.Files;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Storage;

internal enum Purpose
{
    Parameters,
    Register,
    Results,
    Run,
}

/// <summary>An auction's files. The audit log has the hash of each.</summary>
internal static class StoredFiles
{
    public static InputFile? File(this Sql db, long auction, Purpose purpose) =>
        db.Rows($"SELECT * FROM files WHERE auction_id = {auction} AND purpose = {purpose}", Read).FirstOrDefault();

    public static void Store(this Sql db, long auction, Purpose purpose, InputFile file, string actor)
    {
        db.Run($"INSERT OR REPLACE INTO files VALUES ({auction}, {purpose}, {file.Name}, {file.Bytes})");
        db.Run($"UPDATE auctions SET revision = revision + 1 WHERE id = {auction}");
        db.Audit(auction, actor, Action(purpose), AuditLog.Sha256(file.Bytes));
    }

    /// <summary>Removes the file, if there is one.</summary>
    public static void Withdraw(this Sql db, long auction, Purpose purpose)
    {
        if (db.Run($"DELETE FROM files WHERE auction_id = {auction} AND purpose = {purpose}") > 0)
        {
            db.Audit(auction, AuditLog.Service, $"{purpose.Word()}-withdrawn");
        }
    }

    public static IEnumerable<string> Discrepancies(Sql db, List<AuditEntry> entries)
    {
        foreach (var (auction, purpose, hash) in db.Rows($"SELECT * FROM files", ReadHash))
        {
            var logged = entries.FindLast(entry => entry.Auction == auction && entry.Action == Action(purpose));
            if (logged?.Detail != hash)
            {
                yield return $"the {purpose.Word()} file of auction {auction} is not the one that the log records";
            }
        }
    }

    private static (long Auction, Purpose Purpose, string Hash) ReadHash(SqliteDataReader row) =>
        (row.Number("auction_id"), row.Word<Purpose>("purpose"), AuditLog.Sha256(Read(row).Bytes));

    private static string Action(Purpose purpose) => $"{purpose.Word()}-stored";

    private static InputFile Read(SqliteDataReader row) => new(row.Text("name"), (byte[])row["bytes"]);
}
