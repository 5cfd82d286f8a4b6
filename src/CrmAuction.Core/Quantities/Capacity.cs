using System.Globalization;

namespace CrmAuction.Core.Quantities;

/// <summary>De-rated capacity, in whole kW (rule 1).</summary>
public readonly record struct Capacity : IComparable<Capacity>
{
    private Capacity(long kilowatts) => Kilowatts = kilowatts;

    public static Capacity Zero => default;

    public long Kilowatts { get; }

    /// <summary>Always with three decimals.</summary>
    public decimal Megawatts => Exact.WithDecimals(Kilowatts, 3);

    public static Capacity FromKilowatts(long kilowatts) => new(kilowatts);

    /// <exception cref="ArgumentException">The value is finer than a kW.</exception>
    public static Capacity FromMegawatts(decimal megawatts) => new(Exact.Whole(megawatts * 1000, "kW"));

    public static Capacity Min(Capacity a, Capacity b) => a < b ? a : b;

    public static Capacity Max(Capacity a, Capacity b) => a > b ? a : b;

    public static Capacity operator +(Capacity a, Capacity b) => new(a.Kilowatts + b.Kilowatts);

    public static Capacity operator -(Capacity a, Capacity b) => new(a.Kilowatts - b.Kilowatts);

    public static bool operator <(Capacity a, Capacity b) => a.Kilowatts < b.Kilowatts;

    public static bool operator >(Capacity a, Capacity b) => a.Kilowatts > b.Kilowatts;

    public static bool operator <=(Capacity a, Capacity b) => a.Kilowatts <= b.Kilowatts;

    public static bool operator >=(Capacity a, Capacity b) => a.Kilowatts >= b.Kilowatts;

    /// <summary>The product, rounded to a kW, half away from zero.</summary>
    public Capacity Times(decimal multiple) => new(Exact.Multiply(Kilowatts, multiple));

    public int CompareTo(Capacity other) => Kilowatts.CompareTo(other.Kilowatts);

    public override string ToString() => Megawatts.ToString("#,0.### MW", CultureInfo.InvariantCulture);
}
