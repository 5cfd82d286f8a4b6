using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Units;

/// <summary>Decides how much of a unit is capped, and how much it must offer (rule 3).</summary>
public enum UnitKind
{
    /// <summary>Its existing capacity is capped, and must be offered. The default.</summary>
    Generator,

    /// <summary>A link to another market, treated as a generator is.</summary>
    Interconnector,

    /// <summary>Wind or solar: its existing capacity is capped, but need not be offered.</summary>
    Variable,

    /// <summary>A demand side unit: none of it is capped, and none need be offered.</summary>
    Dsu,

    /// <summary>
    /// A site that makes its own power: only its <see cref="Unit.Generation"/> is capped and must be offered.
    /// </summary>
    Autoproducer,
}

/// <summary>A qualified unit: a row of the register. All capacity is de-rated.</summary>
/// <remarks>
/// The ranges are checked by <see cref="Auction.Create(AuctionInput)"/>. Names match without regard to letter case or
/// surrounding spaces.
/// </remarks>
public sealed record Unit
{
    /// <summary>From 1 to 200 characters, and unlike any other unit's. It decides the unit's lot (rule 5).</summary>
    public required string Name { get; init; }

    /// <summary>The firm that offers it, in 1 to 200 characters.</summary>
    public required string Participant { get; init; }

    /// <summary>
    /// The name of its innermost zone, which must be one of <see cref="AuctionParameters.Zones"/>. By default it is
    /// null, for none.
    /// </summary>
    public string? Zone { get; init; }

    /// <summary>Of its offers, its USPC and its payments. By default it is euro.</summary>
    public Currency Currency { get; init; }

    /// <summary>Sets <see cref="Capped"/> and <see cref="MustOffer"/>. By default it is a generator.</summary>
    public UnitKind Kind { get; init; }

    /// <summary>Capacity that is built: from the default of 0 to 1,000,000 MW.</summary>
    public Capacity Existing { get; init; }

    /// <summary>Capacity that is yet to be built: from the default of 0 to 1,000,000 MW.</summary>
    public Capacity New { get; init; }

    /// <summary>
    /// The Unit Specific Price Cap, in the unit's currency, from the ECPC to the APC (rule 2.4). By default it is null,
    /// and the ECPC holds.
    /// </summary>
    public Price? Uspc { get; init; }

    /// <summary>
    /// An autoproducer's generation component (6.3.96), from 0 to its <see cref="Size"/>. An autoproducer needs one,
    /// and it has no effect on other kinds. By default it is null.
    /// </summary>
    public Capacity? Generation { get; init; }

    /// <summary>
    /// Replaces what the kind implies for <see cref="Capped"/>: from 0 to <see cref="Size"/>, and by default null.
    /// </summary>
    public Capacity? StatedCapped { get; init; }

    /// <summary>
    /// Replaces what the kind implies for <see cref="MustOffer"/>: from 0 to <see cref="Size"/>, and by default null.
    /// </summary>
    public Capacity? StatedMustOffer { get; init; }

    /// <summary>The longest award for its new capacity, from the default of 1 to 10 years (rule 3.5).</summary>
    public int MaxYears { get; init; } = 1;

    /// <summary>
    /// The longest award for its existing capacity, from the default of 1 to 5 years. More than 1 is for capacity that
    /// is refurbished under an Intermediate Length Contract (rule 3.5).
    /// </summary>
    public int ExistingMaxYears { get; init; } = 1;

    /// <summary>Whether it goes before other units at the same price (rule 5). By default it does not.</summary>
    public bool Clean { get; init; }

    /// <summary>
    /// Whether its multi-year steps may clear above the clearing price (rule 7.3). By default they may not.
    /// </summary>
    public bool MultiYearExempt { get; init; }

    /// <summary>
    /// Whether it stays out, so that it may not offer and gets no default offer (rule 3.6). That alone does not move
    /// the curve. By default it takes part.
    /// </summary>
    public bool OptedOut { get; init; }

    /// <summary>
    /// A label of at most 200 characters, by which reports group units. By default it is null, and they use the kind.
    /// </summary>
    public string? Technology { get; init; }

    /// <summary>What its faults are put down to: by default "units".</summary>
    public Place Place { get; init; } = new("units");

    /// <summary>Existing plus new capacity: the most that it may offer (rule 3.4).</summary>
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

    /// <summary>
    /// The least that the unit must offer (6.3.1, 6.3.96, footnote 13): nothing, if it has opted out.
    /// </summary>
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

    /// <summary>Its name, and its participant in brackets.</summary>
    public override string ToString() => $"{Name} ({Participant})";
}
