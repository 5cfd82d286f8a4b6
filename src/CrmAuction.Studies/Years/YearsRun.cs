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

    /// <returns>Null if the shards are of another kind of study.</returns>
    public static YearsSummary? Merge(IReadOnlyList<string> shardFolders, string folder, CancellationToken stop) =>
        OutputFolder.Guarded(folder, () => OpenAndMerge(shardFolders, folder, stop));

    private static YearsSummary? RunIn(string folder, YearsPlan plan, RunOptions options, CancellationToken stop)
    {
        var name = options.Shard is { } shard ? $"shard-{shard.Number}-of-{shard.Of}" : "unfinished";
        var journalPath = Path.Combine(folder, name + Journal.Extension);
        var request = plan.Request.ToBytes();
        YearsSummary summary;
        using (var journal = Journal.OpenToWrite(journalPath, options.Shard ?? Shard.Whole, request, options.Restart))
        {
            StudyRun.RefuseOtherStudy(journal, request);
            ClearTheRest(plan, journal, options, stop);
            if (options.Shard is not null)
            {
                return null;
            }

            summary = WriteSummary(plan, [journal], folder, stop);
        }

        File.Delete(journalPath);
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

    private static YearsSummary? OpenAndMerge(IReadOnlyList<string> shardFolders, string folder, CancellationToken stop)
    {
        List<Journal> journals = [];
        try
        {
            foreach (var path in shardFolders.SelectMany(ShardMerge.JournalsIn))
            {
                journals.Add(Journal.OpenToRead(path));
            }

            if (!YearsRequest.IsOne(journals[0].Request))
            {
                return null;
            }

            var request = YearsRequest.FromBytes(journals[0].Request);
            var plan = new YearsPlan(request, new StudyPlan(request.Study, new Findings()), new Findings());
            ShardMerge.Check(journals, plan.Paths);
            return WriteSummary(plan, journals, folder, stop);
        }
        finally
        {
            journals.ForEach(journal => journal.Dispose());
        }
    }

    private static YearsSummary WriteSummary(
        YearsPlan plan,
        List<Journal> journals,
        string folder,
        CancellationToken stop
    )
    {
        var paths = journals.SelectMany(journal => journal.Blocks()).Select(YearsPath.FromBytes);
        var summary = new YearsSummary(plan, [.. paths.OrderBy(path => path.Number)]);
        OutputFolder.Write(folder, YearsFiles.Of(summary), stop);
        return summary;
    }
}
