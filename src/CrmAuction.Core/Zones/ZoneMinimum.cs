using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Zones;

/// <summary>A zone and the least that must clear in it (6.5.10). Its capacity counts for its parent too.</summary>
public sealed record ZoneMinimum(string Name, Capacity Minimum, string? Parent = null)
{
    public Place Place { get; init; } = new("zones");
}
