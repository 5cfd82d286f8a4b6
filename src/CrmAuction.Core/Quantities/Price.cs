using System.Globalization;

namespace CrmAuction.Core.Quantities;

/// <summary>A price per de-rated MW per year, in whole cents or pence (rule 1). Its holder says which.</summary>
public readonly record struct Price : IComparable<Price>
{
    private Price(long centsPerMegawatt) => CentsPerMegawatt = centsPerMegawatt;

    public static Price Zero => default;

    public long CentsPerMegawatt { get; }

    /// <summary>Always with two decimals.</summary>
    public decimal PerMegawatt => Exact.WithDecimals(CentsPerMegawatt, 2);

    /// <summary>Always with five decimals.</summary>
    public decimal PerKilowatt => Exact.WithDecimals(CentsPerMegawatt, 5);

    public static Price FromCentsPerMegawatt(long cents) => new(cents);

    /// <exception cref="ArgumentException">The value is finer than a cent per MW.</exception>
    public static Price FromPerMegawatt(decimal amount) => new(Exact.Whole(amount * 100, "cents per MW"));

    /// <exception cref="ArgumentException">The value is finer than a cent per MW.</exception>
    public static Price FromPerKilowatt(decimal amount) => FromPerMegawatt(amount * 1000);

    public static Price Min(Price a, Price b) => a < b ? a : b;

    public static Price Max(Price a, Price b) => a > b ? a : b;

    public static Welfare operator *(Capacity quantity, Price price) =>
        Welfare.FromKilowattCents(quantity.Kilowatts * price.CentsPerMegawatt);

    public static bool operator <(Price a, Price b) => a.CentsPerMegawatt < b.CentsPerMegawatt;

    public static bool operator >(Price a, Price b) => a.CentsPerMegawatt > b.CentsPerMegawatt;

    public static bool operator <=(Price a, Price b) => a.CentsPerMegawatt <= b.CentsPerMegawatt;

    public static bool operator >=(Price a, Price b) => a.CentsPerMegawatt >= b.CentsPerMegawatt;

    /// <summary>The product, rounded to a cent per MW, half away from zero.</summary>
    public Price Times(decimal multiple) => new(Exact.Multiply(CentsPerMegawatt, multiple));

    internal Price PlusCents(long cents) => new(CentsPerMegawatt + cents);

    public int CompareTo(Price other) => CentsPerMegawatt.CompareTo(other.CentsPerMegawatt);

    /// <summary>For example "€41,060.00/MW".</summary>
    public string ToString(Currency currency) => currency.Format(PerMegawatt) + "/MW";

    public override string ToString() => PerMegawatt.ToString("#,0.00", CultureInfo.InvariantCulture) + "/MW";

    /// <summary>For messages, whose reader may have typed the price either way.</summary>
    internal string InBothUnits(Currency currency) =>
        $"{currency.Format(PerKilowatt, "#,0.00###")}/kW ({ToString(currency)})";
}
