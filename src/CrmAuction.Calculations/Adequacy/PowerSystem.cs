using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>Hours of lost load and MWh unserved, expected over a trace.</summary>
internal readonly record struct Risk(double Hours, double Unserved);

/// <summary>
/// A fleet against a load. Loads are in kW. A block is a load added to every period, and a negative one
/// is capacity that never fails.
/// </summary>
internal sealed class PowerSystem
{
    private const long MaxStates = 40_000_000;

    private readonly IReadOnlyList<Plant> fleet;
    private readonly Plant? added;
    private readonly long installed;
    private readonly double periodHours;

    // With the lowest block no load is ever lost, and with the highest it always is.
    private readonly long lowestBlock;
    private readonly long highestBlock;

    private readonly List<Stretch> stretches = [];

    // Stretches in which the same plants are on planned outage share a table.
    private readonly Dictionary<string, CapacityTable> tables = [];

    /// <param name="added">
    /// One more plant, which is on planned outage by its <see cref="Plant.ScheduleMultiple"/>.
    /// </param>
    public PowerSystem(
        IReadOnlyList<Plant> fleet,
        long[] load,
        Periods periods,
        IEnumerable<ScheduledOutage>? outages = null,
        Plant? added = null
    )
    {
        this.fleet = fleet;
        this.added = added;
        installed = fleet.Sum(plant => plant.Size.Kilowatts);
        periodHours = (double)periods.Hours;
        lowestBlock = -load.Max();
        highestBlock = installed + (added?.Size.Kilowatts ?? 0) - load.Min() + 1;

        ScheduledOutages = [.. (outages ?? []).Where(outage => outage.Touches(periods))];
        var changes = ScheduledOutages
            .SelectMany(outage => new[] { outage.Start, outage.End })
            .Select(moment => Math.Clamp(periods.IndexOf(moment), 0, load.Length));
        SortedSet<int> bounds = [0, .. changes, load.Length];
        foreach (var (first, end) in bounds.Zip(bounds.Skip(1)))
        {
            var away = ScheduledOutages.Where(outage => outage.Covers(periods[first])).Select(outage => outage.Plant);
            stretches.Add(new Stretch(TableWithout([.. away]), load[first..end]));
        }
    }

    /// <summary>Those that touch its periods.</summary>
    public IReadOnlyList<ScheduledOutage> ScheduledOutages { get; }

    /// <summary>The hours of lost load that each period is expected to add.</summary>
    public IEnumerable<double> HoursLost() =>
        stretches.SelectMany(stretch => stretch.Load.Select(demand => stretch.Table.At(demand).Chance * periodHours));

    public Risk RiskWith(long block = 0)
    {
        var periodsLost = 0.0;
        var kilowattsUnserved = 0.0;
        foreach (var (table, load) in stretches)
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

    private CapacityTable TableWithout(HashSet<Plant> away)
    {
        var key = string.Concat(fleet.Select(plant => away.Contains(plant) ? '1' : '0'));
        if (tables.TryGetValue(key, out var known))
        {
            return known;
        }

        var present = fleet.Where(plant => !away.Contains(plant)).ToList();
        if (added is not null)
        {
            var awayShare = (decimal)away.Sum(plant => plant.Size.Kilowatts) / Math.Max(1, installed);
            var availability = (1 - added.OutageRate) * Math.Max(0, 1 - (awayShare * added.ScheduleMultiple));
            present.Add(added with { OutageRate = 1 - availability });
        }

        var table = new CapacityTable(present);
        tables[key] = table;
        if (tables.Values.Sum(each => (long)each.States) > MaxStates)
        {
            throw CapacityTable.TooFine(fleet[0].Place);
        }

        return table;
    }

    /// <summary>Periods in which no planned outage begins or ends.</summary>
    private readonly record struct Stretch(CapacityTable Table, long[] Load);
}
