using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Legacy;

internal enum PotKind
{
    Fixed,
    Variable,
    ExPost,
}

/// <summary>A month's pot, or a unit's share of pots.</summary>
internal readonly record struct Pots(Money Fixed, Money Variable, Money ExPost)
{
    public Money Sum => Fixed + Variable + ExPost;

    public Money this[PotKind kind] =>
        kind switch
        {
            PotKind.Fixed => Fixed,
            PotKind.Variable => Variable,
            _ => ExPost,
        };

    public static Pots operator +(Pots a, Pots b) =>
        new(a.Fixed + b.Fixed, a.Variable + b.Variable, a.ExPost + b.ExPost);
}
