using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Legacy;

/// <summary>What says how much a unit had available.</summary>
internal enum AvailabilityBasis
{
    Trace,
    Outages,

    /// <summary>Nothing does, so it counts in full.</summary>
    Assumed,
}

/// <summary>A plant, or all the wind as one.</summary>
internal sealed record PaidUnit(string Name, string Technology, AvailabilityBasis Basis);

/// <summary>
/// What each unit had available in each half hour: its trace, or else its size outside its outages. Any wind is one
/// more unit, the last.
/// </summary>
internal sealed class Availability(FleetInputs fleet)
{
    private readonly decimal[]? wind = fleet.WindMw?.Select(mw => Math.Max(0, mw)).ToArray();

    public static PaidUnit AllWind { get; } = new("All wind", "Wind", AvailabilityBasis.Trace);

    public static List<PaidUnit> Units(FleetInputs fleet)
    {
        var units = fleet
            .Plants.Select(plant => new PaidUnit(
                plant.Name,
                plant.Technology.Length > 0 ? plant.Technology : "Not stated",
                BasisOf(plant, fleet)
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
        var plantMw = PlantMw(fleet.Plants, outage => outage.Planned);
        var meanWindMw = wind?.Average() ?? 0;
        return [.. fleet.Demand.ForecastMw.Select((mw, halfHour) => plantMw[halfHour] + meanWindMw - mw)];
    }

    public decimal[] ActualMargins()
    {
        var plantMw = PlantMw([.. fleet.Plants.Where(plant => !fleet.Traces.ContainsKey(plant.Name))], _ => true);
        return [.. fleet.Demand.ActualMw.Select((mw, halfHour) => plantMw[halfHour] + TracedMw(halfHour) - mw)];

        decimal TracedMw(int halfHour) => (wind?[halfHour] ?? 0) + fleet.Traces.Values.Sum(trace => trace[halfHour]);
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
            if (fleet.Traces.TryGetValue(plant.Name, out var trace))
            {
                units.Add(WeightedSum(trace));
                continue;
            }

            var whole = plant.Size.Megawatts * running[^1];
            var lost = fleet.Outages[plant.Name].Sum(outage => LostMw(plant, outage) * WeightOf(outage));
            units.Add(Math.Max(0, whole - lost));
        }

        if (wind is not null)
        {
            units.Add(WeightedSum(wind));
        }

        return units;

        decimal WeightedSum(decimal[] mw) => weights.Select((weight, index) => weight * mw[first + index]).Sum();

        decimal WeightOf(Outage outage) => WeightBefore(outage.To) - WeightBefore(outage.From);

        decimal WeightBefore(int halfHour) => running[Math.Clamp(halfHour - first, 0, weights.Length)];
    }

    /// <summary>What each unit had available on average.</summary>
    public List<decimal> MeanMw()
    {
        var count = fleet.Demand.Periods.Count;
        return Weighted(0, [.. Enumerable.Repeat(1m, count)]).ConvertAll(sum => sum / count);
    }

    private static AvailabilityBasis BasisOf(Plant plant, FleetInputs fleet)
    {
        if (fleet.Traces.ContainsKey(plant.Name))
        {
            return AvailabilityBasis.Trace;
        }

        return fleet.Outages[plant.Name].Any() ? AvailabilityBasis.Outages : AvailabilityBasis.Assumed;
    }

    private static decimal LostMw(Plant plant, Outage outage) => (plant.Size - outage.Available).Megawatts;

    /// <summary>What the plants have available in each half hour, given the outages that count.</summary>
    private decimal[] PlantMw(IReadOnlyList<Plant> plants, Func<Outage, bool> counts)
    {
        var changes = new decimal[fleet.Demand.Periods.Count + 1];
        foreach (var plant in plants)
        {
            foreach (var outage in fleet.Outages[plant.Name].Where(counts))
            {
                changes[outage.From] -= LostMw(plant, outage);
                changes[outage.To] += LostMw(plant, outage);
            }
        }

        var available = new decimal[fleet.Demand.Periods.Count];
        var mw = plants.Sum(plant => plant.Size.Megawatts);
        for (var halfHour = 0; halfHour < available.Length; halfHour++)
        {
            mw += changes[halfHour];
            available[halfHour] = mw;
        }

        return available;
    }
}
