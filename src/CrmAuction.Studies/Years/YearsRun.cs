using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Years;

/// <summary>
/// Runs a study of years into a folder, or merges its shards. The journal has a record for each path.
/// </summary>
internal static class YearsRun
{
    /// <returns>Null for a shard, whose journal waits to be merged.</returns>
    /// <exception cref="OperationCanceledException">
    /// Stopped. The same call carries on from the last whole path.
    /// </exception>
    public static YearsSummary? Run(YearsPlan plan, string folder, RunOptions options, CancellationToken stop) =>
        OutputFolder.Guarded(folder, () => RunIn(folder, plan, options, stop));

    /// <summary>Joins the shards into the files that one run would have written.</summary>
    public static YearsSummary Merge(ShardSet shards, string folder, CancellationToken stop)
    {
        var request = YearsRequest.FromBytes(shards.Request);
        var plan = new YearsPlan(request, new StudyPlan(request.Study, new Findings()), new Findings());
        shards.RequireWhole(plan.Paths);
        return WriteSummary(plan, shards.Blocks(), folder, stop);
    }

    private static YearsSummary? RunIn(string folder, YearsPlan plan, RunOptions options, CancellationToken stop)
    {
        YearsSummary summary;
        using (var journal = options.OpenJournal(folder, plan.Request.ToBytes()))
        {
            ClearTheRest(plan, journal, options, stop);
            if (options.Shard is not null)
            {
                return null;
            }

            summary = WriteSummary(plan, journal.Blocks(), folder, stop);
        }

        File.Delete(options.JournalPath(folder));
        return summary;
    }

    private static void ClearTheRest(YearsPlan plan, Journal journal, RunOptions options, CancellationToken stop)
    {
        var paths = journal.Shard.Blocks(plan.Paths).ToList();
        var resumed = journal.Blocks().Count();
        journal.DropBrokenTail();

        var clearing = new PathClearing(plan, options.Solver);
        var done = resumed;
        ShowProgress();
        foreach (var record in OrderedParallel.Select(paths.Skip(resumed), options.Threads, Clear, stop))
        {
            journal.Append(record);
            done++;
            ShowProgress();
        }

        byte[] Clear(int path, CancellationToken token) => Journal.Frame(clearing.Clear(path, token).ToBytes());

        void ShowProgress()
        {
            var years = plan.Model.Years;
            options.Progress?.Invoke(done * years, resumed * years, paths.Count * years);
        }
    }

    private static YearsSummary WriteSummary(
        YearsPlan plan,
        IEnumerable<byte[]> records,
        string folder,
        CancellationToken stop
    )
    {
        var summary = new YearsSummary(plan, [.. records.Select(YearsPath.FromBytes)]);
        OutputFolder.Write(folder, YearsFiles.Of(summary), stop);
        return summary;
    }
}
