namespace CrmAuction.Core.Quantities;

/// <summary>Whole-number arithmetic with decimal factors. Every rounding is half away from zero (rule 1).</summary>
internal static class Exact
{
    private static readonly Int128[] PowersOfTen =
    [
        .. Enumerable.Range(0, 29).Select(power => (Int128)System.Numerics.BigInteger.Pow(10, power)),
    ];

    public static long Multiply(long value, decimal factor) => Multiply(value, AsFraction(factor));

    public static long Multiply(long value, (Int128 Numerator, Int128 Denominator) factor) =>
        Scale(value, factor.Numerator, factor.Denominator);

    public static long Divide(long value, (Int128 Numerator, Int128 Denominator) positiveDivisor) =>
        Scale(value, positiveDivisor.Denominator, positiveDivisor.Numerator);

    /// <summary>The least whole number that is not under the unrounded product of two non-negative numbers.</summary>
    public static long MultiplyUp(long value, decimal factor)
    {
        var (numerator, denominator) = AsFraction(factor);
        return (long)((Product(value, numerator) + denominator - 1) / denominator);
    }

    public static long Round(Int128 numerator, Int128 positiveDenominator) =>
        Int128.Abs(numerator) < long.MaxValue / 2 && positiveDenominator < long.MaxValue / 2
            ? Int128.Sign(numerator)
                * ((Math.Abs((long)numerator) + ((long)positiveDenominator / 2)) / (long)positiveDenominator)
            : Int128.Sign(numerator)
                * (long)((Int128.Abs(numerator) + (positiveDenominator / 2)) / positiveDenominator);

    public static long Whole(decimal value, string unit) =>
        decimal.IsInteger(value)
            ? (long)value
            : throw new ArgumentException($"{value} is not a whole number of {unit}.");

    public static decimal WithDecimals(long units, byte decimals)
    {
        var size = (ulong)Int128.Abs(units);
        return new decimal(unchecked((int)size), (int)(size >> 32), 0, units < 0, decimals);
    }

    /// <summary>Drops trailing zeros, so that 1.50 and 1.5 print alike.</summary>
    public static decimal Trim(decimal value) => value / 1.0000000000000000000000000000m;

    public static (Int128 Numerator, Int128 Denominator) AsFraction(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        var digits = unchecked(new Int128((uint)bits[2], ((ulong)(uint)bits[1] << 32) | (uint)bits[0]));
        return (value < 0 ? -digits : digits, PowersOfTen[value.Scale]);
    }

    // Prices and rates nearly always fit in 31 bits each, and then need no 128-bit arithmetic.
    private static long Scale(long value, Int128 numerator, Int128 denominator) =>
        value is >= 0 and <= int.MaxValue && numerator >= 0 && numerator <= int.MaxValue && denominator <= int.MaxValue
            ? ((value * (long)numerator) + ((long)denominator / 2)) / (long)denominator
            : Round(Product(value, numerator), denominator);

    // Checked 128-bit arithmetic is slow, and a simulation converts millions of prices.
    private static Int128 Product(long a, Int128 b) => Int128.Abs(b) <= long.MaxValue ? Math.BigMul(a, (long)b) : a * b;
}
