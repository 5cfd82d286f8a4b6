using System.Numerics;

namespace CrmAuction.Studies.Summaries;

/// <summary>The mean and spread of whole numbers. Its sums are exact, so their order does not matter.</summary>
internal sealed class Moments
{
    private Int128 sum;
    private Int128 squares;

    public long Count { get; private set; }

    public decimal Mean => (decimal)sum / Count;

    /// <summary>Of the mean; null for fewer than two values.</summary>
    public decimal? StandardError => ErrorOfMean(Count, sum, squares);

    /// <summary>Of the values, as a sample; null for fewer than two.</summary>
    public decimal? StandardDeviation => StandardError * (decimal)Math.Sqrt(Count);

    /// <returns>Null for fewer than two values.</returns>
    public static decimal? ErrorOfMean(long count, BigInteger sum, BigInteger squares)
    {
        if (count < 2)
        {
            return null;
        }

        var variance = (double)((count * squares) - (sum * sum)) / count / count;
        return (decimal)Math.Sqrt(variance / (count - 1));
    }

    public void Add(long value)
    {
        Count++;
        sum += value;
        squares += Math.BigMul(value, value);
    }
}
