using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Legacy;

/// <summary>What each unit had available in each half hour: its size outside its outages. Any wind is one more unit, the last.</summary>
internal sealed class Availability
{
    private readonly List<Plant> fleet;
    private readonly ILookup<string, Outage> outages;
    private readonly decimal[]? wind;

    public Availability(List<Plant> fleet, ILookup<string, Outage> outages, decimal[]? wind)
    {
        (this.fleet, this.outages, this.wind) = (fleet, outages, wind?.Select(mw => Math.Max(0, mw)).ToArray());
        Units =
        [
            .. fleet.Select(plant => (plant.Name, plant.Technology.Length > 0 ? plant.Technology : "Not stated")),
            .. wind is null ? [] : new[] { ("All wind", "Wind") },
        ];
        foreach (var plant in fleet)
        {
            if (outages[plant.Name].FirstOrDefault(outage => outage.Available > plant.Size) is { } larger)
            {
                throw new InvalidInputException(
                    larger.Place,
                    $"available_mw is {larger.Available}, more than the {plant.Size} of unit {Names.Shorten(plant.Name)}."
                );
            }
        }
    }

    public List<(string Name, string Technology)> Units { get; }

    /// <param name="foreseen">Knowing only planned outages, and wind only by its mean.</param>
    public decimal[] Margins(Periods periods, decimal[] demand, bool foreseen)
    {
        var changes = new decimal[periods.Count + 1];
        foreach (
            var (plant, outage) in fleet
                .SelectMany(plant => outages[plant.Name], (plant, outage) => (plant, outage))
                .Where(each => each.outage.Planned || !foreseen)
        )
        {
            changes[outage.From] -= (plant.Size - outage.Available).Megawatts;
            changes[outage.To] += (plant.Size - outage.Available).Megawatts;
        }

        var (available, meanWind) = (fleet.Sum(plant => plant.Size.Megawatts), wind?.Average() ?? 0);
        return
        [
            .. demand.Select(
                (mw, index) => (available += changes[index]) + (foreseen ? meanWind : wind?[index] ?? 0) - mw
            ),
        ];
    }

    /// <summary>Each unit's availability, summed over the periods from <paramref name="first"/> by their weights.</summary>
    public decimal[] Weighted(int first, decimal[] weights)
    {
        var before = new decimal[weights.Length + 1];
        for (var index = 0; index < weights.Length; index++)
        {
            before[index + 1] = before[index] + weights[index];
        }

        var plants = fleet.Select(plant =>
            Math.Max(
                0,
                (plant.Size.Megawatts * before[^1])
                    - outages[plant.Name]
                        .Sum(outage =>
                            (plant.Size - outage.Available).Megawatts * (Before(outage.To) - Before(outage.From))
                        )
            )
        );
        return wind is null
            ? [.. plants]
            : [.. plants, weights.Select((weight, index) => weight * wind[first + index]).Sum()];

        decimal Before(int period) => before[Math.Clamp(period - first, 0, weights.Length)];
    }
}
