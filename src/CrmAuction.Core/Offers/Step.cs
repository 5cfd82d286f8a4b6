using System.Runtime.CompilerServices;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Core.Offers;

/// <summary>A step of a valid offer.</summary>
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

    public Unit Unit { get; }

    /// <summary>From 1, by rising price within the unit.</summary>
    public int Number { get; }

    public Capacity Quantity { get; }

    /// <summary>In the unit's currency.</summary>
    public Price Price { get; }

    public Price EuroPrice { get; }

    public bool Flexible { get; }

    public int Years { get; }

    /// <summary>Made for a unit that had to offer and was silent (rule 3.6).</summary>
    public bool IsDefault { get; internal init; }

    /// <summary>The step's index in <see cref="Auction.MeritOrder"/>.</summary>
    public int Rank { get; internal set; }

    /// <summary>The unit's index in <see cref="Auction.Units"/>.</summary>
    internal int UnitIndex { get; }

    /// <summary>The number of the unit's innermost zone.</summary>
    internal int Zone { get; }

    /// <summary>The unit's next cheaper step.</summary>
    internal Step? Below { get; }

    /// <summary>What the unit's cheaper steps add up to.</summary>
    internal Capacity Start { get; }

    public override string ToString() => $"{Unit.Name} step {Number}";

    internal OfferStep AsOffered() => new(Unit.Name, Quantity, Price, Flexible, Years);

    internal Step At(Price price, Price euroPrice, Unit unit, Step? below) =>
        new(unit, (UnitIndex, Zone), below, Quantity, (price, euroPrice), Flexible, Years) { IsDefault = IsDefault };
}
