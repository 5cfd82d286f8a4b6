using System.IO.Compression;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;
using CrmAuction.Reports.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.Procedure;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Auctions;

/// <summary>
/// A folder that "crm-auction verify" accepts offline, with the audit log and every submission behind it.
/// </summary>
internal static class MonitorBundle
{
    /// <param name="result">Null while there is none. The folder can then be cleared, but not verified.</param>
    public static byte[] Zip(Sql db, AuctionRecord auction, Auction offered, ClearingResult? result)
    {
        var id = auction.Id;
        var caveats = Caveats.Of(auction, Objection.Standing(db, id)).ToList();
        List<OutputFile> files = [About(auction, caveats), .. AuctionWriter.Files(offered.Input)];
        if (result is not null)
        {
            files.Add(Stored(db, id, Purpose.Results, prefix: ""));
            files.Add(Stored(db, id, Purpose.Run, prefix: ""));
            files.Add(OutputFile.Report(() => AuctionReport.WithCaveats(result, caveats)));
        }

        var sent = db.Rows($"SELECT * FROM submissions WHERE auction_id = {id} ORDER BY id", Submission.Read);
        files.Add(AuditLog.AsFile(AuditLog.Entries(db, id)));
        files.Add(Receipts(sent, Submission.Standing(db, id)));
        files.AddRange(
            sent.Select(one => new OutputFile($"submissions/{one.Id}.csv", stream => stream.Write(one.Offers)))
        );
        files.Add(Stored(db, id, Purpose.Parameters, prefix: "uploaded/parameters-"));
        files.Add(Stored(db, id, Purpose.Register, prefix: "uploaded/register-"));
        return Zipped(files);
    }

    private static OutputFile About(AuctionRecord auction, List<string> caveats)
    {
        string[] lines =
        [
            $"Auction {auction.Id}: {Names.Visible(auction.Name)}",
            $"Kind: {auction.Kind.Word()}",
            $"State: {auction.State.Word()}",
            $"Safeguards: {(auction.Safeguards ? "yes" : "no")}",
            .. caveats.Select(Names.Visible),
        ];
        return new OutputFile("about.txt", OutputFile.Text(text => text.WriteLine(string.Join('\n', lines))));
    }

    private static OutputFile Receipts(List<Submission> sent, List<Submission> standing)
    {
        var counted = standing.Select(one => one.Id).ToHashSet();
        var table = OutputTable.Of(
            "receipts",
            sent,
            ("receipt", one => one.Id),
            ("participant", one => one.Participant),
            ("received_at", one => AuditLog.Stamp(one.ReceivedAt)),
            ("counted", one => counted.Contains(one.Id)),
            ("salt", one => one.Salt),
            ("hash", one => one.Hash)
        );
        return table.AsCsv;
    }

    private static OutputFile Stored(Sql db, long id, Purpose purpose, string prefix)
    {
        // Only a result can go missing, if it was withdrawn a moment ago.
        var file = db.File(id, purpose) ?? throw Refusal.NotNow("The auction is being cleared again. Try again.");
        var safeName = string.Concat(file.Name.Select(c => char.IsAsciiLetterOrDigit(c) || c == '.' ? c : '-'));
        return new OutputFile(prefix + safeName, stream => stream.Write(file.Bytes));
    }

    private static byte[] Zipped(List<OutputFile> files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var file in files)
            {
                using var entry = zip.CreateEntry(file.Name).Open();
                file.Write(entry);
            }
        }

        return bytes.ToArray();
    }
}
