using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;

namespace CrmAuction.Studies.Planning;

/// <summary>A scenario's auction, or why it has none.</summary>
/// <param name="Followed">How many offers followed a cap up.</param>
internal sealed record Scenario(Auction? Auction, int Followed, string? Cause);

/// <summary>A study's scenarios, by number: every named scenario with every combination of the varied keys.</summary>
internal sealed class StudyPlan
{
    public const long MostScenarios = 1_000_000;
    public const int MostCompared = 50;
    public const long MostRows = 100_000_000;

    private readonly AuctionAsRead source;
    private readonly IReadOnlyList<NamedScenario> named;

    /// <exception cref="InvalidInputException">The auction itself is refused, a key is not known, or the study is too large.</exception>
    public StudyPlan(StudyRequest request, Findings findings)
    {
        (Request, source) = (request, request.Auction.Read(request.Settings, fitOffers: true, findings));
        var file = request.StudyFile is null ? null : StudyFile.Read(request.StudyFile, source.Input.Units, findings);
        (Title, named) = (
            file?.Name ?? source.Input.Parameters.Name ?? "Capacity auction",
            file?.Scenarios ?? [NamedScenario.Unchanged]
        );
        var varied = (file?.Vary ?? [])
            .Select(item => (item.Text, item.Place))
            .Concat(request.Vary.Select(text => (Text: text, Place: new Place("--vary"))))
            .Select(given => VariedKey.Parse(given.Text, given.Place, findings))
            .OfType<VariedKey>()
            .ToList();
        Setting.Apply(source.Document, varied.Select(key => key.SettingAt(0)), findings);
        var fixedKeys = request
            .Settings.Select(setting => Setting.Parse(setting, findings))
            .OfType<JsonItem>()
            .Concat(named.SelectMany(scenario => scenario.Settings));
        foreach (
            var (setting, key) in fixedKeys.Join(
                varied,
                setting => Setting.Identity(setting.Key),
                key => Setting.Identity(key.Key),
                (setting, key) => (setting, key)
            )
        )
        {
            findings.Refuse(
                setting.Place,
                $"{setting.Key} would have no effect, because the study varies {key.Key}. Keep one."
            );
        }

        Keys = file is null ? varied : [new VariedKey("scenario", named.Count, i => named[(int)i].Name), .. varied];
        findings.ThrowIfRefused();

        var count = Keys.Aggregate(1.0, (product, key) => product * key.Count);
        var (most, what) = request.Uncertainty is null ? (MostScenarios, "a sweep") : (MostCompared, "a simulation");
        if (count > most || count * Draws > MostRows)
        {
            throw new InvalidInputException(
                new Place("the study"),
                count > most
                    ? $"it has {count:N0} scenarios, past the limit of {most:N0} for {what}."
                    : $"it has {count * Draws:N0} rows, past the limit of {MostRows:N0}."
            );
        }

        Count = (int)count;
        UnitNames =
        [
            .. source
                .Auction.Units.Concat(named.SelectMany(scenario => scenario.AddedUnits))
                .Select(unit => unit.Name.Trim())
                .Distinct(Names.Comparer),
        ];

        // A slip in a varied value shows at one end of its range.
        foreach (
            var warning in new[] { 0, Count - 1 }
                .SelectMany(end => Build(end).Auction?.Warnings ?? [])
                .Except(findings.Warnings)
                .ToList()
        )
        {
            findings.Warn(warning.Place, warning.Message);
        }
    }

    public StudyRequest Request { get; }

    public string Title { get; }

    public Auction Base => source.Auction;

    /// <summary>The columns that tell scenarios apart. The last changes fastest.</summary>
    public IReadOnlyList<VariedKey> Keys { get; }

    public int Count { get; }

    public long Draws => Request.Uncertainty?.Draws ?? 1;

    public long Rows => Count * Draws;

    /// <summary>The units of any scenario.</summary>
    public IReadOnlyList<string> UnitNames { get; }

    /// <summary>Which value of each key the scenario has.</summary>
    public long[] Positions(long scenario)
    {
        var positions = new long[Keys.Count];
        for (var key = Keys.Count - 1; key >= 0; key--)
        {
            (scenario, positions[key]) = Math.DivRem(scenario, Keys[key].Count);
        }

        return positions;
    }

    public object[] Labels(long scenario) =>
        [.. Positions(scenario).Select((position, key) => Keys[key].Label(position))];

    public string NameOf(long scenario) => Keys.Count == 0 ? "The auction" : string.Join(", ", Labels(scenario));

    public Scenario Build(long scenario)
    {
        var (positions, first) = (Positions(scenario), Request.StudyFile is null ? 0 : 1);
        var (own, findings, gaps) = (named[first == 0 ? 0 : (int)positions[0]], new Findings(), new Gaps());
        try
        {
            own.Faults.ToList().ForEach(fault => findings.Refuse(fault.Place, fault.Message, fault.Rule));
            IEnumerable<JsonItem> varied = Keys.Skip(first).Select((key, i) => key.SettingAt(positions[i + first]));
            var parameters = ParametersFile.Read(
                Setting.Apply(Setting.Apply(source.Document, own.Settings, findings), varied, findings),
                findings,
                gaps
            );
            findings.ThrowIfRefused();
            var (input, followed) = Request.FollowCaps
                ? CapFollowing.Apply(Base, source.Input with { Parameters = parameters })
                : (source.Input with { Parameters = parameters }, 0);
            return new(Auction.Create(own.Apply(input, findings), fitOffers: true, findings, gaps), followed, null);
        }
        catch (InvalidInputException refusal)
        {
            return new(null, 0, CauseOf(refusal));
        }
    }

    public static string CauseOf(InvalidInputException refusal) =>
        $"{refusal.Faults[0]}{(refusal.Faults.Count > 1 ? $" There are {refusal.Faults.Count - 1:N0} more faults." : "")}";
}
