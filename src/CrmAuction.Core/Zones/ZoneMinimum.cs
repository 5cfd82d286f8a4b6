using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Zones;

/// <summary>A zone and the least that must clear in it (6.5.10). Its capacity counts for its parent too.</summary>
/// <param name="Name">
/// From 1 to 200 characters, and unlike any other zone's. Letter case and surrounding spaces are ignored.
/// </param>
/// <param name="Minimum">
/// From 0 to 1,000,000 MW. If too little is offered, the result has a shortfall (rule 7.4).
/// </param>
/// <param name="Parent">The name of the zone around it. By default it is null, for an outermost zone.</param>
public sealed record ZoneMinimum(string Name, Capacity Minimum, string? Parent = null)
{
    /// <summary>What its faults are put down to: by default "zones".</summary>
    public Place Place { get; init; } = new("zones");

    /// <summary>For example "Dublin: at least 1,300 MW".</summary>
    public override string ToString() => $"{Name}: at least {Minimum}";
}
