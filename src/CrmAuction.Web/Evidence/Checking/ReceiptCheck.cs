using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Results;

namespace CrmAuction.Web.Evidence.Checking;

/// <param name="Receipt">Null if there is none, or its signature does not hold.</param>
/// <param name="Notes">What was not checked, and why.</param>
internal sealed record ReceiptVerdict(
    IReadOnlyList<Check> Checks,
    SignedReceipt? Receipt,
    string? KeySha256,
    IReadOnlyList<string> Notes
);

/// <summary>
/// Tells a firm that its receipt is genuine, that it was counted, and that its awards follow from it.
/// </summary>
/// <param name="publicFile">The public results, to hold against the firm's own copy of them.</param>
internal sealed class ReceiptCheck(string? expectedKey, InputFile? publicFile)
{
    private readonly List<Check> checks = [];
    private readonly List<string> notes = [];
    private SignedReceipt? receipt;
    private string? key;

    private bool HasFailed => Check.StatusOf(checks) == CheckStatus.Failed;

    /// <param name="first">The receipt; or, for those who have none, the awards or the public results.</param>
    public ReceiptVerdict Run(InputFile first, InputFile? awardsFile)
    {
        if (awardsFile is null && SignedFile.Claims(first, PublicResultsView.Kind))
        {
            notes.Add("There is no receipt, so the offers were taken as the awards state them.");
            CheckResults(first);
        }
        else
        {
            CheckReceipt(first);
            CheckResultsIfAny(awardsFile ?? publicFile);
        }

        if (expectedKey is null && key is not null)
        {
            notes.Add(
                $"It is signed with the key {key}. Give --key to compare that with the one published at opening."
            );
        }

        return new ReceiptVerdict(checks, receipt, key, notes);
    }

    private void CheckReceipt(InputFile file)
    {
        var signed = SignedFile.Read<SignedReceipt>(file, SignedReceipt.Kind);
        receipt = signed.Content;
        key = signed.KeySha256;
        var problems = signed.Problems(expectedKey, "--key").ToList();
        if (receipt is not null && receipt.AsSubmission().TrueHash != receipt.Hash)
        {
            problems.Add("its offers, time and salt do not give its hash");
        }

        checks.Add(Check.Of("genuine", "the service signed this receipt for these offers", problems));
    }

    private void CheckResultsIfAny(InputFile? file)
    {
        if (HasFailed)
        {
            return;
        }

        if (file is null)
        {
            notes.Add("Once results are published, also name your awards.json, to check that the receipt was counted.");
            return;
        }

        CheckResults(file);
    }

    private void CheckResults(InputFile file)
    {
        var signed = SignedFile.Read<PublicResultsView>(file, PublicResultsView.Kind);
        var problems = receipt is null ? signed.Problems(expectedKey, "--key") : signed.Problems(key, "the receipt");
        key ??= signed.KeySha256;
        checks.Add(
            Check.Of(
                "results",
                "the service signed these results, for this auction and firm",
                [.. problems, .. Unrelated(signed.Content)]
            )
        );
        if (HasFailed || signed.Content is not { } results)
        {
            return;
        }

        if (receipt is not null)
        {
            const string NotCounted =
                "its hash is not among the counted receipts. If your firm submitted again later, check that receipt";
            var isCounted = results.CountedReceipts.Contains(receipt.Hash);
            checks.Add(
                Check.Of(
                    "counted",
                    $"the {results.Stage.Word()} results counted this receipt",
                    isCounted ? [] : [NotCounted]
                )
            );
        }

        CheckAwards(results);
        if (publicFile is not null && publicFile != file)
        {
            checks.Add(
                Check.Of(
                    "public",
                    "you were given the same results as the public",
                    DifferencesFromPublic(results, publicFile)
                )
            );
        }
    }

    private void CheckAwards(PublicResultsView results)
    {
        if (results.OwnAwards is null)
        {
            notes.Add("These are the public results. A firm's own awards.json lets it check its awards too.");
            return;
        }

        var awards = new AwardsCheck(results);
        if (receipt is not null)
        {
            var differences = HasFailed ? null : awards.AgainstOffers(receipt.AsSubmission().Steps());
            checks.Add(Check.Of("offers", "the awards list exactly these offers, and any default ones", differences));
        }

        checks.Add(
            Check.Of("awards", "each award and payment follows from its offer and the price", awards.AgainstRules())
        );
        if (awards.DependingOnRivals() is { Count: > 0 } steps)
        {
            notes.Add(
                $"The rules allow what became of {Words.List(steps)}, but only the monitor can prove it, as it "
                    + "depends on rivals' offers."
            );
        }
    }

    private IEnumerable<string> Unrelated(PublicResultsView? results)
    {
        if (receipt is null || results is null)
        {
            yield break;
        }

        if (results.Auction != receipt.Auction)
        {
            yield return $"the receipt is of auction {receipt.Auction}, and the results of auction {results.Auction}";
        }

        if (results.Participant is { } firm && !Names.Comparer.Equals(firm, receipt.Participant))
        {
            yield return $"the receipt is for {receipt.Participant}, and the awards for {firm}";
        }
    }

    private List<string> DifferencesFromPublic(PublicResultsView own, InputFile file)
    {
        var signed = SignedFile.Read<PublicResultsView>(file, PublicResultsView.Kind);
        List<string> problems = [.. signed.Problems(key, "your own file")];
        if (signed.Content is not { } everyones)
        {
            return problems;
        }

        if (everyones.Participant is not null)
        {
            throw new InvalidInputException(
                file.Place,
                "these are a firm's awards. Download the public results without signing in."
            );
        }

        // Final results are published at a later entry than provisional ones.
        var atSameStage =
            own.Stage == everyones.Stage ? own : own with { Stage = everyones.Stage, LogHead = everyones.LogHead };
        return [.. problems, .. atSameStage.KeysDifferingFrom(everyones).Select(name => $"they differ in {name}")];
    }
}
