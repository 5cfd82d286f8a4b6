using System.Numerics;

namespace CrmAuction.Studies.Summaries;

/// <summary>
/// The mean, spread and exact percentiles of whole numbers, in constant memory. It reads the numbers several
/// times: first for their sums and range, then to close in on each percentile.
/// </summary>
internal sealed class Distribution
{
    public const int Bars = 30;
    private const int BinBits = 12;

    public static readonly int[] Percents = [5, 25, 50, 75, 95];

    private Int128 sum;
    private Int128 squares;
    private Target[]? targets;
    private int pass;

    public long Count { get; private set; }

    public long Least { get; private set; } = long.MaxValue;

    public long Most { get; private set; } = long.MinValue;

    /// <summary>Counts in equal parts of the range from <see cref="Least"/> to <see cref="Most"/>.</summary>
    public long[] Histogram { get; } = new long[Bars];

    public decimal Mean => (decimal)sum / Count;

    public decimal? StandardError => ErrorOfMean(Count, sum, squares);

    /// <returns>Null for fewer than two values.</returns>
    public static decimal? ErrorOfMean(long count, BigInteger sum, BigInteger squares) =>
        count < 2 ? null : (decimal)Math.Sqrt((double)((count * squares) - (sum * sum)) / count / count / (count - 1));

    /// <summary>The least value that at least this share of the values do not exceed.</summary>
    public long Percentile(int percent) => targets![Array.IndexOf(Percents, percent)].Low;

    public void Add(long value)
    {
        if (targets is null)
        {
            (Count, sum, squares, Least, Most) = (
                Count + 1,
                sum + value,
                squares + Math.BigMul(value, value),
                Math.Min(Least, value),
                Math.Max(Most, value)
            );
            return;
        }

        if (pass == 1)
        {
            Histogram[(value - Least) * Bars / (Most - Least + 1)]++;
        }

        foreach (var target in targets)
        {
            target.Add(value);
        }
    }

    /// <returns>Whether the numbers must be read again.</returns>
    public bool EndPass()
    {
        Array.ForEach(targets ?? [], target => target.Narrow());
        targets ??= Array.ConvertAll(Percents, percent => new Target(((Count * percent) + 99) / 100, Least, Most));
        return Count > 0 && (++pass == 1 || Array.Exists(targets, target => target.Low < target.High));
    }

    /// <summary>The value of a given rank among those from <see cref="Low"/> to <see cref="High"/>.</summary>
    private sealed class Target(long rank, long low, long high)
    {
        private readonly (long Count, long Least, long Most)[] bins = new (long, long, long)[1 << BinBits];
        private long rank = rank;
        private int shift = ShiftFor(low, high);

        public long Low { get; private set; } = low;

        public long High { get; private set; } = high;

        public void Add(long value)
        {
            if (value >= Low && value <= High)
            {
                ref var bin = ref bins[(value - Low) >> shift];
                bin =
                    bin.Count == 0
                        ? (1, value, value)
                        : (bin.Count + 1, Math.Min(bin.Least, value), Math.Max(bin.Most, value));
            }
        }

        public void Narrow()
        {
            var at = 0;
            for (; rank > bins[at].Count; at++)
            {
                rank -= bins[at].Count;
            }

            (Low, High, shift) = (bins[at].Least, bins[at].Most, ShiftFor(bins[at].Least, bins[at].Most));
            Array.Clear(bins);
        }

        private static int ShiftFor(long low, long high) =>
            high <= low ? 0 : (int)Math.Max(0, long.Log2(high - low) + 1 - BinBits);
    }
}
