using System.Globalization;

namespace CrmAuction.Core.Quantities;

/// <summary>
/// A sum of quantities times prices, unrounded: kW x cents per MW, or thousandths of a cent (rule 1). It may be
/// negative, and the default is zero.
/// </summary>
public readonly record struct Welfare
{
    private Welfare(long kilowattCents) => KilowattCents = kilowattCents;

    /// <summary>No welfare: the default value.</summary>
    public static Welfare Zero => default;

    /// <summary>In thousandths of a cent, so that 100,000 make a euro.</summary>
    public long KilowattCents { get; }

    /// <summary>A sum given in thousandths of a cent.</summary>
    /// <param name="kilowattCents">Any number, negative too.</param>
    public static Welfare FromKilowattCents(long kilowattCents) => new(kilowattCents);

    /// <summary>The exact sum.</summary>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public static Welfare operator +(Welfare a, Welfare b) => new(a.KilowattCents + b.KilowattCents);

    /// <summary>The exact difference, which may be negative.</summary>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public static Welfare operator -(Welfare a, Welfare b) => new(a.KilowattCents - b.KilowattCents);

    /// <summary>Rounded to a cent, half away from zero.</summary>
    /// <exception cref="OverflowException">The sum is within half a cent of what 64 bits hold.</exception>
    public Money ToMoney() => Money.FromCents((KilowattCents + (KilowattCents < 0 ? -500 : 500)) / 1000);

    /// <summary>In euro or pounds, unrounded: for example "1,250.00" or "0.00125", in every culture.</summary>
    public override string ToString() => (KilowattCents / 100_000m).ToString("#,0.00###", CultureInfo.InvariantCulture);

    /// <summary>For a gap, which must still be a bound once it is rounded.</summary>
    internal Money ToMoneyRoundedUp() => Money.FromCents((KilowattCents + 999) / 1000);
}
