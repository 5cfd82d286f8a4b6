using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Demand;

/// <summary>
/// A straight piece of the curve. The kW that lies j places before its end is worth its price half a kW
/// back, rounded half up: <c>EndPrice + floor((drop * (2j + 1) + Width) / (2 * Width))</c>.
/// </summary>
internal readonly struct CurveSegment(CurvePoint from, CurvePoint to)
{
    private readonly long drop = from.Price.CentsPerMegawatt - to.Price.CentsPerMegawatt;

    public long Start { get; } = from.Quantity.Kilowatts;

    public long End { get; } = to.Quantity.Kilowatts;

    public long EndPrice { get; } = to.Price.CentsPerMegawatt;

    public long Width => End - Start;

    public Price PriceAt(long kilowatts) =>
        Price.FromCentsPerMegawatt(EndPrice + Exact.Round(drop * (End - kilowatts), Width));

    public long ValueOfKilowatt(long kilowatt) =>
        EndPrice + (((drop * ((2 * (End - kilowatt)) + 1)) + Width) / (2 * Width));

    public long ValueOfFirst(long count) =>
        drop == 0
            ? count * EndPrice
            : (count * EndPrice) + FloorSum(count, 2 * Width, 2 * drop, (drop * ((2 * (Width - count)) + 1)) + Width);

    /// <summary>
    /// The last kW worth at least a price above <see cref="EndPrice"/>; <see cref="Start"/> if there is none.
    /// </summary>
    public long LastWorth(long cents)
    {
        var rise = cents - EndPrice;
        if (rise > drop)
        {
            return Start;
        }

        // The least j with drop * (2j + 1) + Width >= 2 * Width * rise.
        var placesBack = ((Width * ((2 * rise) - 1)) + drop - 1) / (2 * drop);
        return Math.Max(Start, End - placesBack);
    }

    /// <summary>The sum of floor((a * i + b) / m) for i below n, by Euclid's exchange of the two axes.</summary>
    private static long FloorSum(long n, long m, long a, long b)
    {
        long sum = 0;
        while (n > 0)
        {
            (var slope, a) = Math.DivRem(a, m);
            (var offset, b) = Math.DivRem(b, m);
            sum += (n * (n - 1) / 2 * slope) + (n * offset);
            (n, b) = Math.DivRem((a * n) + b, m);
            (m, a) = (a, m);
        }

        return sum;
    }
}
