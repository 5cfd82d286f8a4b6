using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>Hours of lost load and MWh unserved, expected over a trace.</summary>
internal readonly record struct Risk(double Hours, double Unserved);

/// <summary>A fleet against a load, week by week. Loads are in kW.</summary>
internal sealed class PowerSystem
{
    private const long MostStates = 40_000_000;

    private readonly List<(CapacityTable Table, long[] Load)> weeks = [];
    private readonly double periodHours;
    private readonly (long Least, long Most) blocks;

    /// <param name="added">One more plant. If it has scheduled outages, its chance of being on one in a week is the share of the fleet that is.</param>
    public PowerSystem(IReadOnlyList<Plant> fleet, long[] load, Periods periods, Plant? added = null)
    {
        // The days left over join the last week, and each year of a longer trace has its own outages.
        var perWeek = (int)(TimeSpan.FromDays(7) / periods.Step);
        var count = Math.Max(1, load.Length / perWeek);
        long[][] loads =
        [
            .. Enumerable
                .Range(0, count)
                .Select(week => load[(week * perWeek)..(week == count - 1 ? load.Length : (week + 1) * perWeek)]),
        ];
        var years = Math.Max(1, count / 52);
        Plant[] all = [.. fleet];
        var installed = all.Sum(plant => plant.Size.Kilowatts);
        Dictionary<string, CapacityTable> tables = [];
        for (var year = 0; year < years; year++)
        {
            var own = loads[(year * 52)..(year == years - 1 ? count : (year + 1) * 52)];
            var starts = OutagePlan.Place(fleet, Array.ConvertAll(own, week => week.Max()));
            Outages.AddRange(starts.Select(start => (start.Key, periods[((year * 52) + start.Value) * perWeek])));
            for (var week = 0; week < own.Length; week++)
            {
                var isOut = Array.ConvertAll(all, plant =>
                    plant.Weeks > 0 && starts[plant] <= week && week < starts[plant] + plant.Weeks
                );
                var key = string.Concat(isOut.Select(away => away ? '1' : '0'));
                if (!tables.TryGetValue(key, out var table))
                {
                    List<Plant> present = [.. all.Where((_, index) => !isOut[index])];
                    var share = added?.Weeks > 0 ? (decimal)present.Sum(plant => plant.Size.Kilowatts) / installed : 1;
                    present.AddRange(
                        added is null ? [] : [added with { OutageRate = 1 - ((1 - added.OutageRate) * share) }]
                    );
                    tables[key] = table = new CapacityTable(present);
                }

                weeks.Add(
                    tables.Values.Sum(each => (long)each.States) <= MostStates
                        ? (table, own[week])
                        : throw CapacityTable.TooFine(all[0].Place)
                );
            }
        }

        periodHours = (double)periods.Hours;
        blocks = (-load.Max(), installed + (added?.Size.Kilowatts ?? 0) - load.Min() + 1);
    }

    public List<(Plant Plant, DateTimeOffset Start)> Outages { get; } = [];

    /// <param name="block">A load added to every period. A negative one is capacity that never fails.</param>
    public Risk With(long block = 0)
    {
        var (periods, kilowatts) = (0.0, 0.0);
        foreach (var (table, load) in weeks)
        {
            foreach (var demand in load)
            {
                var (chance, unserved) = table.At(demand + block);
                (periods, kilowatts) = (periods + chance, kilowatts + unserved);
            }
        }

        return new Risk(periods * periodHours, kilowatts * periodHours / 1000);
    }

    /// <summary>The largest block load, to the kW, that loses no more than these hours.</summary>
    public long BlockAt(double hours)
    {
        var (low, high) = blocks;
        while (high - low > 1)
        {
            var middle = low + ((high - low) / 2);
            (low, high) = With(middle).Hours <= hours ? (middle, high) : (low, middle);
        }

        return low;
    }
}
