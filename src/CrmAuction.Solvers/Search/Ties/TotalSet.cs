using System.Numerics;
using System.Runtime.InteropServices;

namespace CrmAuction.Solvers.Search.Ties;

/// <summary>A set of totals as bits, one for each kW of a range. Word w holds the totals from 64 w upward.</summary>
internal sealed class TotalSet
{
    private const int WordBits = 6;
    private const int LastBit = 63;

    // An empty word stands at each end, so that a shift may read one word past the range.
    private readonly ArraySegment<ulong> storage;
    private readonly long wordAtIndexZero;

    /// <param name="storage">As many empty words as <see cref="WordsFor"/> asks.</param>
    public TotalSet(Interval range, ArraySegment<ulong> storage)
    {
        this.storage = storage;
        wordAtIndexZero = (range.Least >> WordBits) - 1;
        Range = range;
    }

    /// <summary>No total outside this range is in the set.</summary>
    public Interval Range { get; private set; }

    public static long WordsFor(Interval range) => (range.Most >> WordBits) - (range.Least >> WordBits) + 3;

    public void Add(long total) => storage.AsSpan()[IndexOf(total)] |= 1UL << (int)(total & LastBit);

    public long Count()
    {
        long count = 0;
        foreach (var word in storage.AsSpan(IndexOf(Range.Least)..(IndexOf(Range.Most) + 1)))
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    /// <summary>The least total of the set that lies in the window, or -1.</summary>
    public long First(Interval window)
    {
        window = window.Intersect(Range);
        if (window.IsEmpty)
        {
            return -1;
        }

        var words = storage.AsSpan(0, IndexOf(window.Most) + 1);
        var index = IndexOf(window.Least);
        var word = words[index] & (ulong.MaxValue << (int)(window.Least & LastBit));
        while (word == 0 && ++index < words.Length)
        {
            word = words[index];
        }

        var total = ((index + wordAtIndexZero) << WordBits) + BitOperations.TrailingZeroCount(word);
        return word != 0 && total <= window.Most ? total : -1;
    }

    /// <summary>
    /// Adds each total of the source plus the shift, at least where the sum lies in the window. The source may be
    /// this set.
    /// </summary>
    /// <returns>How many words were written.</returns>
    public int AddShifted(TotalSet source, long shift, Interval window)
    {
        window = window.Intersect(Range).Intersect(source.Range + Interval.Point(shift));
        if (window.IsEmpty)
        {
            return 0;
        }

        var count = IndexOf(window.Most) - IndexOf(window.Least) + 1;
        var firstSource = source.IndexOf(window.Least - (shift & ~LastBit));
        OrShifted(
            storage.AsSpan(IndexOf(window.Least), count),
            source.storage.AsSpan(firstSource - 1, count + 1),
            (int)(shift & LastBit)
        );
        return count;
    }

    /// <summary>Drops the totals outside the window, and narrows the range to those that are left.</summary>
    /// <returns>This set, or null if no total is left.</returns>
    public TotalSet? Within(Interval window)
    {
        window = window.Intersect(Range);
        var least = First(window);
        if (least < 0)
        {
            return null;
        }

        var words = storage.AsSpan();
        words[IndexOf(least) - 1] = 0;
        words[IndexOf(least)] &= ulong.MaxValue << (int)(least & LastBit);
        words[IndexOf(window.Most)] &= ulong.MaxValue >> (LastBit - (int)(window.Most & LastBit));
        words[IndexOf(window.Most) + 1] = 0;
        var last = words[..(IndexOf(window.Most) + 1)].LastIndexOfAnyExcept(0UL);
        Range = new Interval(least, ((last + wordAtIndexZero) << WordBits) + BitOperations.Log2(words[last]));
        return this;
    }

    // target[i] takes the low bits of source[i + 1] and the high bits of source[i]. Going downward, no word is read
    // after it was written, even if the two spans overlap.
    private static void OrShifted(Span<ulong> target, ReadOnlySpan<ulong> source, int bits)
    {
        var targets = MemoryMarshal.Cast<ulong, Vector<ulong>>(target);
        var own = MemoryMarshal.Cast<ulong, Vector<ulong>>(source[1..]);
        var before = MemoryMarshal.Cast<ulong, Vector<ulong>>(source);
        var end = targets.Length * Vector<ulong>.Count;
        for (var i = target.Length - 1; i >= end; i--)
        {
            target[i] |= (source[i + 1] << bits) | (source[i] >> 1 >> (LastBit - bits));
        }

        for (var i = targets.Length - 1; i >= 0; i--)
        {
            targets[i] |= (own[i] << bits) | (before[i] >> 1 >> (LastBit - bits));
        }
    }

    private int IndexOf(long total) => (int)((total >> WordBits) - wordAtIndexZero);
}
