using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>A unit that is either wholly available or wholly out.</summary>
/// <param name="Weeks">Of planned outage, taken in one run.</param>
internal sealed record Plant(string Name, Capacity Size, decimal OutageRate, int Weeks = 0)
{
    public Place Place { get; init; } = new("the fleet");

    public string Technology { get; init; } = "";

    /// <summary>
    /// What the auction would count. Unless stated, the size less the outage rate, as SEM-17-022 de-rates its reference
    /// plant.
    /// </summary>
    public Capacity Derated { get; init; } = Size.Times(1 - OutageRate);

    /// <summary>
    /// For a plant that is added to a fleet, and so has no place in its outage plan: its chance of being
    /// on one, as a multiple of the share of the fleet that is.
    /// </summary>
    public decimal ScheduleMultiple { get; init; }

    /// <summary>
    /// A plant to add to the fleet, with the mean outages of some of its plants, weighted by their sizes.
    /// </summary>
    public static Plant Like(IReadOnlyList<Plant> plants, Capacity size, IReadOnlyList<Plant> fleet)
    {
        var weeks = Mean(plants, plant => plant.Weeks);
        return new Plant("the reference plant", size, Mean(plants, plant => plant.OutageRate))
        {
            ScheduleMultiple = weeks == 0 ? 0 : weeks / Mean(fleet, plant => plant.Weeks),
        };
    }

    /// <summary>Weighted by size.</summary>
    public static decimal Mean(IReadOnlyList<Plant> plants, Func<Plant, decimal> figure)
    {
        var totalMw = Math.Max(0.001m, plants.Total(plant => plant.Size).Megawatts);
        return plants.Sum(plant => figure(plant) * plant.Size.Megawatts) / totalMw;
    }
}
