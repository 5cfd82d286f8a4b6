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
        OutputFolder.Guarded(folder, () =>
        {
            List<Journal> journals = [];
            try
            {
                foreach (var from in shardFolders)
                {
                    var paths = Directory.Exists(from) ? Directory.GetFiles(from, $"shard-*{Journal.Ending}") : [];
                    journals.AddRange(
                        paths.Length > 0
                            ? paths.Order().Select(Journal.OpenToRead)
                            : throw new InvalidInputException(new Place(from), "there is no shard's journal here.")
                    );
                }

                var plan = new StudyPlan(StudyRequest.FromBytes(journals[0].Request), new Findings());
                Check(journals, BlockClearing.BlockCount(plan));
                journals.Sort((a, b) => a.Shard.Number.CompareTo(b.Shard.Number));

                var (table, summary) = (new RowTable(plan), StudySummary.Of(plan, () => Blocks(journals, plan)));
                var csv = new OutputTable(
                    "",
                    table.Headers,
                    Blocks(journals, plan).SelectMany(block => block.Rows).Select(table.Cells)
                );
                OutputFolder.Write(folder, [new OutputFile(RowTable.FileName, csv.WriteCsv), .. summary.Files()], stop);
                return summary;
            }
            finally
            {
                journals.ForEach(journal => journal.Dispose());
            }
        });

    private static void Check(List<Journal> journals, int blocks)
    {
        var (findings, first) = (new Findings(), journals[0]);
        HashSet<int> seen = [];
        foreach (var journal in journals)
        {
            var problem =
                !journal.Request.AsSpan().SequenceEqual(first.Request) || journal.Shard.Of != first.Shard.Of
                    ? $"this is a shard of another study, or of another split, than {first.Place}."
                : !seen.Add(journal.Shard.Number) ? $"shard {journal.Shard.Number} is given twice."
                : journal.Blocks().Count() != journal.Shard.Blocks(blocks).Count()
                    ? $"shard {journal.Shard.Number} is not finished. Run its command again."
                : null;
            if (problem is not null)
            {
                findings.Refuse(journal.Place, problem);
            }
        }

        if (Enumerable.Range(1, first.Shard.Of).Except(seen).ToList() is { Count: > 0 } missing)
        {
            findings.Refuse(
                new Place("the shards"),
                $"of {first.Shard.Of}, these are missing: {Names.Shorten(string.Join(", ", missing))}."
            );
        }

        findings.ThrowIfRefused();
    }

    private static IEnumerable<Block> Blocks(List<Journal> journals, StudyPlan plan)
    {
        var dealt = journals.ConvertAll(journal => journal.Blocks().GetEnumerator());
        for (var number = 0; dealt[number % dealt.Count].MoveNext(); number++)
        {
            yield return Block.FromBytes(dealt[number % dealt.Count].Current, plan.UnitNames.Count);
        }
    }
}
