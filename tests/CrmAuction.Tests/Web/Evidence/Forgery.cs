using System.Text;
using CrmAuction.Files;
using CrmAuction.Tests.Support;
using CrmAuction.Web.Storage;

namespace CrmAuction.Tests.Web.Evidence;

/// <summary>What someone would do to a download to hide a change.</summary>
internal static class Forgery
{
    public static void Edit(this Scratch download, string file, Func<string, string> change)
    {
        var before = Encoding.UTF8.GetString(File.ReadAllBytes(download[file]));
        var after = change(before);
        Assert.NotEqual(before, after);
        File.WriteAllBytes(download[file], Encoding.UTF8.GetBytes(after));
    }

    /// <summary>Puts in results that fit the changed auction, if it can still be cleared.</summary>
    public static async Task ClearAgain(this Scratch download)
    {
        if (await Run.Of("clear", download.Folder, "--json") is { Exit: 0 } cleared)
        {
            await File.WriteAllTextAsync(download["results.json"], cleared.Output);
        }
    }

    /// <summary>Changes the log's entries, and then numbers and hashes them all afresh.</summary>
    public static void RewriteLog(this Scratch download, Func<List<AuditEntry>, IEnumerable<AuditEntry>> change)
    {
        var entries = AuditLog.FromFile(new InputFile("log", File.ReadAllBytes(download[AuditLog.FileName])));
        List<AuditEntry> chain = [];
        foreach (var entry in change(entries))
        {
            var numbered = entry with { Number = chain.Count + 1 };
            chain.Add(numbered with { Hash = numbered.HashAfter(chain.LastOrDefault()?.Hash ?? "") });
        }

        File.WriteAllBytes(download[AuditLog.FileName], AuditLog.AsFile(chain).ToBytes());
    }

    public static Task<Run> Verify(this Scratch download, params string[] options) =>
        Run.Of(["verify", download.Folder, download["results.json"], "--json", .. options]);

    public static List<string> Failed(this Run run) =>
        [
            .. run.Json["checks"]!
                .AsArray()
                .Where(check => $"{check!["status"]}" == "failed")
                .Select(check => $"{check!["name"]}"),
        ];
}
