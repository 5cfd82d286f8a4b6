using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Bidding;

/// <summary>Joins the shards of a firm's study into the files that one run would have written.</summary>
internal static class BiddingMerge
{
    /// <returns>Null if the shards are of another kind of study.</returns>
    public static (BiddingResult Result, Provenance Provenance)? Run(
        IReadOnlyList<string> shardFolders,
        string folder,
        CancellationToken stop
    ) => OutputFolder.Guarded(folder, () => OpenAndMerge(shardFolders, folder, stop));

    private static (BiddingResult, Provenance)? OpenAndMerge(
        IReadOnlyList<string> shardFolders,
        string folder,
        CancellationToken stop
    )
    {
        List<Journal> journals = [];
        try
        {
            foreach (var path in shardFolders.SelectMany(ShardMerge.JournalsIn))
            {
                journals.Add(Journal.OpenToRead(path));
            }

            return BiddingRequest.IsIn(journals[0].Request) ? Merge(journals, folder, stop) : null;
        }
        finally
        {
            journals.ForEach(journal => journal.Dispose());
        }
    }

    private static (BiddingResult, Provenance) Merge(List<Journal> journals, string folder, CancellationToken stop)
    {
        var study = BiddingRequest.FromBytes(journals[0].Request).Read(new Findings());
        ShardMerge.Check(journals, (int)study.Plan.Draws);

        var result = BiddingResult.Of(study.Plan, DrawsInOrder(journals));
        OutputFolder.Write(folder, BiddingTables.Files(result, study.Provenance), stop);
        return (result, study.Provenance);
    }

    // The shards were dealt the draws in turn.
    private static IEnumerable<ClearedDraw> DrawsInOrder(List<Journal> journals)
    {
        var inOrder = journals.OrderBy(journal => journal.Shard.Number);
        var shards = inOrder.Select(journal => journal.Blocks().GetEnumerator()).ToList();
        for (var turn = 0; shards[turn].MoveNext(); turn = (turn + 1) % shards.Count)
        {
            yield return ClearedDraw.FromBytes(shards[turn].Current);
        }
    }
}
