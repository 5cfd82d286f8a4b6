using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Tables;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Studies.Running;

/// <summary>
/// Runs a study into a folder. Earlier results there stay as they are until the new ones are complete.
/// </summary>
internal static class StudyRun
{
    /// <returns>Null for a shard, whose journal waits to be merged.</returns>
    /// <exception cref="OperationCanceledException">
    /// Stopped. The same call carries on from the last whole block.
    /// </exception>
    public static StudySummary? Run(StudyPlan plan, string folder, RunOptions options, CancellationToken stop) =>
        OutputFolder.Guarded(folder, () => RunIn(folder, plan, options, stop));

    /// <summary>Joins the shards into the files that one run would have written.</summary>
    public static StudySummary Merge(ShardSet shards, string folder, CancellationToken stop)
    {
        var plan = new StudyPlan(StudyRequest.FromBytes(shards.Request), new Findings());
        shards.RequireWhole(BlockClearing.BlockCount(plan));

        var table = new RowTable(plan);
        var summary = StudySummary.Of(plan, () => Decode(shards.Blocks(), plan));
        var rows = Decode(shards.Blocks(), plan).SelectMany(block => block.Rows);
        var csv = new OutputTable("", table.Headers, rows.Select(table.Cells));
        OutputFolder.Write(folder, [new OutputFile(RowTable.FileName, csv.WriteCsv), .. summary.Files()], stop);
        return summary;
    }

    private static StudySummary? RunIn(string folder, StudyPlan plan, RunOptions options, CancellationToken stop)
    {
        var journalPath = options.JournalPath(folder);
        var csvPath = Path.ChangeExtension(journalPath, ".csv");
        StudySummary summary;
        using (var journal = options.OpenJournal(folder, plan.Request.ToBytes()))
        {
            using var csv = new FileStream(csvPath, FileMode.Create, FileAccess.ReadWrite, FileShare.Read);
            ClearTheRest(plan, journal, csv, options, stop);
            if (options.Shard is not null)
            {
                return null;
            }

            summary = StudySummary.Of(plan, () => Decode(journal.Blocks(), plan));
            csv.Position = 0;
            OutputFolder.Write(folder, [new OutputFile(RowTable.FileName, csv.CopyTo), .. summary.Files()], stop);
        }

        File.Delete(journalPath);
        DeleteUnlessOpen(csvPath);
        return summary;
    }

    // Someone may be watching the rows in a spreadsheet. The results are written, so that is no failure.
    private static void DeleteUnlessOpen(string csvPath)
    {
        try
        {
            File.Delete(csvPath);
        }
        catch (IOException e) when (OpenFiles.Caused(e))
        {
            // It stays, with the same rows as the results.
        }
    }

    private static IEnumerable<Block> Decode(IEnumerable<byte[]> records, StudyPlan plan) =>
        records.Select(bytes => Block.FromBytes(bytes, plan.UnitNames.Count));

    private static void ClearTheRest(
        StudyPlan plan,
        Journal journal,
        Stream csv,
        RunOptions options,
        CancellationToken stop
    )
    {
        var table = new RowTable(plan);
        var blockSize = BlockClearing.RowsInBlock(plan);
        var blockNumbers = journal.Shard.Blocks(BlockClearing.BlockCount(plan)).ToList();
        var totalRows = blockNumbers.Sum(number => Math.Min(blockSize, plan.Rows - ((long)number * blockSize)));

        CsvRows.WriteHeader(csv, table.Headers);
        var resumedRows = 0L;
        var resumedBlocks = 0;
        foreach (var block in Decode(journal.Blocks(), plan))
        {
            csv.Write(table.Csv(block.Rows));
            resumedRows += block.Rows.Count;
            resumedBlocks++;
        }

        journal.DropBrokenTail();
        var clearing = new BlockClearing(plan, options.Solver);
        var doneRows = resumedRows;
        options.Progress?.Invoke(doneRows, resumedRows, totalRows);
        foreach (var block in OrderedParallel.Select(blockNumbers.Skip(resumedBlocks), options.Threads, Clear, stop))
        {
            journal.Append(block.JournalBytes);
            csv.Write(block.CsvBytes);
            csv.Flush();
            doneRows += block.Rows;
            options.Progress?.Invoke(doneRows, resumedRows, totalRows);
        }

        EncodedBlock Clear(int number, CancellationToken token)
        {
            var block = clearing.Clear(number, token);
            return new EncodedBlock(block.Rows.Count, Journal.Frame(block.ToBytes()), table.Csv(block.Rows));
        }
    }

    /// <summary>Encoded by the thread that cleared it, which leaves the one writing thread little to do.</summary>
    private sealed record EncodedBlock(int Rows, byte[] JournalBytes, byte[] CsvBytes);
}
