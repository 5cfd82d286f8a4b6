using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Calculations.Qualification;

/// <summary>What an owner states about a unit. Capacity is nameplate, except what is requested.</summary>
/// <param name="Unit">Its names and marks, as yet without capacity.</param>
internal sealed record Application(Unit Unit, Capacity Existing, Capacity New)
{
    /// <summary>The de-rated capacity asked for, in place of what the factor gives.</summary>
    public Capacity? Requested { get; init; }

    /// <summary>The capacity with firm access to the network, if that is not all of it.</summary>
    public Capacity? Firm { get; init; }

    /// <summary>What an autoproducer's own site uses.</summary>
    public Capacity? Consumption { get; init; }

    /// <summary>An autoproducer's maximum export capacity.</summary>
    public Capacity? MostExport { get; init; }

    /// <summary>In the new capacity, in the unit's currency.</summary>
    public decimal Investment { get; init; }

    public bool TakesPart { get; init; } = true;

    /// <summary>Whether the existing capacity above <see cref="Firm"/> takes part too.</summary>
    public bool NonFirmTakesPart { get; init; } = true;

    public Capacity Nameplate => Existing + New;
}
