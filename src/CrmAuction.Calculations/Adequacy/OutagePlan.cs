using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>
/// Places planned outages to level the risk: the largest first, each where the peak load plus what is already out is
/// lowest.
/// </summary>
internal static class OutagePlan
{
    /// <param name="weeklyPeaks">Of a whole year.</param>
    /// <returns>The first week, from 0, of each plant that has an outage.</returns>
    public static Dictionary<Plant, int> Place(IEnumerable<Plant> fleet, long[] weeklyPeaks)
    {
        Dictionary<Plant, int> starts = [];

        // Each week's peak load plus the capacity that is out in it, in kW.
        long[] strain = [.. weeklyPeaks];
        var largestFirst = fleet
            .Where(plant => plant.Weeks > 0)
            .OrderByDescending(plant => plant.Size.Kilowatts * plant.Weeks)
            .ThenBy(plant => Names.Key(plant.Name), StringComparer.Ordinal);
        foreach (var plant in largestFirst)
        {
            var start = LeastStrained(strain, plant.Weeks);
            starts[plant] = start;
            for (var week = start; week < start + plant.Weeks; week++)
            {
                strain[week] += plant.Size.Kilowatts;
            }
        }

        return starts;
    }

    /// <summary>The start of the run of weeks whose worst strain is lowest, and then whose total is.</summary>
    private static int LeastStrained(long[] strain, int weeks)
    {
        var starts = Enumerable.Range(0, strain.Length - weeks + 1);
        return starts.MinBy(start =>
        {
            var run = strain[start..(start + weeks)];
            return (run.Max(), run.Sum());
        });
    }
}
