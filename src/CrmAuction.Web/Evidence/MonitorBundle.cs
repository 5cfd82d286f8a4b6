using System.IO.Compression;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;
using CrmAuction.Reports.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.Procedure;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Evidence;

/// <summary>
/// A folder that "crm-auction verify" accepts offline, with the audit log and every submission behind it.
/// </summary>
internal sealed class MonitorBundle(Database database, Catalogue catalogue, Outcomes outcomes, ServiceKey key)
{
    public const string ReceiptsName = "receipts.csv";
    public const string SubmissionsFolder = "submissions";
    public const string ParametersPrefix = "uploaded/parameters-";
    public const string RegisterPrefix = "uploaded/register-";

    /// <summary>
    /// The offers from gate closure on, whatever becomes of the clearing; and the result once there is one.
    /// </summary>
    public byte[] Download(User user, long id)
    {
        user.MustBe(Role.Operator, Role.Monitor);
        var auction = catalogue.Get(user, id);
        var offered = outcomes.AsOffered(auction);
        var result = auction.HasResult ? outcomes.ResultOf(auction) : null;
        database.Write(db =>
            db.Audit(id, $"{user}", "offers-downloaded", "Downloaded the auction's folder, with every offer.")
        );

        var files = database.Read(db =>
            Files(db, auction, offered, result).ConvertAll(file => new InputFile(file.Name, file.ToBytes()))
        );
        var seal = key.Sign(
            new DownloadSeal(id, files.ToDictionary(file => file.Name, file => AuditLog.Sha256(file.Bytes)))
        );
        return Zipped([.. files, new InputFile(DownloadSeal.FileName, seal.ToBytes())]);
    }

    /// <param name="result">Null while there is none. The folder can then be cleared, but not verified.</param>
    private static List<OutputFile> Files(Sql db, AuctionRecord auction, Auction offered, ClearingResult? result)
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
        files.Add(Receipts(sent, Submission.Standing(db, id), Receipt.All(db, id)));
        files.AddRange(
            sent.Select(one => new OutputFile($"{SubmissionsFolder}/{one.Id}.csv", stream => stream.Write(one.Offers)))
        );
        files.Add(Stored(db, id, Purpose.Parameters, ParametersPrefix));
        files.Add(Stored(db, id, Purpose.Register, RegisterPrefix));
        return files;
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

    private static OutputFile Receipts(
        List<Submission> sent,
        List<Submission> standing,
        Dictionary<string, Receipt> given
    )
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
            ("hash", one => one.Hash),
            ("firms_number", one => given[one.Hash].Number),
            ("sent_by", one => given[one.Hash].SentBy)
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

    private static byte[] Zipped(List<InputFile> files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var file in files)
            {
                using var entry = zip.CreateEntry(file.Name).Open();
                entry.Write(file.Bytes);
            }
        }

        return bytes.ToArray();
    }
}
