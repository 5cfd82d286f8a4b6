using System.Text;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Results;
using CrmAuction.Web.People;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Evidence.Checking;

/// <summary>
/// What the checker knows from elsewhere. Without these, a download can only be consistent with itself.
/// </summary>
/// <param name="KeySha256">The key's fingerprint, as published at opening.</param>
/// <param name="LogHeads">Hashes that the log had at some time: published with the results, or noted.</param>
/// <param name="Published">The signed results that the public, or a firm, was given.</param>
internal sealed record Anchors(string? KeySha256, IReadOnlyList<string> LogHeads, InputFile? Published)
{
    public bool AreGiven => KeySha256 is not null || LogHeads.Count > 0 || Published is not null;
}

/// <param name="KeySha256">Null if the download is not signed, or its signature does not hold.</param>
/// <param name="Head">Null if the log cannot be read.</param>
/// <param name="Notes">What was not checked, and why.</param>
internal sealed record DownloadVerdict(
    IReadOnlyList<Check> Checks,
    string? KeySha256,
    AuditEntry? Head,
    IReadOnlyList<string> Notes
)
{
    /// <summary>False for a download that was made before the clearing had ended.</summary>
    public bool HasResult { get; init; } = true;
}

/// <summary>Checks the whole chain of a monitor's download, from its signature and its log to its results.</summary>
internal sealed class DownloadCheck(string folder, Anchors anchors)
{
    private readonly Download download = new(folder);
    private readonly List<string> notes = [];
    private LoggedAuction? log;
    private string? signedWith;

    private LoggedAuction Log => log ??= ReadLog();

    /// <param name="resultsPath">The results that are being verified, which may lie outside the download.</param>
    public DownloadVerdict Run(string resultsPath)
    {
        var logCheck = Try("log", "the audit log is whole, and records an auction held in order", LogBreaks);
        if (log is null)
        {
            return new DownloadVerdict([logCheck], KeySha256: null, Head: null, notes);
        }

        var input = new Lazy<AuctionInput>(ReadInput);
        var submissions = new SubmissionChecks(download, log);
        Check[] signature = IsSigned()
            ? [Try("signature", "each downloaded file is as the service signed it", SealBreaks)]
            : [];
        List<Check> checks =
        [
            logCheck,
            .. signature,
            Try("frozen", "the parameters and the register are those frozen at opening", () =>
                new FrozenFileChecks(download, Log).Differences(input.Value)
            ),
            Try("seed", "the lot seed is the one whose hash was published at opening", () => SeedBreaks(input.Value)),
            Try(
                "submissions",
                "each submission agrees with its receipt and the log",
                submissions.AgainstReceiptsAndLog
            ),
            Try("counted", "offers.csv is exactly each firm's last submission before gate closure", () =>
                submissions.Counted(input.Value.Offers)
            ),
            Try("results", "the download's results are those that the log records", () =>
                ResultBreaks(Path.Combine(Environment.CurrentDirectory, resultsPath))
            ),
        ];
        if (anchors.Published is { } published)
        {
            var publication = new PublicationCheck(download, log);
            checks.Add(
                Try("public", "the published results, receipts and log head are the download's", () =>
                    publication.Differences(published, Auction.Create(input.Value), resultsPath)
                )
            );
        }

        NoteLimits();
        return new DownloadVerdict(checks, signedWith, log.Entries[^1], notes)
        {
            HasResult = log.StandingSha256("results") is not null,
        };
    }

    /// <summary>A file that cannot be read is a break in the chain, and not a fault of the command's input.</summary>
    private static Check Try(string name, string claim, Func<IEnumerable<string>> breaks)
    {
        try
        {
            return Check.Of(name, claim, breaks());
        }
        catch (InvalidInputException unreadable)
        {
            return Check.Of(name, claim, unreadable.Faults.Select(fault => $"{fault}"));
        }
    }

    private LoggedAuction ReadLog()
    {
        var file = download.Read(AuditLog.FileName);
        var entries = AuditLog.FromFile(file);
        return entries.Count > 0
            ? new LoggedAuction(entries)
            : throw new InvalidInputException(file.Place, "it is empty.");
    }

