namespace CrmAuction.Core.Quantities;

/// <summary>
/// Fractional powers in decimal arithmetic, so that no payment depends on a machine's floating point.
/// </summary>
internal static class Powers
{
    private static readonly decimal LogOfTwo = LogNearOne(2);

    /// <summary>Exact for a whole exponent, and otherwise good to about 24 decimals.</summary>
    public static decimal Raise(decimal value, decimal exponent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(value);
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        var whole = Enumerable.Repeat(value, (int)exponent).Aggregate(1m, (product, factor) => product * factor);
        return decimal.IsInteger(exponent) ? whole
            : value == 0 ? 0
            : whole * Exp(Log(value) * (exponent % 1));
    }

    private static decimal Log(decimal value)
    {
        var doublings = 0;
        for (; value < 0.75m; doublings++)
        {
            value *= 2;
        }

        for (; value > 1.5m; doublings--)
        {
            value /= 2;
        }

        return LogNearOne(value) - (doublings * LogOfTwo);
    }

    private static decimal LogNearOne(decimal value)
    {
        var ratio = (value - 1) / (value + 1);
        var power = ratio;
        var sum = 0m;
        for (var n = 1; power != 0; n += 2)
        {
            sum += power / n;
            power *= ratio * ratio;
        }

        return 2 * sum;
    }

    private static decimal Exp(decimal value)
    {
        var sum = 0m;
        var term = 1m;
        for (var n = 1; term != 0; n++)
        {
            sum += term;
            term *= Math.Abs(value) / n;
        }

        return value < 0 ? 1 / sum : sum;
    }
}
