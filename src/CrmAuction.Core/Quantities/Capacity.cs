using System.Globalization;

namespace CrmAuction.Core.Quantities;

/// <summary>De-rated capacity, in whole kW (rule 1). The default is zero.</summary>
/// <remarks>It holds any 64-bit number of kW, negative too. An auction accepts from 0 to 1,000,000 MW.</remarks>
public readonly record struct Capacity : IComparable<Capacity>
{
    private Capacity(long kilowatts) => Kilowatts = kilowatts;

    /// <summary>No capacity: the default value.</summary>
    public static Capacity Zero => default;

    /// <summary>The capacity in kW.</summary>
    public long Kilowatts { get; }

    /// <summary>The capacity in MW, exactly, and always with three decimals.</summary>
    public decimal Megawatts => Exact.WithDecimals(Kilowatts, 3);

    /// <summary>A capacity given in kW.</summary>
    /// <param name="kilowatts">Any number, negative too.</param>
    public static Capacity FromKilowatts(long kilowatts) => new(kilowatts);

    /// <summary>A capacity given in MW. It is never rounded.</summary>
    /// <param name="megawatts">With at most three decimals that are not zero.</param>
    /// <exception cref="ArgumentException">The value is finer than a kW.</exception>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public static Capacity FromMegawatts(decimal megawatts) => new(Exact.Whole(megawatts * 1000, "kW"));

    /// <summary>The smaller of the two.</summary>
    public static Capacity Min(Capacity a, Capacity b) => a < b ? a : b;

    /// <summary>The larger of the two.</summary>
    public static Capacity Max(Capacity a, Capacity b) => a > b ? a : b;

    /// <summary>The exact sum.</summary>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public static Capacity operator +(Capacity a, Capacity b) => new(a.Kilowatts + b.Kilowatts);

    /// <summary>The exact difference, which may be negative.</summary>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public static Capacity operator -(Capacity a, Capacity b) => new(a.Kilowatts - b.Kilowatts);

    /// <summary>Whether the first is smaller.</summary>
    public static bool operator <(Capacity a, Capacity b) => a.Kilowatts < b.Kilowatts;

    /// <summary>Whether the first is larger.</summary>
    public static bool operator >(Capacity a, Capacity b) => a.Kilowatts > b.Kilowatts;

    /// <summary>Whether the first is no larger.</summary>
    public static bool operator <=(Capacity a, Capacity b) => a.Kilowatts <= b.Kilowatts;

    /// <summary>Whether the first is no smaller.</summary>
    public static bool operator >=(Capacity a, Capacity b) => a.Kilowatts >= b.Kilowatts;

    /// <summary>The product, rounded to a kW, half away from zero.</summary>
    /// <param name="multiple">A ratio: 115% is 1.15.</param>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public Capacity Times(decimal multiple) => new(Exact.Multiply(Kilowatts, multiple));

    /// <summary>Puts the smaller first.</summary>
    public int CompareTo(Capacity other) => Kilowatts.CompareTo(other.Kilowatts);

    /// <summary>For example "7,380.5 MW", in every culture.</summary>
    public override string ToString() => (Kilowatts / 1000m).ToString("#,0.### MW", CultureInfo.InvariantCulture);
}
