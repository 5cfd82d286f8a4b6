using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Units;

public enum UnitKind
{
    Generator,
    Interconnector,
    Variable,
    Dsu,
    Autoproducer,
}

/// <summary>A qualified unit: a row of the register. All capacity is de-rated.</summary>
public sealed record Unit
{
    public required string Name { get; init; }

    public required string Participant { get; init; }

    /// <summary>The innermost zone, if any.</summary>
    public string? Zone { get; init; }

    public Currency Currency { get; init; }

    public UnitKind Kind { get; init; }

    public Capacity Existing { get; init; }

    public Capacity New { get; init; }

    /// <summary>The Unit Specific Price Cap, in the unit's currency.</summary>
    public Price? Uspc { get; init; }

    /// <summary>An autoproducer's generation component (6.3.96).</summary>
    public Capacity? Generation { get; init; }

    /// <summary>Replaces what the unit's kind implies for <see cref="Capped"/>.</summary>
    public Capacity? StatedCapped { get; init; }

    /// <summary>Replaces what the unit's kind implies for <see cref="MustOffer"/>.</summary>
    public Capacity? StatedMustOffer { get; init; }

    /// <summary>The longest award for its new capacity, from 1 to 10 years (rule 3.5).</summary>
    public int MaxYears { get; init; } = 1;

    /// <summary>
    /// The longest award for its existing capacity, from 1 to 5 years. More than 1 is for capacity that is refurbished
    /// under an Intermediate Length Contract (rule 3.5).
    /// </summary>
    public int ExistingMaxYears { get; init; } = 1;

    public bool Clean { get; init; }

    public bool MultiYearExempt { get; init; }

    public bool OptedOut { get; init; }

    public string? Technology { get; init; }

    public Place Place { get; init; } = new("units");

    public Capacity Size => Existing + New;

    /// <summary>The longest that any of its steps may last.</summary>
    internal int LongestAward => Math.Max(MaxYears, ExistingMaxYears);

    /// <summary>The capacity held to the ECPC or the USPC (6.3.1, 6.3.96, footnote 13).</summary>
    public Capacity Capped =>
        StatedCapped
        ?? Kind switch
        {
            UnitKind.Dsu => Capacity.Zero,
            UnitKind.Autoproducer => Generation.GetValueOrDefault(),
            _ => Existing,
        };

    /// <summary>The least that the unit must offer (6.3.1, 6.3.96, footnote 13).</summary>
    public Capacity MustOffer =>
        OptedOut
            ? Capacity.Zero
            : StatedMustOffer
                ?? Kind switch
                {
                    UnitKind.Dsu or UnitKind.Variable => Capacity.Zero,
                    UnitKind.Autoproducer => Generation.GetValueOrDefault(),
                    _ => Existing,
                };
}
