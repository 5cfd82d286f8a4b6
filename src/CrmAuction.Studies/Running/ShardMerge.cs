using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Tables;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Studies.Running;

/// <summary>Joins the shards of a study into the files that one run would have written.</summary>
internal static class ShardMerge
{
    public static StudySummary Run(IReadOnlyList<string> shardFolders, string folder, CancellationToken stop) =>
        OutputFolder.Guarded(folder, () => OpenAndMerge(shardFolders, folder, stop));

    private static StudySummary OpenAndMerge(IReadOnlyList<string> shardFolders, string folder, CancellationToken stop)
    {
        List<Journal> journals = [];
        try
        {
            foreach (var path in shardFolders.SelectMany(JournalsIn))
            {
                journals.Add(Journal.OpenToRead(path));
            }

            return Merge(journals, folder, stop);
        }
        finally
        {
            journals.ForEach(journal => journal.Dispose());
        }
    }

    public static IEnumerable<string> JournalsIn(string folder)
    {
        var paths = Directory.Exists(folder) ? Directory.GetFiles(folder, $"shard-*{Journal.Extension}") : [];
        if (paths.Length == 0)
        {
            throw new InvalidInputException(new Place(folder), "there is no shard's journal here.");
        }

        return paths.Order();
    }

    private static StudySummary Merge(List<Journal> journals, string folder, CancellationToken stop)
    {
        var plan = new StudyPlan(StudyRequest.FromBytes(journals[0].Request), new Findings());
        Check(journals, BlockClearing.BlockCount(plan));
        journals.Sort((a, b) => a.Shard.Number.CompareTo(b.Shard.Number));

        var table = new RowTable(plan);
        var summary = StudySummary.Of(plan, () => Blocks(journals, plan));
        var rows = Blocks(journals, plan).SelectMany(block => block.Rows);
        var csv = new OutputTable("", table.Headers, rows.Select(table.Cells));
        OutputFolder.Write(folder, [new OutputFile(RowTable.FileName, csv.WriteCsv), .. summary.Files()], stop);
        return summary;
    }

    public static void Check(List<Journal> journals, int blockCount)
    {
        var findings = new Findings();
        var first = journals[0];
        HashSet<int> seen = [];
        foreach (var journal in journals)
        {
            var shard = journal.Shard;
            if (!journal.Request.AsSpan().SequenceEqual(first.Request) || shard.Of != first.Shard.Of)
            {
                findings.Refuse(
                    journal.Place,
                    $"this is a shard of another study, or of another split, than {first.Place}."
                );
            }
            else if (!seen.Add(shard.Number))
            {
                findings.Refuse(journal.Place, $"shard {shard.Number} is given twice.");
            }
            else if (journal.Blocks().Count() != shard.Blocks(blockCount).Count())
            {
                findings.Refuse(journal.Place, $"shard {shard.Number} is not finished. Run its command again.");
            }
        }

        var missing = Enumerable.Range(1, first.Shard.Of).Except(seen).ToList();
        if (missing.Count > 0)
        {
            var numbers = Names.Shorten(string.Join(", ", missing));
            findings.Refuse(new Place("the shards"), $"of {first.Shard.Of}, these are missing: {numbers}.");
        }

        findings.ThrowIfRefused();
    }

    // The shards were dealt the blocks in turn, so taking one from each in turn restores the order.
    private static IEnumerable<Block> Blocks(List<Journal> journals, StudyPlan plan)
    {
        var shards = journals.ConvertAll(journal => journal.Blocks().GetEnumerator());
        var turn = 0;
        while (shards[turn].MoveNext())
        {
            yield return Block.FromBytes(shards[turn].Current, plan.UnitNames.Count);
            turn = (turn + 1) % shards.Count;
        }
    }
}
