using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;
using CrmAuction.Studies.Carrying;
using CrmAuction.Studies.Security;

namespace CrmAuction.Studies.Planning;

/// <summary>A scenario's auction, or why it has none.</summary>
/// <param name="Followed">How many offers followed a cap up.</param>
internal sealed record Scenario(Auction? Auction, int Followed, string? Cause);

/// <summary>A study's scenarios, by number: every named scenario with every combination of the varied keys.</summary>
internal sealed class StudyPlan
{
    public const long MaxScenarios = 1_000_000;
    public const int MaxCompared = 50;
    public const long MaxRows = 100_000_000;

    private readonly AuctionAsRead source;
    private readonly IReadOnlyList<NamedScenario> namedScenarios;
    private readonly RunningAwards running;

    /// <exception cref="InvalidInputException">
    /// The auction itself is refused, a key is not known, or the study is too large.
    /// </exception>
    public StudyPlan(StudyRequest request, Findings findings)
    {
        Request = request;
        source = request.Auction.Read(request.Settings, fitOffers: true, findings);
        var file = request.StudyFile is null ? null : StudyFile.Read(request.StudyFile, source.Input.Units, findings);
        Title = file?.Name ?? source.Input.Parameters.Name ?? "Capacity auction";
        namedScenarios = file?.Scenarios ?? [NamedScenario.Unchanged];

        var varied = ReadVariedKeys(file, findings);
        RefuseSettingsOf(varied, findings);
        Keys = file is null ? varied : [ScenarioNameKey(), .. varied];
        findings.ThrowIfRefused();

        Count = CountScenarios();
        var units = Base.Units.Concat(namedScenarios.SelectMany(scenario => scenario.AddedUnits));
        UnitNames = [.. units.Select(unit => unit.Name.Trim()).Distinct(Names.Comparer)];
        WarnOfExtremes(findings);

        running = request.Security?.RunningAwards is { } record
            ? RunningAwardsFile.Read(record, Base, findings)
            : RunningAwards.None;
        Security = request.Security is { } security
            ? new SecurityModel(security, [.. new AuctionYear(Base, running).WholeUnits])
            : null;
        Security?.Check(
            units.Concat(running.Awards.Select(award => award.Part)).DistinctBy(unit => unit.Name, Names.Comparer),
            findings
        );
        findings.ThrowIfRefused();
    }

    public StudyRequest Request { get; }

    public string Title { get; }

    public Auction Base => source.Auction;

    /// <summary>Null unless each row's lost load is wanted.</summary>
    public SecurityModel? Security { get; }

    public Provenance Provenance
    {
        get
        {
            var ofAuction = Provenance.Of(Base, Request.Auction, Request.Settings);
            UsedFile[] study = Request.StudyFile is { } file ? [UsedFile.Of("study", file)] : [];
            return ofAuction with
            {
                Files = [.. ofAuction.Files, .. study, .. Request.Security?.Files ?? []],
                Varied = Request.Vary,
            };
        }
    }

    /// <summary>The columns that tell scenarios apart. The last changes fastest.</summary>
    public IReadOnlyList<VariedKey> Keys { get; }

    public int Count { get; }

    public long Draws => Request.Uncertainty?.Draws ?? 1;

    public long Rows => Count * Draws;

    /// <summary>The units of any scenario.</summary>
    public IReadOnlyList<string> UnitNames { get; }

    /// <summary>With a study file, the first key is the scenario's name.</summary>
    private bool HasNameKey => Request.StudyFile is not null;

    /// <summary>Which value of each key the scenario has.</summary>
    public long[] Positions(long scenario)
    {
        var positions = new long[Keys.Count];
        var rest = scenario;
        for (var key = Keys.Count - 1; key >= 0; key--)
        {
            positions[key] = rest % Keys[key].Count;
            rest /= Keys[key].Count;
        }

        return positions;
    }

    public object[] Labels(long scenario) =>
        [.. Positions(scenario).Select((position, key) => Keys[key].Label(position))];

    public string NameOf(long scenario) => Keys.Count == 0 ? "The auction" : string.Join(", ", Labels(scenario));

    /// <summary>For a report: as <see cref="NameOf"/>, but each number comes with the words for its key.</summary>
    public string WordsOf(long scenario) =>
        Keys.Count == 0 ? NameOf(scenario) : string.Join(", ", Keys.Zip(Labels(scenario), KeyWords.Phrase));

    /// <summary>
    /// The scenario that this one is compared with: the study file's first under the same other keys, or else the first
    /// of all.
    /// </summary>
    public int BaselineOf(int scenario)
    {
        var scenariosPerName = Count / namedScenarios.Count;
        return scenario < scenariosPerName ? 0 : scenario % scenariosPerName;
    }

