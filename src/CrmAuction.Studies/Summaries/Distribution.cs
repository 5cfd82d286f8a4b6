namespace CrmAuction.Studies.Summaries;

/// <summary>
/// The mean, spread and exact percentiles of whole numbers, in constant memory. It reads the numbers several
/// times: first for their sums and range, then to close in on each percentile.
/// </summary>
internal sealed class Distribution
{
    public const int Bars = 30;

    public static readonly int[] Percents = [5, 25, 50, 75, 95];

    private readonly Moments moments = new();
    private RankSearch[]? searches;
    private int passesEnded;

    public long Count => moments.Count;

    public long Least { get; private set; } = long.MaxValue;

    public long Most { get; private set; } = long.MinValue;

    /// <summary>Counts in equal parts of the range from <see cref="Least"/> to <see cref="Most"/>.</summary>
    public long[] Histogram { get; } = new long[Bars];

    public decimal Mean => moments.Mean;

    public decimal? StandardError => moments.StandardError;

    public decimal? StandardDeviation => moments.StandardDeviation;

    /// <summary>The least value that at least this share of the values do not exceed.</summary>
    public long Percentile(int percent) => searches![Array.IndexOf(Percents, percent)].Low;

    public void Add(long value)
    {
        if (searches is null)
        {
            moments.Add(value);
            Least = Math.Min(Least, value);
            Most = Math.Max(Most, value);
            return;
        }

        if (passesEnded == 1)
        {
            var bar = (value - Least) * Bars / (Most - Least + 1);
            Histogram[bar]++;
        }

        foreach (var search in searches)
        {
            search.Add(value);
        }
    }

    /// <returns>Whether the numbers must be read again.</returns>
    public bool EndPass()
    {
        passesEnded++;
        if (searches is null)
        {
            // The histogram needs a second pass, even if the percentiles are known already.
            searches = Array.ConvertAll(Percents, percent => new RankSearch(RankOf(percent), Least, Most));
            return Count > 0;
        }

        Array.ForEach(searches, search => search.Narrow());
        return Array.Exists(searches, search => search.Low < search.High);
    }

    private long RankOf(int percent) => ((Count * percent) + 99) / 100;
}
