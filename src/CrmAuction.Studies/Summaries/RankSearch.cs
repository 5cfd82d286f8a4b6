namespace CrmAuction.Studies.Summaries;

/// <summary>
/// Finds the value of a given rank among those from <see cref="Low"/> to <see cref="High"/>. Each pass counts the
/// values in equal bins, and then narrows the range to the bin that holds the rank.
/// </summary>
/// <param name="rank">Counting from 1.</param>
internal sealed class RankSearch(long rank, long low, long high)
{
    private const int BinBits = 12;

    private readonly Bin[] bins = new Bin[1 << BinBits];
    private long rank = rank;
    private int shift = ShiftFor(low, high);

    public long Low { get; private set; } = low;

    public long High { get; private set; } = high;

    public void Add(long value)
    {
        if (value < Low || value > High)
        {
            return;
        }

        ref var bin = ref bins[(value - Low) >> shift];
        bin.Least = bin.Count == 0 ? value : Math.Min(bin.Least, value);
        bin.Most = bin.Count == 0 ? value : Math.Max(bin.Most, value);
        bin.Count++;
    }

    public void Narrow()
    {
        var index = 0;
        while (rank > bins[index].Count)
        {
            rank -= bins[index].Count;
            index++;
        }

        Low = bins[index].Least;
        High = bins[index].Most;
        shift = ShiftFor(Low, High);
        Array.Clear(bins);
    }

    private static int ShiftFor(long low, long high)
    {
        if (high <= low)
        {
            return 0;
        }

        var rangeBits = (int)long.Log2(high - low) + 1;
        return Math.Max(0, rangeBits - BinBits);
    }

    private struct Bin
    {
        public long Count;
        public long Least;
        public long Most;
    }
}
