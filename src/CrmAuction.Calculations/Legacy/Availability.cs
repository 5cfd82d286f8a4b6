using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Legacy;

/// <summary>A plant, or all the wind as one.</summary>
internal sealed record PaidUnit(string Name, string Technology);

/// <summary>
/// What each unit had available in each half hour: its size outside its outages. Any wind is one more unit, the last.
/// </summary>
internal sealed class Availability(FleetInputs fleet)
{
    private readonly decimal[]? wind = fleet.WindMw?.Select(mw => Math.Max(0, mw)).ToArray();

    public static PaidUnit AllWind { get; } = new("All wind", "Wind");

    public static List<PaidUnit> Units(FleetInputs fleet)
    {
        var units = fleet
            .Plants.Select(plant => new PaidUnit(
                plant.Name,
                plant.Technology.Length > 0 ? plant.Technology : "Not stated"
            ))
            .ToList();
        if (fleet.WindMw is not null)
        {
            units.Add(AllWind);
        }

        return units;
    }

    /// <summary>Knowing only planned outages, and wind only by its mean (our reading).</summary>
    public decimal[] ForecastMargins()
    {
        var plantMw = PlantMw(outage => outage.Planned);
        var meanWindMw = wind?.Average() ?? 0;
        return [.. fleet.Demand.ForecastMw.Select((mw, halfHour) => plantMw[halfHour] + meanWindMw - mw)];
    }

    public decimal[] ActualMargins()
    {
        var plantMw = PlantMw(_ => true);
        return [.. fleet.Demand.ActualMw.Select((mw, halfHour) => plantMw[halfHour] + (wind?[halfHour] ?? 0) - mw)];
    }

    /// <summary>Each unit's availability, summed by weight over the half hours from <paramref name="first"/>.</summary>
    public List<decimal> Weighted(int first, decimal[] weights)
    {
        // With running totals, the weight of an outage is one subtraction however long it lasts.
        var running = new decimal[weights.Length + 1];
        for (var index = 0; index < weights.Length; index++)
        {
            running[index + 1] = running[index] + weights[index];
        }

        List<decimal> units = [];
        foreach (var plant in fleet.Plants)
        {
            var whole = plant.Size.Megawatts * running[^1];
            var lost = fleet.Outages[plant.Name].Sum(outage => LostMw(plant, outage) * WeightOf(outage));
            units.Add(Math.Max(0, whole - lost));
        }

        if (wind is not null)
        {
            units.Add(weights.Select((weight, index) => weight * wind[first + index]).Sum());
        }

        return units;

        decimal WeightOf(Outage outage) => WeightBefore(outage.To) - WeightBefore(outage.From);

        decimal WeightBefore(int halfHour) => running[Math.Clamp(halfHour - first, 0, weights.Length)];
    }

    private static decimal LostMw(Plant plant, Outage outage) => (plant.Size - outage.Available).Megawatts;

    /// <summary>What all the plants have available in each half hour, given the outages that count.</summary>
    private decimal[] PlantMw(Func<Outage, bool> counts)
    {
        var changes = new decimal[fleet.Demand.Periods.Count + 1];
        foreach (var plant in fleet.Plants)
        {
            foreach (var outage in fleet.Outages[plant.Name].Where(counts))
            {
                changes[outage.From] -= LostMw(plant, outage);
                changes[outage.To] += LostMw(plant, outage);
            }
        }

        var available = new decimal[fleet.Demand.Periods.Count];
        var mw = fleet.Plants.Sum(plant => plant.Size.Megawatts);
        for (var halfHour = 0; halfHour < available.Length; halfHour++)
        {
            mw += changes[halfHour];
            available[halfHour] = mw;
        }

        return available;
    }
}
