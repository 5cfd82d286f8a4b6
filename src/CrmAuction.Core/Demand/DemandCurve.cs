using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Demand;

/// <summary>A corner of a <see cref="DemandCurve"/>.</summary>
/// <param name="Quantity">From 0 MW, after the shift to the left.</param>
/// <param name="Price">In euro, from zero to the APC.</param>
public readonly record struct CurvePoint(Capacity Quantity, Price Price)
{
    /// <summary>For example "€78,820.00/MW at 7,380 MW".</summary>
    public override string ToString() => $"{Price.ToString(Currency.Eur)} at {Quantity}";
}

/// <summary>The demand curve after its shift to the left, and the value of capacity under it (rule 4).</summary>
public sealed class DemandCurve
{
    // These keep the unshifted quantities: cutting a slope at 0 MW would round it and change later values.
    private readonly CurveSegment[] segments;
    private readonly long[] valueBefore;
    private readonly long shift;
    private readonly long valueDropped;

    /// <param name="points">Quantities never fall, and prices never rise.</param>
    /// <param name="shift">Capacity that does not take part (6.4.32) or was awarded before (6.1.1).</param>
    internal DemandCurve(IReadOnlyList<CurvePoint> points, Capacity shift)
    {
        segments = SegmentsOf(points);
        valueBefore = new long[segments.Length + 1];
        for (var i = 0; i < segments.Length; i++)
        {
            valueBefore[i + 1] = valueBefore[i] + segments[i].ValueOfFirst(segments[i].Width);
        }

        UnshiftedPoints = points;
        this.shift = shift.Kilowatts;
        valueDropped = UnshiftedValue(this.shift);
        End = Capacity.Max(points[^1].Quantity - shift, Capacity.Zero);
    }

    /// <summary>The corners, from 0 MW. Where the shift cuts a slope, the first price is rounded for display.</summary>
    public IReadOnlyList<CurvePoint> Points => field ??= ShiftedPoints();

    /// <summary>Where the last point lies after the shift, or 0 MW if that is further right (rule 4.2).</summary>
    public Capacity End { get; }

    internal IReadOnlyList<CurvePoint> UnshiftedPoints { get; }

    /// <summary>The value, in euro, of the kW that follows a quantity: zero past the end (rule 4.3).</summary>
    /// <param name="quantity">Zero or more.</param>
    /// <exception cref="ArgumentOutOfRangeException">The quantity is negative.</exception>
    public Price ValueOfNext(Capacity quantity) => Price.FromCentsPerMegawatt(ValueOfNext(OnCurve(quantity)));

    /// <summary>The sum, in euro, of the values of each kW up to a quantity (rule 4.3).</summary>
    /// <param name="quantity">Zero or more. What lies past <see cref="End"/> adds nothing.</param>
    /// <exception cref="ArgumentOutOfRangeException">The quantity is negative.</exception>
    public Welfare ValueOf(Capacity quantity) => Welfare.FromKilowattCents(ValueOf(OnCurve(quantity)));

    /// <summary>How many kW, up to the end of the curve, are worth at least a price.</summary>
    /// <param name="price">In euro. Zero or less gives <see cref="End"/>.</param>
    public Capacity QuantityAt(Price price) => Capacity.FromKilowatts(QuantityAt(price.CentsPerMegawatt));

    /// <summary>Its first and last points.</summary>
    public override string ToString() => $"from {Points[0]} to {Points[^1]}";

    internal long ValueOfNext(long kilowatts)
    {
        var kilowatt = kilowatts + shift + 1;
        var index = SegmentHolding(kilowatt);
        return index < segments.Length ? segments[index].ValueOfKilowatt(kilowatt) : 0;
    }

    internal long ValueOf(long kilowatts) => UnshiftedValue(kilowatts + shift) - valueDropped;

    internal long QuantityAt(long cents)
    {
        var low = 0;
        var high = segments.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (segments[middle].EndPrice >= cents)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low == segments.Length ? End.Kilowatts : Math.Max(0, segments[low].LastWorth(cents) - shift);
    }

    private static CurveSegment[] SegmentsOf(IReadOnlyList<CurvePoint> points)
    {
        var segments = new List<CurveSegment>(points.Count);
        var from = new CurvePoint(Capacity.Zero, points[0].Price);
        foreach (var to in points)
        {
            if (to.Quantity > from.Quantity)
            {
                segments.Add(new CurveSegment(from, to));
            }

            from = to;
        }

        return [.. segments];
    }

    // Nothing past the end has a value, so any larger quantity is answered as the end is.
    private long OnCurve(Capacity quantity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(quantity, Capacity.Zero);
        return Capacity.Min(quantity, End).Kilowatts;
    }

    private IReadOnlyList<CurvePoint> ShiftedPoints()
    {
        var moved = Capacity.FromKilowatts(shift);
        var start = SegmentHolding(shift + 1);
        var first = new CurvePoint(
            Capacity.Zero,
            start < segments.Length ? segments[start].PriceAt(shift) : Price.Zero
        );
        var later = UnshiftedPoints
            .Where(point => point.Quantity > moved)
            .Select(point => point with { Quantity = point.Quantity - moved })
            .Distinct();
        return [first, .. later];
    }

    private long UnshiftedValue(long kilowatts)
    {
        var index = SegmentHolding(kilowatts + 1);
        return valueBefore[index]
            + (index < segments.Length ? segments[index].ValueOfFirst(kilowatts - segments[index].Start) : 0);
    }

    private int SegmentHolding(long kilowatt)
    {
        var low = 0;
        var high = segments.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (segments[middle].End < kilowatt)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
