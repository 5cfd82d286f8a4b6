using CrmAuction.Calculations.Qualification;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>Where a <see cref="RunningPlant"/> comes from: a register, or the inputs from which one is made.</summary>
internal sealed record RunningPlantFiles(InputFile? Units, Capacity? NonParticipating, InputFile? Qualification);

/// <summary>Declares and reads the inputs that put a fleet on the register's de-rating.</summary>
internal static class RunningPlantReader
{
    public static readonly FileInput Units = new("units", "The register, on whose de-rating the fleet is counted.");

    public static readonly SizeInput NonParticipating = new(
        "non_participating_mw",
        "The de-rated capacity that runs but is not in the register. Only with units."
    );

    public static readonly FileInput Qualification = new(
        "qualification",
        "The inputs of qualify, to make the register from in place of units."
    )
    {
        Label = "The inputs of qualification, on whose de-rating the fleet is counted",
    };

    public static IReadOnlyList<Input> Inputs { get; } = [Qualification, Units, NonParticipating];

    public static RunningPlantFiles Read(InputReader reader)
    {
        var files = new RunningPlantFiles(
            reader.Read(Units),
            reader.Read(NonParticipating),
            reader.Read(Qualification)
        );
        reader.OnlyWith(files.Units is not null, Units.Key, NonParticipating);
        reader.Require(
            files.Units is null || files.Qualification is null,
            Units,
            "units and qualification both give the register. Keep one: --set qualification=null drops the other."
        );
        return files;
    }

    /// <param name="netCone">Saved results, which qualification may need.</param>
    /// <returns>The island with its register, or as it was if none is named.</returns>
    public static Island AddTo(Island island, RunningPlantFiles files, InputFile? netCone, InputReader reader)
    {
        if ((files.Units ?? files.Qualification) is not { } source)
        {
            return island;
        }

        var running = files.Units is null ? Qualify(source, netCone, reader) : FromRegister(files, reader.Findings);
        var unregistered = running.Unregistered(island.Fleet).Total(plant => plant.Size);
        if (unregistered.Kilowatts * 2 > island.Installed.Kilowatts)
        {
            throw new InvalidInputException(
                source.Place,
                $"it names no unit for {unregistered} of the fleet's {island.Installed}, so it cannot say what that "
                    + "fleet counts for. Give the register of this fleet, with the same names."
            );
        }

        WarnOfMismatches(island, running, reader.Findings);
        return island with { Registered = running };
    }

    private static void WarnOfMismatches(Island island, RunningPlant running, Findings findings)
    {
        foreach (var unit in running.MissingFrom(island.Fleet, island.HasWind))
        {
            findings.Warn(unit.Place, $"unit {Names.Shorten(unit.Name)} runs, but is not in the fleet.");
        }

        foreach (var plant in running.Unregistered(island.Fleet))
        {
            findings.Warn(plant.Place, $"unit {Names.Shorten(plant.Name)} is closing, new or absent in the register.");
        }
    }

    private static RunningPlant FromRegister(RunningPlantFiles files, Findings findings) =>
        new(RegisterTable.Read(files.Units, findings), files.NonParticipating ?? Capacity.Zero);

    private static RunningPlant Qualify(InputFile inputs, InputFile? netCone, InputReader reader)
    {
        var qualifying = QualificationCalculation.ReaderOf(inputs, netCone, reader.Findings);
        var result = Qualifier.Calculate(QualificationCalculation.Read(qualifying));
        reader.RecordWithin(Qualification, qualifying.Used);
        return new RunningPlant(result.Register, result.NonParticipating);
    }
}
