using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Tables;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Studies.Running;

/// <param name="Restart">Throw away the unfinished work that the folder holds.</param>
/// <param name="Progress">Told the rows done, of which so many were found done, and the rows in all.</param>
internal sealed record RunOptions(
    StudySolver Solver,
    int Threads,
    Shard? Shard = null,
    bool Restart = false,
    Action<long, long, long>? Progress = null
);

/// <summary>Runs a study into a folder. Earlier results there stay as they are until the new ones are complete.</summary>
internal static class StudyRun
{
    /// <returns>Null for a shard, whose journal waits to be merged.</returns>
    /// <exception cref="OperationCanceledException">Stopped. The same call carries on from the last whole block.</exception>
    public static StudySummary? Run(StudyPlan plan, string folder, RunOptions options, CancellationToken stop) =>
        OutputFolder.Guarded(folder, () =>
        {
            var stem = Path.Combine(
                folder,
                options.Shard is { } shard ? $"shard-{shard.Number}-of-{shard.Of}" : "unfinished"
            );
            var (journalPath, csvPath, request) = (stem + Journal.Ending, stem + ".csv", plan.Request.ToBytes());
            StudySummary summary;
            using (
                var journal = Journal.OpenToWrite(journalPath, options.Shard ?? Shard.Whole, request, options.Restart)
            )
            {
                if (!journal.Request.AsSpan().SequenceEqual(request))
                {
                    throw new InvalidInputException(
                        journal.Place,
                        "this is unfinished work on another study or other input. Use another folder, or --restart to throw it away."
                    );
                }

                using var csv = new FileStream(csvPath, FileMode.Create, FileAccess.ReadWrite, FileShare.Read);
                ClearTheRest(plan, journal, csv, options, stop);
                if (options.Shard is not null)
                {
                    return null;
                }

                summary = StudySummary.Of(plan, () =>
                    journal.Blocks().Select(bytes => Block.FromBytes(bytes, plan.UnitNames.Count))
                );
                csv.Position = 0;
                OutputFolder.Write(folder, [new OutputFile(RowTable.FileName, csv.CopyTo), .. summary.Files()], stop);
            }

            File.Delete(csvPath);
            File.Delete(journalPath);
            return summary;
        });

    private static void ClearTheRest(
        StudyPlan plan,
        Journal journal,
        Stream csv,
        RunOptions options,
        CancellationToken stop
    )
    {
        var (table, size) = (new RowTable(plan), BlockClearing.RowsInBlock(plan));
        List<int> blocks = [.. journal.Shard.Blocks(BlockClearing.BlockCount(plan))];
        var (total, done, finished) = (blocks.Sum(block => Math.Min(size, plan.Rows - ((long)block * size))), 0L, 0);
        CsvRows.WriteHeader(csv, table.Headers);
        foreach (var block in journal.Blocks().Select(bytes => Block.FromBytes(bytes, plan.UnitNames.Count)))
        {
            csv.Write(table.Csv(block.Rows));
            (done, finished) = (done + block.Rows.Count, finished + 1);
        }

        journal.DropBrokenTail();
        var (clearing, found) = (new BlockClearing(plan, options.Solver), done);
        options.Progress?.Invoke(done, found, total);
        foreach (var (count, framed, text) in InOrder.Select(blocks.Skip(finished), options.Threads, Clear, stop))
        {
            journal.Append(framed);
            csv.Write(text);
            csv.Flush();
            options.Progress?.Invoke(done += count, found, total);
        }

        (int Rows, byte[] Framed, byte[] Csv) Clear(int number, CancellationToken token)
        {
            var block = clearing.Clear(number, token);
            return (block.Rows.Count, Journal.Frame(block.ToBytes()), table.Csv(block.Rows));
        }
    }
}
