namespace CrmAuction.Core.Quantities;

/// <summary>
/// A sum of quantities times prices, unrounded: kW x cents per MW, or thousandths of a cent (rule 1).
/// </summary>
public readonly record struct Welfare
{
    private Welfare(long kilowattCents) => KilowattCents = kilowattCents;

    public static Welfare Zero => default;

    public long KilowattCents { get; }

    public static Welfare FromKilowattCents(long kilowattCents) => new(kilowattCents);

    public static Welfare operator +(Welfare a, Welfare b) => new(a.KilowattCents + b.KilowattCents);

    public static Welfare operator -(Welfare a, Welfare b) => new(a.KilowattCents - b.KilowattCents);

    /// <summary>Rounded to a cent, half away from zero.</summary>
    public Money ToMoney() => Money.FromCents((KilowattCents + (KilowattCents < 0 ? -500 : 500)) / 1000);

    /// <summary>For a gap, which must still be a bound once it is rounded.</summary>
    internal Money ToMoneyRoundedUp() => Money.FromCents((KilowattCents + 999) / 1000);
}
