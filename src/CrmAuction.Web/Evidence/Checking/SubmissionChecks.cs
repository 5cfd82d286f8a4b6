using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Evidence.Checking;

/// <summary>Follows a download's offers back through their receipts to its log.</summary>
internal sealed class SubmissionChecks(Download download, LoggedAuction log)
{
    public IEnumerable<string> AgainstReceiptsAndLog()
    {
        var listed = ListedReceipt.In(download);
        var logged = log.Submissions;
        var listedHashes = listed.Select(receipt => receipt.Hash).ToHashSet();
        foreach (var entry in logged.Where(entry => !listedHashes.Contains(entry.Detail)))
        {
            yield return $"the offers in entry {entry.Number} of the log, from {entry.Actor}, are missing";
        }

        var byHash = logged.ToLookup(entry => entry.Detail);
        foreach (var receipt in listed)
        {
            if (Problem(receipt, byHash[receipt.Hash].FirstOrDefault()) is { } problem)
            {
                yield return problem;
            }
        }

        var inLogsOrder = logged.Select(entry => entry.Detail).Where(listedHashes.Contains);
        if (!listed.Select(receipt => receipt.Hash).Where(byHash.Contains).SequenceEqual(inLogsOrder))
        {
            yield return $"{MonitorBundle.ReceiptsName} does not list the receipts once each, in the order of the log";
        }

        foreach (
            var stray in download
                .Starting($"{MonitorBundle.SubmissionsFolder}/")
                .Except(listed.Select(receipt => receipt.Path))
        )
        {
            // File managers leave hidden files behind.
            if (!Path.GetFileName(stray).StartsWith('.'))
            {
                yield return $"{stray} has no receipt";
            }
        }
    }

    /// <param name="offers">Those of the download's offers.csv.</param>
    public IEnumerable<string> Counted(IReadOnlyList<OfferStep> offers)
    {
        var listed = ListedReceipt.In(download);
        var last = listed.GroupBy(receipt => receipt.Participant, (_, receipts) => receipts.Last()).ToHashSet();
        foreach (var receipt in listed.Where(receipt => receipt.Counted != last.Contains(receipt)))
        {
            yield return receipt.Counted
                ? $"{receipt} is marked as counted, but is not the firm's last"
                : $"{receipt} is the firm's last, but is not marked as counted";
        }

        var submitted = last.SelectMany(receipt => receipt.WithOffers(download, log.Id).Steps());
        var expected = submitted.ToLookup(step => step.Unit, Names.Comparer);
        var stated = offers.ToLookup(step => step.Unit, Names.Comparer);
        foreach (var unit in expected.Concat(stated).Select(steps => steps.Key).Distinct(Names.Comparer))
        {
            if (!Terms(expected[unit]).SequenceEqual(Terms(stated[unit])))
            {
                yield return $"the offer of unit {unit} in offers.csv is not the one in its firm's last submission";
            }
        }
    }

    private static IEnumerable<object> Terms(IEnumerable<OfferStep> offer) =>
        OfferStep.InOrder(offer).Select(step => (object)(step.Quantity, step.Price, step.Flexible, step.Years));

    private string? Problem(ListedReceipt receipt, AuditEntry? entry)
    {
        if (entry is null)
        {
            return $"{receipt} is not in the log";
        }

        if (!download.Has(receipt.Path))
        {
            return $"{receipt.Path}, of {receipt}, is missing";
        }

        if (receipt.WithOffers(download, log.Id).TrueHash != receipt.Hash)
        {
            return $"{receipt.Path} or its row in {MonitorBundle.ReceiptsName} was changed: "
                + $"they do not give the hash of {receipt}";
        }

        return entry.At == AuditLog.Stamp(receipt.ReceivedAt) ? null : $"{receipt} has another time than the log";
    }
}
