using CrmAuction.Core.Input;

namespace CrmAuction.Studies.Running;

/// <summary>The journals of a study's shards, open for merging. They may be of any kind of study.</summary>
internal sealed class ShardSet : IDisposable
{
    private readonly List<Journal> journals = [];

    private ShardSet() { }

    /// <summary>The first shard's request, which says what kind of study it is.</summary>
    public byte[] Request => journals[0].Request;

    public static ShardSet Open(IEnumerable<string> folders)
    {
        var shards = new ShardSet();
        try
        {
            foreach (var path in folders.SelectMany(JournalsIn))
            {
                shards.journals.Add(Journal.OpenToRead(path));
            }

            return shards;
        }
        catch
        {
            shards.Dispose();
            throw;
        }
    }

    /// <summary>Refuses them unless they are every shard of one study, each finished and given once.</summary>
    public void RequireWhole(int blockCount)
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

    /// <summary>The blocks in the order of one run.</summary>
    public IEnumerable<byte[]> Blocks()
    {
        // The shards were dealt the blocks in turn, so taking one from each in turn restores the order.
        var inOrder = journals.OrderBy(journal => journal.Shard.Number);
        var shards = inOrder.Select(journal => journal.Blocks().GetEnumerator()).ToList();
        for (var turn = 0; shards[turn].MoveNext(); turn = (turn + 1) % shards.Count)
        {
            yield return shards[turn].Current;
        }
    }

    public void Dispose() => journals.ForEach(journal => journal.Dispose());

    private static IEnumerable<string> JournalsIn(string folder)
    {
        var paths = Directory.Exists(folder) ? Directory.GetFiles(folder, $"shard-*{Journal.Extension}") : [];
        if (paths.Length == 0)
        {
            throw new InvalidInputException(new Place(folder), "there is no shard's journal here.");
        }

        return paths.Order();
    }
}
