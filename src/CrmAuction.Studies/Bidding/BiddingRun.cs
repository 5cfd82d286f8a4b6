using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Bidding;

/// <summary>Runs a firm's study on several threads. A journal has a record for each draw.</summary>
internal static class BiddingRun
{
    /// <summary>Keeps nothing on disk.</summary>
    public static BiddingResult InMemory(BiddingStudy study, RunOptions options, CancellationToken stop) =>
        BiddingResult.Of(study.Plan, Clear(study, Shard.Whole, drawsDone: 0, options, stop));

    /// <returns>Null for a shard, whose journal waits to be merged.</returns>
    /// <exception cref="OperationCanceledException">Stopped. The same call carries on from there.</exception>
    public static BiddingResult? Into(string folder, BiddingStudy study, RunOptions options, CancellationToken stop) =>
        OutputFolder.Guarded(folder, () => RunIn(folder, study, options, stop));

    /// <summary>Joins the shards into the files that one run would have written.</summary>
    public static (BiddingResult Result, Provenance Provenance) Merge(
        ShardSet shards,
        string folder,
        CancellationToken stop
    )
    {
        var study = BiddingRequest.FromBytes(shards.Request).Read(new Findings());
        shards.RequireWhole((int)study.Plan.Draws);
        return (WriteResult(study, shards.Blocks(), folder, stop), study.Provenance);
    }

    private static BiddingResult? RunIn(string folder, BiddingStudy study, RunOptions options, CancellationToken stop)
    {
        BiddingResult result;
        using (var journal = options.OpenJournal(folder, study.Request.ToBytes()))
        {
            var drawsDone = journal.Blocks().Count();
            journal.DropBrokenTail();
            foreach (var draw in Clear(study, journal.Shard, drawsDone, options, stop))
            {
                journal.Append(Journal.Frame(draw.ToBytes()));
            }

            if (options.Shard is not null)
            {
                return null;
            }

            result = WriteResult(study, journal.Blocks(), folder, stop);
        }

        File.Delete(options.JournalPath(folder));
        return result;
    }

    private static BiddingResult WriteResult(
        BiddingStudy study,
        IEnumerable<byte[]> records,
        string folder,
        CancellationToken stop
    )
    {
        var result = BiddingResult.Of(study.Plan, records.Select(ClearedDraw.FromBytes));
        OutputFolder.Write(folder, BiddingTables.Files(result, study.Provenance), stop);
        return result;
    }

    private static IEnumerable<ClearedDraw> Clear(
        BiddingStudy study,
        Shard shard,
        int drawsDone,
        RunOptions options,
        CancellationToken stop
    )
    {
        var plan = study.Plan;
        var clearing = new DrawClearing(plan, (auction, number, token) =>
            options.Solver.Solve(auction, StudySolver.InSample(number, plan.Clearings, study.Request.Checks), token)
        );
        var draws = shard.Blocks((int)plan.Draws).Select(block => block + 1L).ToList();

        var done = drawsDone;
        options.Progress?.Invoke(done, drawsDone, draws.Count);
        foreach (var draw in OrderedParallel.Select(draws.Skip(drawsDone), options.Threads, clearing.Clear, stop))
        {
            yield return draw;
            options.Progress?.Invoke(++done, drawsDone, draws.Count);
        }
    }
}
