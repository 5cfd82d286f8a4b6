namespace CrmAuction.Core.Quantities;

/// <summary>An amount in whole cents or pence. Its holder says which.</summary>
public readonly record struct Money
{
    private Money(long cents) => Cents = cents;

    public static Money Zero => default;

    public long Cents { get; }

    /// <summary>In euro or pounds, always with two decimals.</summary>
    public decimal Amount => Exact.WithDecimals(Cents, 2);

    public static Money FromCents(long cents) => new(cents);

    public static Money operator +(Money a, Money b) => new(a.Cents + b.Cents);

    public static Money operator -(Money a, Money b) => new(a.Cents - b.Cents);

    /// <summary>For example "€1,250.00".</summary>
    public string ToString(Currency currency) => currency.Format(Amount);
}
