using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Web.Auctions;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Storage;

/// <param name="Heads">
/// The last entry of each chain. Only a copy kept elsewhere can show that a log was cut short or rewritten whole.
/// </param>
internal sealed record AuditVerdict(int Entries, IReadOnlyList<AuditEntry> Heads, IReadOnlyList<string> Problems)
{
    public static AuditVerdict Of(List<AuditEntry> entries, IEnumerable<string> more) =>
        new(
            entries.Count,
            [.. entries.GroupBy(entry => entry.Auction, (_, chain) => chain.Last())],
            [.. AuditLog.Breaks(entries), .. more, .. entries.Count == 0 ? ["the log is empty"] : Array.Empty<string>()]
        );
}

/// <summary>
/// Checks, copies and restores the service's data. Checking and copying only read, so the service may be running.
/// </summary>
internal static class Custody
{
    /// <param name="path">A data folder, a backup, or an exported log.</param>
    public static AuditVerdict Audit(string path)
    {
        var findings = new Findings();
        return path.EndsWith(".jsonl", StringComparison.OrdinalIgnoreCase)
            ? AuditVerdict.Of(AuditLog.FromFile(InputFile.Read(path, findings) ?? throw findings.Refusal()), [])
            : Reading(path, db =>
            {
                using var snapshot = db.Connection.BeginTransaction(deferred: true);
                var entries = AuditLog.Entries(db, null);
                var damage = db.Rows($"PRAGMA integrity_check", row => row.GetString(0)).Where(line => line != "ok");
                return AuditVerdict.Of(
                    entries,
                    [.. damage, .. Submission.Discrepancies(db, entries), .. StoredFiles.Discrepancies(db, entries)]
                );
            });
    }

    public static void Backup(string folder, string target) =>
        OutputFolder.Guarded(Path.GetDirectoryName(Path.GetFullPath(target))!, () => Reading(folder, db =>
            {
                if (Path.Exists(target))
                {
                    throw new InvalidInputException(
                        new Place(target),
                        "this exists already, and a backup never overwrites."
                    );
                }

                var draft = $"{target}.{Guid.NewGuid():N}.new";
                try
                {
                    File.WriteAllBytes(draft, []);
                    if (!OperatingSystem.IsWindows())
                    {
                        File.SetUnixFileMode(draft, UnixFileMode.UserRead | UnixFileMode.UserWrite);
                    }

                    db.Run($"VACUUM INTO {draft}");
                    File.Move(draft, target);
                    return true;
                }
                finally
                {
                    File.Delete(draft);
                }
            }));

    public static void Restore(string backup, string folder)
    {
        if (Audit(backup).Problems is [var problem, ..])
        {
            throw new InvalidInputException(
                new Place(backup),
                $"the backup is not sound, so nothing was restored: {problem}."
            );
        }

        using var ownership = Database.Own(folder);
        if (Directory.GetFiles(folder, Path.GetFileName(Database.FileIn(folder)) + "*").Length > 0)
        {
            throw new InvalidInputException(
                new Place(folder),
                "the folder has a database already, and a restore never overwrites. Name a new folder."
            );
        }

        Backup(backup, Database.FileIn(folder));
    }

    private static T Reading<T>(string path, Func<Sql, T> work)
    {
        var file = Directory.Exists(path) ? Database.FileIn(path) : path;
        return !File.Exists(file)
            ? throw new InvalidInputException(new Place(file), "there is no such file.")
            : SqlColumns.Guarded(file, () =>
            {
                using var connection = Sql.Open(file, SqliteOpenMode.ReadOnly);
                var db = new Sql(connection, default);
                Migrations.VersionOf(db, file);
                return work(db);
            });
    }
}
