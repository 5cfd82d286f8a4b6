using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>Hours of lost load and MWh unserved, expected over a trace.</summary>
internal readonly record struct Risk(double Hours, double Unserved);

internal sealed record ScheduledOutage(Plant Plant, DateTimeOffset Start);

/// <summary>
/// A fleet against a load, week by week. Loads are in kW. A block is a load added to every period, and a negative one
/// is capacity that never fails.
/// </summary>
internal sealed class PowerSystem
{
    private const long MaxStates = 40_000_000;
    private const int WeeksInYear = 52;

    private readonly IReadOnlyList<Plant> fleet;
    private readonly Plant? added;
    private readonly long installed;
    private readonly double periodHours;

    // With the lowest block no load is ever lost, and with the highest it always is.
    private readonly long lowestBlock;
    private readonly long highestBlock;

    private readonly List<Week> weeks = [];
    private readonly List<ScheduledOutage> scheduledOutages = [];

    // Weeks in which the same plants are on scheduled outage share a table.
    private readonly Dictionary<string, CapacityTable> tables = [];

    /// <param name="added">
    /// One more plant. If it has scheduled outages, its chance of being on one in a week is the share of the fleet that
    /// is.
    /// </param>
    public PowerSystem(IReadOnlyList<Plant> fleet, long[] load, Periods periods, Plant? added = null)
    {
        this.fleet = fleet;
        this.added = added;
        installed = fleet.Sum(plant => plant.Size.Kilowatts);
        periodHours = (double)periods.Hours;
        lowestBlock = -load.Max();
        highestBlock = installed + (added?.Size.Kilowatts ?? 0) - load.Min() + 1;

        // Each year of a longer trace has its own outages.
        var periodsInWeek = (int)(TimeSpan.FromDays(7) / periods.Step);
        foreach (var year in Split(Split(load, periodsInWeek), WeeksInYear))
        {
            var starts = OutagePlan.Place(fleet, Array.ConvertAll(year, week => week.Max()));
            foreach (var (plant, start) in starts)
            {
                scheduledOutages.Add(new ScheduledOutage(plant, periods[(weeks.Count + start) * periodsInWeek]));
            }

            for (var week = 0; week < year.Length; week++)
            {
                weeks.Add(new Week(TableFor(week, starts), year[week]));
            }
        }
    }

    public IReadOnlyList<ScheduledOutage> ScheduledOutages => scheduledOutages;

    public Risk RiskWith(long block = 0)
    {
        var periodsLost = 0.0;
        var kilowattsUnserved = 0.0;
        foreach (var (table, load) in weeks)
        {
            foreach (var demand in load)
            {
                var (chance, unserved) = table.At(demand + block);
                periodsLost += chance;
                kilowattsUnserved += unserved;
            }
        }

        return new Risk(periodsLost * periodHours, kilowattsUnserved * periodHours / 1000);
    }

    /// <summary>The largest block load, to the kW, that loses no more than these hours.</summary>
    public long BlockAt(double hours)
    {
        var low = lowestBlock;
        var high = highestBlock;
        while (high - low > 1)
        {
            var middle = low + ((high - low) / 2);
            if (RiskWith(middle).Hours <= hours)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>Into runs of this length. What is left over joins the last.</summary>
    private static T[][] Split<T>(T[] items, int length)
    {
        var runs = new T[Math.Max(1, items.Length / length)][];
        for (var run = 0; run < runs.Length; run++)
        {
            var start = run * length;
            var end = run == runs.Length - 1 ? items.Length : start + length;
            runs[run] = items[start..end];
        }

        return runs;
    }

    private CapacityTable TableFor(int week, Dictionary<Plant, int> outageStarts)
    {
        var key = string.Concat(fleet.Select(plant => IsOut(plant) ? '1' : '0'));
        if (tables.TryGetValue(key, out var known))
        {
            return known;
        }

        var present = fleet.Where(plant => !IsOut(plant)).ToList();
        if (added is not null)
        {
            var presentShare = added.Weeks > 0 ? (decimal)present.Sum(plant => plant.Size.Kilowatts) / installed : 1;
            var availability = (1 - added.OutageRate) * presentShare;
            present.Add(added with { OutageRate = 1 - availability });
        }

        var table = new CapacityTable(present);
        tables[key] = table;
        if (tables.Values.Sum(each => (long)each.States) > MaxStates)
        {
            throw CapacityTable.TooFine(fleet[0].Place);
        }

        return table;

        bool IsOut(Plant plant) =>
            plant.Weeks > 0 && outageStarts[plant] <= week && week < outageStarts[plant] + plant.Weeks;
    }

    private readonly record struct Week(CapacityTable Table, long[] Load);
}
