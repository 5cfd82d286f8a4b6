using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Legacy;

/// <param name="Place">Where the unit was named.</param>
/// <param name="File">Null if it was refused.</param>
internal sealed record TraceSource(string Unit, Place Place, InputFile? File, decimal Scale);

/// <summary>Declares and reads the traces of what units of the fleet had available.</summary>
internal static class AvailabilityTraces
{
    private static readonly TraceInput Trace = new("trace", "A trace of time and mw.")
    {
        Required = true,
        Label = "Trace",
    };

    private static readonly NumberInput Scale = new(
        "scale",
        "Multiplies the trace, so that one can serve several units.",
        0,
        100_000,
        byDefault: 1
    )
    {
        Label = "Multiple of the trace",
    };

    public static readonly ListInput Units = new(
        "availability",
        "What units had available, in place of their unplanned outages.",
        Input.Name,
        Trace,
        Scale
    )
    {
        Label = "Availability",
    };

    public static List<TraceSource> Read(InputReader reader) =>
        reader.Read(Units, entry => new TraceSource(
            entry.Read(Input.Name),
            entry.PlaceOf(Input.Name),
            entry.Read(Trace),
            entry.Read(Scale)
        ));

    /// <summary>Call it after <see cref="InputReader.Finish"/>, which refuses a missing file.</summary>
    /// <returns>By unit, the MW in each of the periods.</returns>
    public static Dictionary<string, decimal[]> Load(
        IEnumerable<TraceSource> sources,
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

    private static Plant PlantOf(TraceSource source, IReadOnlyList<Plant> plants)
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