    private AuctionInput ReadInput()
    {
        var findings = new Findings { IsFrozen = true };
        return AuctionFiles.In(folder, findings).Read([], fitOffers: false, findings).Input;
    }

    private bool IsSigned() =>
        download.Has(DownloadSeal.FileName) || Log.KeySha256 is not null || anchors.KeySha256 is not null;

    private IEnumerable<string> LogBreaks()
    {
        var unknown = anchors.LogHeads.Except(Log.Entries.Select(entry => entry.Hash));
        return
        [
            .. Log.Breaks(),
            .. unknown.Select(hash =>
                $"no entry has the hash {hash}: the log was rewritten or cut, or was downloaded earlier"
            ),
        ];
    }

    private IEnumerable<string> SealBreaks()
    {
        var seal = SignedFile.Read<DownloadSeal>(download.Read(DownloadSeal.FileName), DownloadSeal.Kind);
        signedWith = seal.KeySha256;
        if (
            seal.Content is { } content
            && download.AllPaths().Except([DownloadSeal.FileName, .. content.Files.Keys]).ToList() is [_, ..] added
        )
        {
            notes.Add(
                "Added since the download, and neither signed nor checked as the service's: "
                    + $"{PeopleWarnings.Some(added)}."
            );
        }

        var changed = seal.Content?.Files.Where(file => download.Sha256(file.Key) != file.Value) ?? [];
        return
        [
            .. seal.Problems(Log.KeySha256 ?? "none", "the log").Union(seal.Problems(anchors.KeySha256, "--key")),
            .. changed.Select(file => download.Has(file.Key) ? $"{file.Key} was changed" : $"{file.Key} is missing"),
        ];
    }

    private IEnumerable<string> SeedBreaks(AuctionInput input)
    {
        var seed = input.Parameters.LotSeed;
        if (AuditLog.Sha256(Encoding.UTF8.GetBytes(seed)) != Log.SeedHash)
        {
            yield return $"the SHA-256 of lot_seed in auction.json is not {Log.SeedHash}";
        }
        else if (Log.PublishedSeeds.Any(published => published != seed))
        {
            yield return "the log published another seed with the results";
        }
    }

    private List<string> ResultBreaks(string givenPath)
    {
        var givenSha256 = download.Sha256(givenPath);
        var own = download.Sha256(ResultFiles.ResultsName);
        if (Log.StandingSha256("results") is not { } official)
        {
            notes.Add("The log records no result, so any results here are not official ones.");

            // The first release gave no download without a result.
            return IsSigned() ? [] : ["the log records no result, so its end was cut off"];
        }

        List<string> breaks = [];
        if ((own ?? givenSha256) != official)
        {
            breaks.Add($"{ResultFiles.ResultsName} is not the file whose SHA-256 the log records, {official}");
        }
        else if (givenSha256 != official)
        {
            notes.Add("The results that you named are not the official file, and the official one was not proved.");
        }

        if (download.Sha256(RunRecord.FileName) is { } run && run != Log.StandingSha256("run"))
        {
            breaks.Add(
                $"{RunRecord.FileName} is not the file that the log records. Was the auction cleared into this folder?"
            );
        }

        if (Log.SignedOffResults.Any(signedOff => signedOff != official))
        {
            breaks.Add("a monitor signed off other results");
        }

        return breaks;
    }

    private void NoteLimits()
    {
        if (!IsSigned())
        {
            notes.Add(
                "This download is not signed, as none from release 1.0.0 is. Its report is not checked, and "
                    + "its whole log could have been rewritten."
            );
        }
        else if (signedWith is not null && anchors.KeySha256 is null)
        {
            notes.Add(
                $"It is signed with the key {signedWith}. Give --key to compare that with the one published at opening."
            );
        }

        if (anchors.Published is null && Log.PublishedSeeds.Any())
        {
            notes.Add("Results were published. Give --public to check that they are these.");
        }

        if (anchors.LogHeads.Count == 0 && anchors.Published is null)
        {
            var head = Log.Entries[^1];
            notes.Add(
                $"The log ends at entry {head.Number}, {head.Hash}. Give --log-head to look for a hash that was "
                    + "noted or published."
            );
        }
    }
}
