using System.Buffers;

namespace CrmAuction.Solvers.Search;

/// <summary>The best way to reach each total with some of the steps. Rows are in the order of their keys, one for each.</summary>
internal sealed class Table : IDisposable
{
    private readonly int width;
    private readonly int mostWords;
    private long[] words;

    public Table(int width, long mostRows, int mostWords)
    {
        (this.width, this.mostWords) = (width, mostWords);
        words = mostRows * width <= mostWords ? ArrayPool<long>.Shared.Rent((int)(mostRows * width)) : throw new InsufficientMemoryException();
    }

    public int Count { get; private set; }

    public Span<long> this[int row] => words.AsSpan(row * width, width);

    public long KeyAt(int row) => words[row * width];

    /// <summary>The first row whose key is at least this.</summary>
    public int Find(long key)
    {
        int low = 0, high = Count;
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = KeyAt(middle) < key ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    public Span<long> Append(ReadOnlySpan<long> row)
    {
        var added = this[Count++];
        for (var i = 0; i < added.Length; i++)
        {
            added[i] = row[i];
        }

        return added;
    }

    public void AppendSum(ReadOnlySpan<long> a, ReadOnlySpan<long> b)
    {
        var added = this[Count++];
        for (var i = 0; i < added.Length; i++)
        {
            added[i] = a[i] + b[i];
        }
    }

    /// <summary>The better row for each key of either table. Both are used up.</summary>
    public Table Merge(Table other)
    {
        if (Count == 0 || other.Count == 0)
        {
            (Count == 0 ? this : other).Dispose();
            return Count == 0 ? other : this;
        }

        var merged = new Table(width, Count + other.Count, mostWords);
        int i = 0, j = 0;
        while (i < Count && j < other.Count)
        {
            var order = KeyAt(i).CompareTo(other.KeyAt(j));
            merged.Append(order < 0 || (order == 0 && Beats(this[i], other[j])) ? this[i] : other[j]);
            (i, j) = (order <= 0 ? i + 1 : i, order >= 0 ? j + 1 : j);
        }

        var (rest, from) = i < Count ? (this, i) : (other, j);
        rest.words.AsSpan((from * width)..(rest.Count * width)).CopyTo(merged.words.AsSpan(merged.Count * width));
        merged.Count += rest.Count - from;
        Dispose();
        other.Dispose();
        return merged;
    }

    /// <summary>Drops each row for which another of its kind has more capacity at less cost: capacity never lowers welfare.</summary>
    public Table Undominated()
    {
        var (kept, kind, cheapest) = (Count, -1L, 0L);
        for (var i = Count - 1; i >= 0; i--)
        {
            var row = this[i];
            if (row[RowLayout.Key] - RowLayout.TotalOf(row[RowLayout.Key]) is var own && (own != kind || row[RowLayout.Cost] <= cheapest))
            {
                (kind, cheapest) = (own, row[RowLayout.Cost]);
                if (--kept != i)
                {
                    row.CopyTo(this[kept]);
                }
            }
        }

        words.AsSpan((kept * width)..(Count * width)).CopyTo(words);
        Count -= kept;
        return this;
    }

    /// <summary>Orders rows that were appended in any order, and keeps the better for each key. This table is used up.</summary>
    public Table Sorted()
    {
        int[] order = [.. Enumerable.Range(0, Count)];
        Array.Sort(Array.ConvertAll(order, KeyAt), order);
        var sorted = new Table(width, Count, mostWords);
        foreach (var row in order)
        {
            if (sorted.Count == 0 || sorted.KeyAt(sorted.Count - 1) != KeyAt(row))
            {
                sorted.Append(this[row]);
            }
            else if (Beats(this[row], sorted[sorted.Count - 1]))
            {
                this[row].CopyTo(sorted[sorted.Count - 1]);
            }
        }

        Dispose();
        return sorted;
    }

    public void Dispose()
    {
        ArrayPool<long>.Shared.Return(words);
        words = [];
    }

    // The lower cost, and then more from the earlier steps.
    private static bool Beats(ReadOnlySpan<long> a, ReadOnlySpan<long> b)
    {
        var i = RowLayout.Cost;
        while (i < a.Length - 1 && a[i] == b[i])
        {
            i++;
        }

        return i == RowLayout.Cost ? a[i] < b[i] : a[i] > b[i];
    }
}
