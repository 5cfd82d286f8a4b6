using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>Places scheduled outages to level the risk: the largest first, each where the peak load plus what is already out is lowest.</summary>
internal static class OutagePlan
{
    /// <returns>The first week, from 0, of each plant that has an outage.</returns>
    public static Dictionary<Plant, int> Place(IEnumerable<Plant> fleet, long[] weeklyPeaks)
    {
        Dictionary<Plant, int> starts = [];
        long[] strain = [.. weeklyPeaks];
        var inOrder = fleet
            .OrderByDescending(plant => plant.Size.Kilowatts * plant.Weeks)
            .ThenBy(plant => Names.Key(plant.Name), StringComparer.Ordinal);
        foreach (var plant in inOrder.Where(plant => plant.Weeks > 0))
        {
            if (plant.Weeks > strain.Length)
            {
                throw new InvalidInputException(
                    plant.Place,
                    $"unit {Names.Shorten(plant.Name)} has {plant.Weeks} weeks of scheduled outage, but the trace has only {strain.Length}."
                );
            }

            starts[plant] = Enumerable
                .Range(0, strain.Length - plant.Weeks + 1)
                .MinBy(start =>
                    (strain[start..(start + plant.Weeks)].Max(), strain[start..(start + plant.Weeks)].Sum())
                );
            for (var week = starts[plant]; week < starts[plant] + plant.Weeks; week++)
            {
                strain[week] += plant.Size.Kilowatts;
            }
        }

        return starts;
    }
}
