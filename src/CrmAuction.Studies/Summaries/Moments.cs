namespace CrmAuction.Studies.Summaries;

/// <summary>The mean and spread of whole numbers. Its sums are exact, so their order does not matter.</summary>
internal sealed class Moments
{
    private Int128 sum;
    private Int128 squares;

    public long Count { get; private set; }

    public decimal Mean => (decimal)sum / Count;

    /// <summary>Of the mean; null for fewer than two values.</summary>
    public decimal? StandardError => Distribution.ErrorOfMean(Count, sum, squares);

    /// <summary>Of the values, as a sample; null for fewer than two.</summary>
    public decimal? StandardDeviation => StandardError * (decimal)Math.Sqrt(Count);

    public void Add(long value)
    {
        Count++;
        sum += value;
        squares += Math.BigMul(value, value);
    }
}
