using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Legacy;

/// <summary>Declares and reads the traces of what units of the fleet had available.</summary>
internal static class AvailabilityTraces
{
    public static readonly ListInput Units = UnitTrace.List(
        "What units had available, in place of their unplanned outages."
    );

    public static List<UnitTrace> Read(InputReader reader) => reader.Read(Units, UnitTrace.Read);

    /// <summary>Call it after <see cref="InputReader.Finish"/>, which refuses a missing file.</summary>
    /// <returns>By unit, the MW in each of the periods.</returns>
    public static Dictionary<string, decimal[]> Load(
        IEnumerable<UnitTrace> sources,
        FleetInputs fleet,
        SeriesOptions options,
        Findings findings
    )
    {
        var traces = new Dictionary<string, decimal[]>(Names.Comparer);
        foreach (var source in sources)
        {
            var plant = PlantOf(source, fleet.Plants);
            RequireOnlyPlannedOutages(plant, fleet.Outages[plant.Name]);
            var series = SeriesReader.Read(source.File!, SeriesKind.Power("available"), options, findings);
            var mw = Array.ConvertAll(series.Over(fleet.Demand.Periods), value => value * source.Scale);
            RequireWithinSize(plant, mw, fleet.Demand.Periods, series.Place);
            traces[plant.Name] = mw;
        }

        return traces;
    }

    private static Plant PlantOf(UnitTrace source, IReadOnlyList<Plant> plants)
    {
        if (plants.FirstOrDefault(each => Names.Comparer.Equals(each.Name, source.Unit)) is { } plant)
        {
            return plant;
        }

        var suggestion = Names.Suggest(source.Unit, plants.Select(each => each.Name));
        throw new InvalidInputException(source.Place, $"the fleet has no unit {Names.Quote(source.Unit)}.{suggestion}");
    }

    private static void RequireOnlyPlannedOutages(Plant plant, IEnumerable<Outage> outages)
    {
        if (outages.FirstOrDefault(outage => !outage.Planned) is { } unplanned)
        {
            throw new InvalidInputException(
                unplanned.Place,
                $"this outage would have no effect, because unit {Names.Quote(plant.Name)} has an availability trace. "
                    + "Keep only its planned outages, which the forecast uses."
            );
        }
    }

    private static void RequireWithinSize(Plant plant, decimal[] availableMw, Periods periods, Place trace)
    {
        var first = Array.FindIndex(availableMw, mw => mw > plant.Size.Megawatts);
        if (first >= 0)
        {
            throw new InvalidInputException(
                trace,
                $"it gives {availableMw[first]:#,0.######} MW at {IrishTime.Show(periods[first])}, "
                    + $"more than the {plant.Size} of unit {Names.Quote(plant.Name)}."
            );
        }
    }
}
