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

    /// <summary>A plant of this size, with the outages of these plants weighted by their sizes.</summary>
    public static Plant MeanOf(IReadOnlyList<Plant> plants, Capacity size)
    {
        var totalMw = Math.Max(0.001m, plants.Total(plant => plant.Size).Megawatts);
        var outageRate = plants.Sum(plant => plant.OutageRate * plant.Size.Megawatts) / totalMw;
        var weeks = plants.Sum(plant => plant.Weeks * plant.Size.Megawatts) / totalMw;
        return new Plant("the reference plant", size, outageRate, (int)Math.Ceiling(weeks));
    }
}
