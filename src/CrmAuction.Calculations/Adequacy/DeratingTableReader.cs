using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>What is asked of a de-rating table, before the fleet is known.</summary>
internal sealed record DeratingTableRequest(Capacity Band, Capacity? Largest, Capacity? WindNameplate);

/// <summary>Declares and reads the inputs of <see cref="TechnologyDerating"/>.</summary>
internal static class DeratingTableReader
{
    private const int MaxFactors = 1000;

    public static readonly SwitchInput Wanted = new(
        "derating_table",
        "Derive a de-rating factor for each technology and size, as qualify reads them."
    )
    {
        Label = "Derive a table of de-rating factors",
    };

    private static readonly WholeInput BandMw = new(
        "band_mw",
        "The step between the de-rating table's sizes, in MW.",
        least: 1,
        most: 10_000,
        byDefault: 100
    );

    private static readonly SizeInput LargestMw = new(
        "largest_mw",
        "The size that the de-rating table must reach, in MW. By default, the fleet's largest."
    );

    private static readonly SizeInput WindNameplate = new(
        "wind_nameplate_mw",
        "The capacity behind the wind trace, in MW. With it, the de-rating table has a factor for Wind."
    );

    public static IReadOnlyList<Input> Inputs { get; } = [Wanted, BandMw, LargestMw, WindNameplate];

    public static DeratingTableRequest? Read(InputReader reader)
    {
        var wanted = reader.Read(Wanted);
        var band = Capacity.FromMegawatts(reader.Read(BandMw));
        var request = new DeratingTableRequest(band, reader.Read(LargestMw), reader.Read(WindNameplate));
        return wanted ? request : null;
    }

    /// <exception cref="InvalidInputException">The island cannot give such a table.</exception>
    public static DeratingTableInputs For(Island island, DeratingTableRequest request, InputReader reader)
    {
        var largest = request.Largest ?? island.Fleet.Max(plant => plant.Size);
        var inputs = new DeratingTableInputs(request.Band, largest, request.WindNameplate);
        foreach (var plant in island.Fleet.Where(plant => plant.Technology.Length == 0))
        {
            reader.Findings.Refuse(
                plant.Place,
                $"unit {Names.Shorten(plant.Name)} has no technology, which a de-rating table needs."
            );
        }

        var technologies = island.Fleet.Select(plant => plant.Technology).ToHashSet(Names.Comparer);
        var factors = technologies.Count * inputs.BandCount;
        reader.Require(
            factors is > 0 and <= MaxFactors,
            BandMw,
            $"the de-rating table would have {factors:N0} factors, and may have from 1 to {MaxFactors:N0}. "
                + "Change band_mw or largest_mw."
        );
        if (request.WindNameplate is { } nameplate)
        {
            CheckWind(island, nameplate, technologies, reader);
        }

        reader.Findings.ThrowIfRefused();
        return inputs;
    }

    private static void CheckWind(Island island, Capacity nameplate, HashSet<string> technologies, InputReader reader)
    {
        var highestMw = island.WindMw?.Max();
        reader.Require(island.HasWind, WindNameplate, "wind_nameplate_mw has no effect without a wind trace.");
        reader.Require(
            highestMw is null || (nameplate > Capacity.Zero && nameplate.Megawatts >= highestMw),
            WindNameplate,
            $"wind_nameplate_mw must be above zero, and at least the {highestMw:#,0.###} MW that the trace reaches."
        );
        reader.Require(
            !technologies.Contains(TechnologyDerating.Wind),
            WindNameplate,
            "the fleet has the technology Wind too, so the table would give it two factors. Rename that technology."
        );
    }
}
