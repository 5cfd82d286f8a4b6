using System.Globalization;

namespace CrmAuction.Core.Quantities;

/// <summary>
/// A price per de-rated MW per year, in whole cents or pence (rule 1). Its holder says which. The default is zero.
/// </summary>
/// <remarks>It holds any 64-bit number of cents, negative too. An auction accepts from 0 to 10,000 per kW.</remarks>
public readonly record struct Price : IComparable<Price>
{
    private Price(long centsPerMegawatt) => CentsPerMegawatt = centsPerMegawatt;

    /// <summary>A price of nothing: the default value.</summary>
    public static Price Zero => default;

    /// <summary>In cents or pence per MW per year.</summary>
    public long CentsPerMegawatt { get; }

    /// <summary>In euro or pounds per MW per year, exactly, and always with two decimals.</summary>
    public decimal PerMegawatt => Exact.WithDecimals(CentsPerMegawatt, 2);

    /// <summary>In euro or pounds per kW per year, exactly, and always with five decimals.</summary>
    public decimal PerKilowatt => Exact.WithDecimals(CentsPerMegawatt, 5);

    /// <summary>A price given in cents or pence per MW per year.</summary>
    /// <param name="cents">Any number, negative too.</param>
    public static Price FromCentsPerMegawatt(long cents) => new(cents);

    /// <summary>A price given in euro or pounds per MW per year. It is never rounded.</summary>
    /// <param name="amount">With at most two decimals that are not zero.</param>
    /// <exception cref="ArgumentException">The value is finer than a cent per MW.</exception>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public static Price FromPerMegawatt(decimal amount) => new(Exact.Whole(amount * 100, "cents per MW"));

    /// <summary>A price given in euro or pounds per kW per year. It is never rounded.</summary>
    /// <param name="amount">With at most five decimals that are not zero.</param>
    /// <exception cref="ArgumentException">The value is finer than a cent per MW.</exception>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public static Price FromPerKilowatt(decimal amount) => FromPerMegawatt(amount * 1000);

    /// <summary>The lower of the two.</summary>
    public static Price Min(Price a, Price b) => a < b ? a : b;

    /// <summary>The higher of the two.</summary>
    public static Price Max(Price a, Price b) => a > b ? a : b;

    /// <summary>A year's payment, unrounded. <see cref="Welfare.ToMoney"/> rounds it.</summary>
    /// <param name="quantity">What is bought.</param>
    /// <param name="price">What each MW is paid.</param>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public static Welfare operator *(Capacity quantity, Price price) =>
        Welfare.FromKilowattCents(quantity.Kilowatts * price.CentsPerMegawatt);

    /// <summary>Whether the first is lower.</summary>
    public static bool operator <(Price a, Price b) => a.CentsPerMegawatt < b.CentsPerMegawatt;

    /// <summary>Whether the first is higher.</summary>
    public static bool operator >(Price a, Price b) => a.CentsPerMegawatt > b.CentsPerMegawatt;

    /// <summary>Whether the first is no higher.</summary>
    public static bool operator <=(Price a, Price b) => a.CentsPerMegawatt <= b.CentsPerMegawatt;

    /// <summary>Whether the first is no lower.</summary>
    public static bool operator >=(Price a, Price b) => a.CentsPerMegawatt >= b.CentsPerMegawatt;

    /// <summary>The product, rounded to a cent per MW, half away from zero.</summary>
    /// <param name="multiple">A ratio: 150% is 1.5.</param>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public Price Times(decimal multiple) => new(Exact.Multiply(CentsPerMegawatt, multiple));

    internal Price PlusCents(long cents) => new(CentsPerMegawatt + cents);

    /// <summary>Puts the lower first.</summary>
    public int CompareTo(Price other) => CentsPerMegawatt.CompareTo(other.CentsPerMegawatt);

    /// <summary>For example "€41,060.00/MW", in every culture.</summary>
    /// <param name="currency">Gives the sign. Nothing is converted.</param>
    /// <exception cref="ArgumentOutOfRangeException">The currency is not defined.</exception>
    public string ToString(Currency currency) => currency.Format(CentsPerMegawatt / 100m) + "/MW";

    /// <summary>For example "41,060.00/MW", in every culture. A price does not know its currency.</summary>
    public override string ToString() =>
        (CentsPerMegawatt / 100m).ToString("#,0.00", CultureInfo.InvariantCulture) + "/MW";

    /// <summary>For messages, whose reader may have typed the price either way.</summary>
    internal string InBothUnits(Currency currency) =>
        $"{currency.Format(PerKilowatt, "#,0.00###")}/kW ({ToString(currency)})";
}
