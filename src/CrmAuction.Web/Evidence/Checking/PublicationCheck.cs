using CrmAuction.Core;
using CrmAuction.Files;
using CrmAuction.Files.Results;

namespace CrmAuction.Web.Evidence.Checking;

/// <summary>
/// Holds the published results against a download, so that the monitor and the firms were told the same.
/// </summary>
internal sealed class PublicationCheck(Download download, LoggedAuction log)
{
    /// <param name="file">The public results, or any firm's awards.</param>
    public List<string> Differences(InputFile file, Auction auction, string resultsPath)
    {
        var signed = SignedFile.Read<PublicResultsView>(file, PublicResultsView.Kind);
        List<string> differences = [.. signed.Problems(log.KeySha256 ?? "none", "the log")];
        if (signed.Content is not { } published)
        {
            return differences;
        }

        using var stated = StatedResults.Open(resultsPath);
        if (StatedResults.AsResult(auction, stated.RootElement) is not { } result)
        {
            return [.. differences, "the results are not those of this auction, so nothing can be compared"];
        }

        if (log.HashOfPublication(published.Stage) is not { } head)
        {
            return [.. differences, "the log does not record that these were published. Download the folder again"];
        }

        var counted = ListedReceipt.In(download).Where(receipt => receipt.Counted).Select(receipt => receipt.Hash);
        var evidence = new ResultEvidence([.. counted.Order(StringComparer.Ordinal)], head, log.KeySha256 ?? "");
        var expected = PublicResultsView.Of(log.Id, published.Stage, result, evidence) with
        {
            OnlyProofBy = log.WasAcceptedOnOneProof ? published.OnlyProofBy ?? "one engine" : null,
        };
        return
        [
            .. differences,
            .. expected.KeysDifferingFrom(published).Select(key => $"the published {key} is not the download's"),
        ];
    }
}
