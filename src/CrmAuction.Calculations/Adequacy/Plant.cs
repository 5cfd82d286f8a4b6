using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>A unit that is either wholly available or wholly out.</summary>
/// <param name="Weeks">Of scheduled outage, taken in one run.</param>
internal sealed record Plant(string Name, Capacity Size, decimal OutageRate, int Weeks = 0)
{
    public Place Place { get; init; } = new("the fleet");

    public string Technology { get; init; } = "";

    /// <summary>
    /// What the auction would count. Unless stated, the size less the outage rate, as SEM-17-022 de-rates its reference
    /// plant.
    /// </summary>
    public Capacity Derated { get; init; } = Size.Times(1 - OutageRate);
}
