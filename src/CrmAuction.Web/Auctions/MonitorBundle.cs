using System.IO.Compression;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;
using CrmAuction.Reports.Auctions;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Auctions;

/// <summary>A folder that "crm-auction verify" accepts offline, with the audit log and every submission behind it.</summary>
internal static class MonitorBundle
{
    /// <param name="result">Null while there is none. The folder can then be cleared, but not verified.</param>
    public static byte[] Zip(Sql db, long id, Auction offered, ClearingResult? result)
    {
        var (sent, standing) = (
            db.Rows($"SELECT * FROM submissions WHERE auction_id = {id} ORDER BY id", Submission.Read),
            Submission.Standing(db, id).Select(one => one.Id).ToHashSet()
        );
        var receipts = OutputTable.Of(
            "receipts",
            sent,
            ("receipt", one => one.Id),
            ("participant", one => one.Participant),
            ("received_at", one => AuditLog.Stamp(one.ReceivedAt)),
            ("counted", one => standing.Contains(one.Id)),
            ("salt", one => one.Salt),
            ("hash", one => one.Hash)
        );
        OutputFile[] ofResult = result is null
            ? []
            :
            [
                Stored(Purpose.Results, ""),
                Stored(Purpose.Run, ""),
                OutputFile.Report(() => AuctionReport.Full(result)),
            ];
        OutputFile[] files =
        [
            .. AuctionWriter.Files(offered.Input),
            .. ofResult,
            AuditLog.AsFile(AuditLog.Entries(db, id)),
            receipts.AsCsv,
            .. sent.Select(one => new OutputFile($"submissions/{one.Id}.csv", stream => stream.Write(one.Offers))),
            Stored(Purpose.Parameters, "uploaded/parameters-"),
            Stored(Purpose.Register, "uploaded/register-"),
        ];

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

        OutputFile Stored(Purpose purpose, string prefix) =>
            db.File(id, purpose) is { } file
                ? new(
                    prefix + string.Concat(file.Name.Select(c => char.IsAsciiLetterOrDigit(c) || c == '.' ? c : '-')),
                    stream => stream.Write(file.Bytes)
                )
                : throw new InvalidOperationException($"The auction has no {purpose} file.");
    }
}
