using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;

namespace CrmAuction.Calculations.Chain;

/// <summary>The folder from which an auction is derived. It has STEP.json for each step.</summary>
internal sealed class ChainFolder
{
    public const string NetCone = "net-cone";
    public const string Adequacy = "adequacy";
    public const string Qualify = "qualify";
    public const string Uspc = "uspc";
    public const string Requirement = "requirement";
    public const string Pack = "pack";

    /// <summary>The keys of auction.json that no step derives.</summary>
    public const string Terms = "terms";

    private static readonly string[] Steps = [NetCone, Adequacy, Qualify, Uspc, Requirement, Pack];

    private readonly string path;
    private readonly Dictionary<string, List<string>> settings = Steps.ToDictionary(
        step => step,
        _ => new List<string>()
    );

    /// <param name="assignments">Each is STEP.KEY=VALUE.</param>
    /// <exception cref="InvalidInputException">
    /// There is no such folder, or an assignment is for no step of it.
    /// </exception>
    public ChainFolder(string path, IReadOnlyList<string> assignments)
    {
        this.path = path;
        Assignments = assignments;
        if (!Directory.Exists(path))
        {
            throw new InvalidInputException(
                new Place(path),
                "there is no such folder. parameters init writes an example."
            );
        }

        foreach (var assignment in assignments)
        {
            if (assignment.Split('.', 2) is not [var step, var setting] || !settings.TryGetValue(step, out var ofStep))
            {
                throw new InvalidInputException(
                    new Place("--set"),
                    $"{Names.Quote(assignment)} must be STEP.KEY=VALUE, where STEP is {Words.List(Steps, "or")}."
                );
            }

            ofStep.Add(setting);
        }
    }

    /// <summary>Each --set, as it was typed.</summary>
    public IReadOnlyList<string> Assignments { get; }

    /// <summary>A step that is changed on the command line counts as wanted, so that no change is ignored.</summary>
    public bool Has(string step) => File.Exists(PathOf(step)) || SettingsOf(step).Count > 0;

    public IReadOnlyList<string> SettingsOf(string step) => settings[step];

    public List<JsonItem> ChangesOf(string step, Findings findings) =>
        [.. SettingsOf(step).Select(setting => Setting.Parse(setting, findings)).OfType<JsonItem>()];

    /// <exception cref="InvalidInputException">It cannot be read.</exception>
    public InputFile FileOf(string step, Findings findings) =>
        InputFile.Read(PathOf(step), findings) ?? throw findings.Refusal();

    public Place PlaceOf(string step) => new(PathOf(step));

    private string PathOf(string step) => Path.Join(path, $"{step}.json");
}
