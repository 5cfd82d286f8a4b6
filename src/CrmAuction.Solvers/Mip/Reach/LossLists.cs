namespace CrmAuction.Solvers.Mip.Reach;

/// <summary>Neighbouring totals, in kW, that can all be reached at the same least loss.</summary>
internal readonly record struct Stretch(long From, long To, long Loss);

/// <summary>The totals and the losses that are still of interest.</summary>
internal readonly record struct Limit(long Least, long Most, long Loss)
{
    /// <summary>For a part to which the rest will add from so many to so many kW.</summary>
    public Limit Before(long least, long most) => new(Least - most, Most - least, Loss);
}

/// <summary>
/// Exact arithmetic on lists of stretches, each in the order of its totals. It counts the stretches that it handles,
/// and once they are too many, or the solve is stopped, every result is empty.
/// </summary>
internal sealed class LossLists(long mostWork, int longestList, CancellationToken stop)
{
    private const int WorkOfCall = 8;

    private long work;

    public bool GaveUp { get; private set; }

    /// <summary>Each total of one list plus each of another.</summary>
    public List<Stretch> Add(List<Stretch> first, List<Stretch> second, Limit limit)
    {
        var (longer, shorter) = first.Count >= second.Count ? (first, second) : (second, first);
        return shorter.Count == 0 ? [] : AddEach(0, shorter.Count);

        List<Stretch> AddEach(int from, int end)
        {
            if (end - from > 1 && !GaveUp)
            {
                var middle = (from + end) / 2;
                return Union(AddEach(from, middle), AddEach(middle, end));
            }

            var stretch = shorter[from];
            return AddAnyPart(longer, stretch.From, stretch.Loss, stretch.To - stretch.From, 0, limit);
        }
    }

    /// <summary>
    /// Each total plus a fixed amount, and then any part of a signed span, at a loss for each kW of it.
    /// </summary>
    public List<Stretch> AddAnyPart(List<Stretch> list, long amount, long loss, long span, long lossPerKw, Limit limit)
    {
        // Every part is a sum of some of 1, 2, 4 and so on, and the remainder.
        var sum = Shift(list, amount, loss, Leaving(span));
        for (long size = 1; span != 0 && sum.Count > 0; size *= 2)
        {
            var part = Math.Clamp(span, -size, size);
            span -= part;
            sum = Union(Shift(sum, 0, 0, Leaving(span)), Shift(sum, part, Math.Abs(part) * lossPerKw, Leaving(span)));
        }

        return sum;

        Limit Leaving(long rest) => limit.Before(Math.Min(0, rest), Math.Max(0, rest));
    }

    /// <summary>Adds a zone's premium for each kW over its need. The list must meet the need.</summary>
    public List<Stretch> ChargeSurplus(List<Stretch> list, long need, long premium, long mostLoss)
    {
        if (premium == 0)
        {
            return list;
        }

        List<Stretch> charged = [];
        foreach (var stretch in list)
        {
            var last = Math.Min(stretch.To, need + ((mostLoss - stretch.Loss) / premium));
            var count = Math.Max(0, last - stretch.From + 1);
            if (!Count(count, charged.Count + count))
            {
                return [];
            }

            for (var total = stretch.From; total <= last; total++)
            {
                charged.Add(new Stretch(total, total, stretch.Loss + (premium * (total - need))));
            }
        }

        return charged;
    }

    /// <summary>The lesser loss at each total of either list.</summary>
    public List<Stretch> Union(List<Stretch> first, List<Stretch> second)
    {
        if (first.Count == 0 || second.Count == 0)
        {
            return first.Count == 0 ? second : first;
        }

        if (!Count(first.Count + second.Count, Math.Max(first.Count, second.Count)))
        {
            return [];
        }

        var union = new List<Stretch>(first.Count + second.Count);
        var past = new Stretch(long.MaxValue, long.MaxValue, 0);
        var next = long.MinValue;
        var i = 0;
        var j = 0;
        while (i < first.Count || j < second.Count)
        {
            var a = i < first.Count ? first[i] : past;
            var b = j < second.Count ? second[j] : past;
            var lowest = LowestFrom(next, a, b);
            if (union.Count > 0 && union[^1].To + 1 == lowest.From && union[^1].Loss == lowest.Loss)
            {
                union[^1] = union[^1] with { To = lowest.To };
            }
            else
            {
                union.Add(lowest);
            }

            next = lowest.To + 1;
            i += a.To < next ? 1 : 0;
            j += b.To < next ? 1 : 0;
        }

        return union;
    }

    // The first stretch of the union of two, leaving out the totals before the given one.
    private static Stretch LowestFrom(long next, Stretch a, Stretch b)
    {
        var fromA = Math.Max(next, a.From);
        var fromB = Math.Max(next, b.From);
        return fromA < fromB ? new Stretch(fromA, Math.Min(a.To, fromB - 1), a.Loss)
            : fromB < fromA ? new Stretch(fromB, Math.Min(b.To, fromA - 1), b.Loss)
            : new Stretch(fromA, Math.Min(a.To, b.To), Math.Min(a.Loss, b.Loss));
    }

    private static int FirstEndingFrom(List<Stretch> list, long total)
    {
        var index = list.BinarySearch(new Stretch(total, total, 0), ByEnd.Instance);
        return index >= 0 ? index : ~index;
    }

    private List<Stretch> Shift(List<Stretch> list, long amount, long loss, Limit limit)
    {
        var first = FirstEndingFrom(list, limit.Least - amount);
        var end = Math.Min(list.Count, FirstEndingFrom(list, limit.Most - amount) + 1);
        if (loss > limit.Loss || end <= first || !Count(end - first, end - first))
        {
            return [];
        }

        var shifted = new List<Stretch>(end - first);
        for (var i = first; i < end; i++)
        {
            var from = Math.Max(list[i].From + amount, limit.Least);
            var to = Math.Min(list[i].To + amount, limit.Most);
            if (from <= to && list[i].Loss + loss <= limit.Loss)
            {
                shifted.Add(new Stretch(from, to, list[i].Loss + loss));
            }
        }

        return shifted;
    }

    private bool Count(long stretches, long length)
    {
        work += WorkOfCall + stretches;
        GaveUp |= work > mostWork || length > longestList || stop.IsCancellationRequested;
        return !GaveUp;
    }

    private sealed class ByEnd : IComparer<Stretch>
    {
        public static ByEnd Instance { get; } = new();

        public int Compare(Stretch x, Stretch y) => x.To.CompareTo(y.To);
    }
}