    /// <returns>Null unless the study judges security.</returns>
    /// <exception cref="InvalidInputException">The sizes are too fine to convolve.</exception>
    public LostLoad? LostLoadOf(ClearingResult result) =>
        running.Awards.Count == 0
            ? Security?.Of(result)
            : Security?.Of(new AuctionYear(result.Auction, running).Held(result));

    public Scenario Build(long scenario)
    {
        var positions = Positions(scenario);
        var named = namedScenarios[HasNameKey ? (int)positions[0] : 0];
        var findings = new Findings();
        var gaps = new Gaps();
        try
        {
            foreach (var fault in named.Faults)
            {
                findings.Refuse(fault.Place, fault.Message, fault.Rule);
            }

            var document = Setting.Apply(source.Document, named.Settings, findings);
            document = Setting.Apply(document, VariedSettings(positions), findings);
            var parameters = ParametersFile.Read(document, findings, gaps);
            findings.ThrowIfRefused();

            var input = source.Input with { Parameters = parameters };
            var followed = 0;
            if (Request.FollowCaps)
            {
                (input, followed) = CapFollowing.Apply(Base, input);
            }

            var auction = Auction.Create(named.Apply(input, findings), fitOffers: true, findings, gaps);
            return new Scenario(auction, followed, Cause: null);
        }
        catch (InvalidInputException refusal)
        {
            return new Scenario(Auction: null, Followed: 0, CauseOf(refusal));
        }
    }

    public static string CauseOf(InvalidInputException refusal)
    {
        var first = refusal.Faults[0];
        var others = refusal.Faults.Count - 1;
        return others switch
        {
            0 => $"{first}",
            1 => $"{first} There is 1 more fault.",
            _ => $"{first} There are {others:N0} more faults.",
        };
    }

    private VariedKey ScenarioNameKey() => new("scenario", namedScenarios.Count, i => namedScenarios[(int)i].Name);

    private IEnumerable<JsonItem> VariedSettings(long[] positions)
    {
        for (var key = HasNameKey ? 1 : 0; key < Keys.Count; key++)
        {
            yield return Keys[key].SettingAt(positions[key]);
        }
    }

    private List<VariedKey> ReadVariedKeys(StudyFile? file, Findings findings)
    {
        var inFile = (file?.Vary ?? []).Select(item => VariedKey.Parse(item.Text, item.Place, findings));
        var inOptions = Request.Vary.Select(text => VariedKey.Parse(text, new Place("--vary"), findings));
        var varied = inFile.Concat(inOptions).OfType<VariedKey>().ToList();

        // Trying each key's first value finds the keys that are unknown, or that clash.
        Setting.Apply(source.Document, varied.Select(key => key.SettingAt(0)), findings);
        return varied;
    }

    private void RefuseSettingsOf(List<VariedKey> varied, Findings findings)
    {
        var variedByIdentity = varied.ToLookup(key => Setting.Identity(key.Key));
        var inOptions = Request.Settings.Select(setting => Setting.Parse(setting, findings)).OfType<JsonItem>();
        var inScenarios = namedScenarios.SelectMany(scenario => scenario.Settings);
        foreach (var setting in inOptions.Concat(inScenarios))
        {
            foreach (var key in variedByIdentity[Setting.Identity(setting.Key)])
            {
                findings.Refuse(
                    setting.Place,
                    $"{setting.Key} would have no effect, because the study varies {key.Key}. Keep one."
                );
            }
        }
    }

    private int CountScenarios()
    {
        // A double, as the product may be past any whole-number type.
        var count = Keys.Aggregate(1.0, (product, key) => product * key.Count);
        var isSweep = Request.Uncertainty is null;
        var limit = isSweep ? MaxScenarios : MaxCompared;
        if (count > limit)
        {
            var kind = isSweep ? "a sweep" : "a simulation";
            throw TooLarge($"it has {count:N0} scenarios, past the limit of {limit:N0} for {kind}.");
        }

        if (count * Draws > MaxRows)
        {
            throw TooLarge($"it has {count * Draws:N0} rows, past the limit of {MaxRows:N0}.");
        }

        return (int)count;

        static InvalidInputException TooLarge(string message) => new(new Place("the study"), message);
    }

    // A slip in a varied value shows at one end of its range.
    private void WarnOfExtremes(Findings findings)
    {
        int[] ends = [0, Count - 1];
        var warnings = ends.SelectMany(end => Build(end).Auction?.Warnings ?? []);
        foreach (var warning in warnings.Except(findings.Warnings).ToList())
        {
            findings.Warn(warning.Place, warning.Message);
        }
    }
}
