using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Web.Evidence;
using CrmAuction.Web.Offering;

namespace CrmAuction.Web.Storage;

/// <param name="Heads">
/// The last entry of each chain. Only a copy kept elsewhere can show that a log was cut short or rewritten whole.
/// </param>
internal sealed record AuditVerdict(int Entries, IReadOnlyList<AuditEntry> Heads, IReadOnlyList<string> Problems)
{
    public static AuditVerdict Of(List<AuditEntry> entries, IEnumerable<string> more)
    {
        var heads = entries.GroupBy(entry => entry.Auction, (_, chain) => chain.Last());
        List<string> problems = [.. AuditLog.Breaks(entries), .. more];
        if (entries.Count == 0)
        {
            problems.Add("the log is empty");
        }

        return new AuditVerdict(entries.Count, [.. heads], problems);
    }
}

/// <summary>Checks the service's data against its audit log. It only reads, so the service may be running.</summary>
internal static class DataAudit
{
    /// <param name="path">A data folder, a backup, or an exported log.</param>
    public static AuditVerdict Of(string path)
    {
        if (!path.EndsWith(".jsonl", StringComparison.OrdinalIgnoreCase))
        {
            return Database.ReadWithoutOwning(path, OfDatabase);
        }

        var findings = new Findings();
        var file = InputFile.Read(path, findings) ?? throw findings.Refusal();
        return AuditVerdict.Of(AuditLog.FromFile(file), []);
    }

    private static AuditVerdict OfDatabase(Sql db)
    {
        using var snapshot = db.Connection.BeginTransaction(deferred: true);
        var entries = AuditLog.Entries(db, null);
        var damage = db.Rows($"PRAGMA integrity_check", row => row.GetString(0)).Where(line => line != "ok");
        var changedOffers = Submission.Discrepancies(db, entries);
        var changedFiles = StoredFiles.Discrepancies(db, entries);
        var changedKey = ServiceKey.Discrepancies(db, entries);
        return AuditVerdict.Of(entries, [.. damage, .. changedOffers, .. changedFiles, .. changedKey]);
    }
}
