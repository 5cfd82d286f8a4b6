using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;

namespace CrmAuction.Studies.Security;

/// <summary>Reads <see cref="SecurityInputs"/> from a file with the keys that the adequacy calculation takes.</summary>
internal static class SecurityFile
{
    private static readonly IReadOnlyList<Input> Inputs = TraceInput.Expand([
        IslandReader.Voll,
        .. IslandReader.Inputs,
    ]);

    /// <exception cref="InvalidInputException">With every fault found so far.</exception>
    public static SecurityInputs Read(string path, Findings findings)
    {
        var file = InputFile.Read(path, findings) ?? throw findings.Refusal();
        var reader = new InputReader(InputSource.Merge(file, [], findings), Inputs, file.Name, findings);
        var voll = reader.Read(IslandReader.Voll, required: true);
        var files = IslandReader.Read(reader);
        reader.Finish();

        var island = IslandReader.Load(files, findings);
        if (!island.IsAboutWholeYears)
        {
            findings.Refuse(
                file.Place,
                $"the demand runs from {island.Periods}. A year's lost load cannot be told from that: give whole years."
            );
        }

        findings.ThrowIfRefused();
        var fleet = island.Fleet.Select(plant => new FleetRow(
            plant.Name,
            plant.Technology,
            plant.Size.Megawatts,
            plant.OutageRate,
            plant.Weeks
        ));
        var named = reader.Used.Where(input => input.Sha256 is not null);
        return new SecurityInputs(
            [.. fleet],
            island.Periods.Start,
            island.Periods.Step,
            island.DemandMw,
            island.WindMw,
            island.GivenPeakMw,
            island.StandardHours,
            voll.GetValueOrDefault(),
            [
                UsedFile.Of("security", file with { Name = Path.GetFileName(path) }),
                .. named.Select(input => new UsedFile(input.Key, input.Value ?? "", input.Sha256!)),
            ]
        );
    }
}
