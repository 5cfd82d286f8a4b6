using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;
using CrmAuction.Web.Offering;

namespace CrmAuction.Web.Evidence.Checking;

/// <summary>A row of a download's receipts.csv.</summary>
/// <param name="Number">It names the submission's file.</param>
internal sealed record ListedReceipt(
    int Number,
    string Participant,
    DateTimeOffset ReceivedAt,
    bool Counted,
    string Salt,
    string Hash
)
{
    private static readonly Column NumberColumn = new("receipt") { Required = true };
    private static readonly Column ParticipantColumn = new("participant") { Required = true };
    private static readonly Column TimeColumn = new("received_at") { Required = true };
    private static readonly Column CountedColumn = new("counted") { Required = true };
    private static readonly Column SaltColumn = new("salt") { Required = true };
    private static readonly Column HashColumn = new("hash") { Required = true };
    private static readonly TableSchema Schema = new(
        "receipts",
        int.MaxValue,
        Subject: null,
        NumberColumn,
        ParticipantColumn,
        TimeColumn,
        CountedColumn,
        SaltColumn,
        HashColumn
    );

    public string Path => $"{MonitorBundle.SubmissionsFolder}/{Number}.csv";

    /// <exception cref="InvalidInputException">The table cannot be read.</exception>
    public static List<ListedReceipt> In(Download download)
    {
        var findings = new Findings { IsFrozen = true };
        var rows = TableReader.Read(download.Read(MonitorBundle.ReceiptsName), Schema, findings);
        var receipts = (rows ?? []).ConvertAll(Read);
        findings.ThrowIfRefused();
        return receipts;
    }

    public Submission WithOffers(Download download, long auction) =>
        new(Number, auction, Participant, User: 0, ReceivedAt, Salt, Hash, download.Read(Path).Bytes, Warnings: "");

    public override string ToString() => $"receipt {Number} of {Participant}";

    // A time that cannot be read gives another hash, and is reported as that.
    private static ListedReceipt Read(TableRow row) =>
        new(
            row[NumberColumn]?.Whole() ?? 0,
            row[ParticipantColumn]?.Text() ?? "",
            LoggedAuction.Moment(row[TimeColumn]?.Text()) ?? default,
            row[CountedColumn]?.YesNo() ?? false,
            row[SaltColumn]?.Text() ?? "",
            row[HashColumn]?.Text() ?? ""
        );
}
