using System.Text.Json;
using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Cone;
using CrmAuction.Calculations.Qualification;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;

namespace CrmAuction.Calculations.Chain;

/// <param name="Skipped">The optional steps for which the folder has no file.</param>
internal sealed record ChainResult(
    IReadOnlyList<ChainStep> Steps,
    IReadOnlyList<string> Skipped,
    DerivedAuction Auction,
    PackContents Pack,
    IReadOnlyList<Fault> Warnings
);

/// <summary>
/// Runs the calculations in order, and hands each what the earlier ones gave. It writes nothing, so a fault in a late
/// step leaves no auction half made.
/// </summary>
internal sealed class ParameterChain(ChainFolder folder)
{
    private const string RegisterFile = "units.csv";

    private static readonly Place ByTheChain = new("the chain");

    private readonly List<ChainStep> steps = [];

    /// <exception cref="InvalidInputException">With every fault of the first step that has any.</exception>
    public ChainResult Run()
    {
        var findings = new Findings();
        var terms = AuctionTerms.Read(folder.FileOf(ChainFolder.Terms, findings), findings);
        var netCone = RunNetCone(terms).Hand("results.json");
        Dictionary<string, InputFile> forQualifying = new() { [NetConeCalculation.SavedResults.Key] = netCone };
        if (DeriveFactors() is { } factors)
        {
            forQualifying[QualificationCalculation.Derating.Key] = factors;
        }

        var qualified = RunStep(ChainFolder.Qualify, QualificationCalculation.Definition, forQualifying);
        var register = qualified.Hand(RegisterFile);
        if (folder.Has(ChainFolder.Uspc))
        {
            register = RunUspc(netCone, register, forQualifying).Hand(RegisterFile);
        }

        if (folder.Has(ChainFolder.Requirement))
        {
            RunRequirement(netCone, register, qualified);
        }

        var auction = terms.With(steps, register, folder, findings);
        var caveats = steps.Where(step => step.Name != ChainFolder.Uspc).SelectMany(step => step.Sheet.Caveats);
        var pack = new PackContents(
            auction.WithoutOffers,
            QualificationCalculation.Read(QualifyingReader(forQualifying)).Rules,
            ReadPack(findings),
            [.. caveats.Distinct()],
            [.. folder.Assignments.Where(IsPublic)]
        );
        string[] optional = [ChainFolder.Uspc, ChainFolder.Requirement];
        var warnings = steps.SelectMany(step => step.Warnings).Concat(findings.Warnings).Distinct();
        return new ChainResult(steps, [.. optional.Where(step => !folder.Has(step))], auction, pack, [.. warnings]);
    }

    // The initial pack withholds the zones' minimums, and neither says anything of USPCs.
    private static bool IsPublic(string assignment) =>
        !assignment.StartsWith(ChainFolder.Uspc, StringComparison.Ordinal)
        && !assignment.StartsWith($"{ChainFolder.Qualify}.zones", StringComparison.OrdinalIgnoreCase);

    private static JsonItem Unset(Input input) => Setting.Of(input.Key, value: null, ByTheChain);

    // The rate is one of the auction's terms, and Net CONE needs it to give the caps and the NCIRT in pounds.
    private ChainStep RunNetCone(AuctionTerms terms)
    {
        JsonItem[] rate = terms.GbpPerEur is { } given ? [given] : [];
        return RunStep(ChainFolder.NetCone, NetConeCalculation.Definition, handed: [], rate);
    }

    /// <returns>Null if qualification names its own table.</returns>
    private InputFile? DeriveFactors()
    {
        var findings = new Findings();
        var file = folder.FileOf(ChainFolder.Qualify, findings);
        var given = InputSource.Merge(file, folder.ChangesOf(ChainFolder.Qualify, findings), findings).Children;
        var key = Spelling.Fold(QualificationCalculation.Derating.Key);
        if (!given.Any(member => Spelling.Fold(member.Key) == key && member.Kind != JsonValueKind.Null))
        {
            JsonItem[] tableOnly =
            [
                Setting.Of(DeratingTableReader.Wanted.Key, true, ByTheChain),
                Unset(IslandReader.Voll),
            ];
            var step = RunStep(ChainFolder.Adequacy, AdequacyCalculation.Definition, handed: [], tableOnly);
            return step.Hand($"{DeratingListing.Name}.csv");
        }

        if (folder.SettingsOf(ChainFolder.Adequacy).Count > 0)
        {
            throw new InvalidInputException(
                new Place("--set"),
                "adequacy is not run, as qualify names its own de-rating table. Add --set qualify.derating=null."
            );
        }

        return null;
    }

    private ChainStep RunUspc(InputFile netCone, InputFile register, Dictionary<string, InputFile> forQualifying)
    {
        var applications = QualifyingReader(forQualifying).Read(QualificationCalculation.Applications)!;
        Dictionary<string, InputFile> handed = new()
        {
            [NetConeCalculation.SavedResults.Key] = netCone,
            [UspcCalculation.Units.Key] = register,
            [UspcCalculation.Applications.Key] = applications,
        };
        return RunStep(ChainFolder.Uspc, UspcCalculation.Definition, handed);
    }

    private void RunRequirement(InputFile netCone, InputFile register, ChainStep qualified)
    {
        var outside = RunningPlantReader.NonParticipating.Key;
        RunStep(
            ChainFolder.Requirement,
            RequirementCalculation.Definition,
            new() { [NetConeCalculation.SavedResults.Key] = netCone, [RunningPlantReader.Units.Key] = register },
            Setting.Of(outside, qualified[outside], ByTheChain),
            Unset(RunningPlantReader.Qualification)
        );
    }

    /// <param name="passedOn">Inputs that the chain sets, unless the command line does.</param>
    private ChainStep RunStep(
        string name,
        Calculation calculation,
        Dictionary<string, InputFile> handed,
        params JsonItem[] passedOn
    )
    {
        var findings = new Findings();
        var typed = folder.ChangesOf(name, findings);
        var typedKeys = typed.ConvertAll(change => Spelling.Fold(change.Key));
        var handedKeys = handed.Keys.Select(Spelling.Fold).ToList();
        foreach (
            var change in typed.Where(change =>
                change.Kind != JsonValueKind.Null && handedKeys.Contains(Spelling.Fold(change.Key))
            )
        )
        {
            findings.Refuse(change.Place, $"{name} takes this from an earlier step, so it cannot be set.");
        }

        var changes = passedOn.Where(change => !typedKeys.Contains(Spelling.Fold(change.Key))).ToList();
        var sheet = calculation.Run(folder.FileOf(name, findings), [.. typed, .. changes], findings, handed);
        sheet.Settings.AddRange(folder.SettingsOf(name));
        sheet.MarkAsPassedOn(changes.Select(change => change.Key));
        steps.Add(new ChainStep(name, sheet, findings.Warnings));
        return steps[^1];
    }

    // Qualification has already reported whatever it found in these inputs.
    private InputReader QualifyingReader(Dictionary<string, InputFile> handed)
    {
        var findings = new Findings();
        var file = folder.FileOf(ChainFolder.Qualify, findings);
        var changes = folder.ChangesOf(ChainFolder.Qualify, findings);
        return QualificationCalculation.Definition.ReaderOf(file, changes, findings, handed);
    }

    private PackInputs ReadPack(Findings findings)
    {
        var file = folder.Has(ChainFolder.Pack) ? folder.FileOf(ChainFolder.Pack, findings) : null;
        return PackReader.Read(
            file,
            folder.ChangesOf(ChainFolder.Pack, findings),
            folder.PlaceOf(ChainFolder.Pack),
            findings
        );
    }
}
