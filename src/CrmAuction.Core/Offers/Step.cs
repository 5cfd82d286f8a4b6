using System.Runtime.CompilerServices;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Core.Offers;

/// <summary>A step of a valid offer. It belongs to one <see cref="Auction"/>, and equals no step of another.</summary>
public sealed class Step
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Step(
        Unit unit,
        (int Index, int Zone) place,
        Step? below,
        Capacity quantity,
        (Price Own, Price Euro) price,
        bool flexible,
        int years
    )
    {
        Unit = unit;
        UnitIndex = place.Index;
        Zone = place.Zone;
        Below = below;
        Quantity = quantity;
        Price = price.Own;
        EuroPrice = price.Euro;
        Flexible = flexible;
        Years = years;
        Number = below is null ? 1 : below.Number + 1;
        Start = below is null ? Capacity.Zero : below.Start + below.Quantity;
    }

    /// <summary>The unit that offers it.</summary>
    public Unit Unit { get; }

    /// <summary>From 1 to 5, by rising price within the unit.</summary>
    public int Number { get; }

    /// <summary>Its own size, above zero, even if it was offered as a cumulative quantity.</summary>
    public Capacity Quantity { get; }

    /// <summary>What it asks, in the unit's currency.</summary>
    public Price Price { get; }

    /// <summary>What it asks in euro (rule 2.3), by which it is ranked.</summary>
    public Price EuroPrice { get; }

    /// <summary>Whether a part of it may clear. If not, it clears whole or not at all (rule 7.1).</summary>
    public bool Flexible { get; }

    /// <summary>How long its award would last, from 1 to 10 years.</summary>
    public int Years { get; }

    /// <summary>Whether it was made for a unit that had to offer and was silent (rule 3.6).</summary>
    public bool IsDefault { get; internal init; }

    /// <summary>The step's index in <see cref="Auction.MeritOrder"/>, from 0.</summary>
    public int Rank { get; internal set; }

    /// <summary>The unit's index in <see cref="Auction.Units"/>.</summary>
    internal int UnitIndex { get; }

    /// <summary>The number of the unit's innermost zone.</summary>
    internal int Zone { get; }

    /// <summary>The unit's next cheaper step.</summary>
    internal Step? Below { get; }

    /// <summary>What the unit's cheaper steps add up to.</summary>
    internal Capacity Start { get; }

    /// <summary>For example "Gas 1 step 2".</summary>
    public override string ToString() => $"{Unit.Name} step {Number}";

    internal OfferStep AsOffered() => new(Unit.Name, Quantity, Price, Flexible, Years);

    internal Step At(Price price, Price euroPrice, Unit unit, Step? below) =>
        new(unit, (UnitIndex, Zone), below, Quantity, (price, euroPrice), Flexible, Years) { IsDefault = IsDefault };
}
