using System.Globalization;

namespace CrmAuction.Core.Quantities;

/// <summary>
/// An amount in whole cents or pence, which may be negative. Its holder says which. The default is zero.
/// </summary>
public readonly record struct Money
{
    private Money(long cents) => Cents = cents;

    /// <summary>No money: the default value.</summary>
    public static Money Zero => default;

    /// <summary>In cents or pence.</summary>
    public long Cents { get; }

    /// <summary>In euro or pounds, exactly, and always with two decimals.</summary>
    public decimal Amount => Exact.WithDecimals(Cents, 2);

    /// <summary>An amount given in cents or pence.</summary>
    /// <param name="cents">Any number, negative too.</param>
    public static Money FromCents(long cents) => new(cents);

    /// <summary>The exact sum of two amounts in one currency.</summary>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public static Money operator +(Money a, Money b) => new(a.Cents + b.Cents);

    /// <summary>The exact difference of two amounts in one currency.</summary>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public static Money operator -(Money a, Money b) => new(a.Cents - b.Cents);

    /// <summary>For example "€1,250.00", in every culture.</summary>
    /// <param name="currency">Gives the sign. Nothing is converted.</param>
    /// <exception cref="ArgumentOutOfRangeException">The currency is not defined.</exception>
    public string ToString(Currency currency) => currency.Format(Cents / 100m);

    /// <summary>For example "1,250.00", in every culture. An amount does not know its currency.</summary>
    public override string ToString() => (Cents / 100m).ToString("#,0.00", CultureInfo.InvariantCulture);
}
