using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Results;

namespace CrmAuction.Web.Evidence.Checking;

/// <param name="Receipt">Null if its signature does not hold.</param>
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
internal static class ReceiptCheck
{
    /// <param name="awardsFile">The firm's own awards, or only the public results.</param>
    /// <param name="publicFile">The public results, to hold against the firm's own copy of them.</param>
    public static ReceiptVerdict Run(
        InputFile receiptFile,
        InputFile? awardsFile,
        InputFile? publicFile,
        string? expectedKey
    )
    {
        var signed = SignedFile.Read<SignedReceipt>(receiptFile, SignedReceipt.Kind);
        List<string> notes = [];
        List<Check> checks =
        [
            Check.Of(
                "genuine",
                "the service signed this receipt for these offers",
                [.. signed.Problems(expectedKey, "--key"), .. WrongHash(signed.Content)]
            ),
        ];
        if (signed is not { Content: { } receipt, KeySha256: { } key })
        {
            return new ReceiptVerdict(checks, Receipt: null, KeySha256: null, notes);
        }

        if (expectedKey is null)
        {
            notes.Add(
                $"It is signed with the key {key}. Give --key to compare that with the one published at opening."
            );
        }

        if (awardsFile is null)
        {
            notes.Add("Once results are published, also name your awards.json, to check that the receipt was counted.");
            return new ReceiptVerdict(checks, receipt, key, notes);
        }

        var awards = SignedFile.Read<PublicResultsView>(awardsFile, PublicResultsView.Kind);
        checks.Add(
            Check.Of(
                "results",
                "the same key signed these results of the same auction",
                [.. awards.Problems(key, "the receipt"), .. Unrelated(receipt, awards.Content)]
            )
        );
        if (checks[^1].Status == CheckStatus.Passed && awards.Content is { } results)
        {
            checks.AddRange(AgainstResults(receipt, results, notes));
            if (publicFile is not null)
            {
                var everyones = SignedFile.Read<PublicResultsView>(publicFile, PublicResultsView.Kind);
                checks.Add(
                    Check.Of(
                        "public",
                        "you were given the same results as the public",
                        [.. everyones.Problems(key, "the receipt"), .. Differences(results, everyones.Content)]
                    )
                );
            }
        }

        return new ReceiptVerdict(checks, receipt, key, notes);
    }

    private static IEnumerable<Check> AgainstResults(
        SignedReceipt receipt,
        PublicResultsView results,
        List<string> notes
    )
    {
        const string NotCounted =
            "its hash is not among the counted receipts. If your firm submitted again later, check that receipt";
        var isCounted = results.CountedReceipts.Contains(receipt.Hash);
        yield return Check.Of(
            "counted",
            $"the {results.Stage.Word()} results counted this receipt",
            isCounted ? [] : [NotCounted]
        );
        if (results.OwnAwards is null)
        {
            notes.Add("These are the public results. Name your own awards.json to check your awards too.");
            yield break;
        }

        var awards = new AwardsCheck(results);
        yield return Check.Of(
            "offers",
            "the awards list exactly these offers, and any default ones",
            isCounted ? awards.AgainstOffers(receipt.AsSubmission().Steps()) : null
        );
        yield return Check.Of(
            "awards",
            "each award and payment follows from its offer and the price",
            awards.AgainstRules()
        );
        if (awards.DependingOnRivals() is { Count: > 0 } steps)
        {
            notes.Add(
                $"The rules allow what became of {Words.List(steps)}, but only the monitor can prove it, as it "
                    + "depends on rivals' offers."
            );
        }
    }

    private static IEnumerable<string> WrongHash(SignedReceipt? receipt) =>
        receipt is null || receipt.AsSubmission().TrueHash == receipt.Hash
            ? []
            : ["its offers, time and salt do not give its hash"];

    private static IEnumerable<string> Unrelated(SignedReceipt receipt, PublicResultsView? results)
    {
        if (results is not null && results.Auction != receipt.Auction)
        {
            yield return $"the receipt is of auction {receipt.Auction}, and the results of auction {results.Auction}";
        }

        if (results?.Participant is { } firm && !Names.Comparer.Equals(firm, receipt.Participant))
        {
            yield return $"the receipt is for {receipt.Participant}, and the awards for {firm}";
        }
    }

    private static IEnumerable<string> Differences(PublicResultsView own, PublicResultsView? everyones)
    {
        if (everyones is null)
        {
            return [];
        }

        (string What, bool IsSame)[] parts =
        [
            ("auction", own.Auction == everyones.Auction),
            ("price", own.ClearingPriceEurPerMw == everyones.ClearingPriceEurPerMw),
            ("parameters", own.Parameters == everyones.Parameters),
            ("awards", own.Awards.SequenceEqual(everyones.Awards)),
            ("counted receipts", own.CountedReceipts.SequenceEqual(everyones.CountedReceipts)),
            // Final results are published at a later entry than provisional ones.
            ("head of the log", own.Stage != everyones.Stage || own.LogHead == everyones.LogHead),
        ];
        return parts.Where(part => !part.IsSame).Select(part => $"they differ in the {part.What}");
    }
}
