using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Core.Units;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;

namespace CrmAuction.Studies.Planning;

/// <summary>Named scenarios, and keys to vary across all of them.</summary>
internal sealed record StudyFile(string? Name, IReadOnlyList<NamedScenario> Scenarios, IReadOnlyList<JsonItem> Vary)
{
    private static readonly JsonKey Title = new("name");
    private static readonly JsonKey List = new("scenarios") { Required = true };
    private static readonly JsonKey Varied = new("vary");
    private static readonly JsonKey ScenarioName = new("name") { Required = true };
    private static readonly JsonKey Set = new("set");
    private static readonly JsonKey Withdraw = new("withdraw");
    private static readonly JsonKey AddUnits = new("add_units");
    private static readonly JsonKey AddOffers = new("add_offers");
    private static readonly JsonKey Scale = new("scale_prices");
    private static readonly JsonKeys ScenarioKeys = new(ScenarioName, Set, Withdraw, AddUnits, AddOffers, Scale);

    public static StudyFile Read(InputFile file, IReadOnlyList<Unit> units, Findings findings)
    {
        var fields = JsonFields.OfFile(file, findings, Title, List, Varied);
        var scenarios = Items(fields, List).Select((item, i) => ReadScenario(item, i, units, findings)).ToList();
        foreach (var (name, count) in Repeated(scenarios.Select(scenario => scenario.Name)))
        {
            findings.Refuse(file.Place, $"there are {count} scenarios called {Names.Quote(name)}.");
        }

        if (scenarios.Count == 0 && !fields.Doubts(List))
        {
            findings.Refuse(file.Place, "the list of scenarios is empty.");
        }

        var title = fields.Get(Title, field => field.Text());
        return new StudyFile(title, scenarios, Items(fields, Varied));
    }

    // A slip in the file's shape refuses the study. A value that breaks a rule spoils only its own scenario.
    private static NamedScenario ReadScenario(JsonItem item, int index, IReadOnlyList<Unit> units, Findings findings)
    {
        var fields = new JsonFields(item, ScenarioKeys, $"scenario {index + 1}", findings);
        var ownFindings = new Findings();

        var unitRows = JsonTable.Rows(Items(fields, AddUnits), UnitsTable.Schema, ownFindings);
        var addedUnits = UnitsTable.Read(unitRows, new Gaps());
        var offerRows = JsonTable.Rows(Items(fields, AddOffers), OffersTable.Schema, ownFindings);
        var addedOffers = OffersTable.Read(offerRows, units.Concat(addedUnits), new Gaps());

        var scaled = Members(fields, Scale);
        var factors = scaled.Select(member => (member, Factor(member, ownFindings))).ToList();
        foreach (var (participant, _) in Repeated(scaled.Select(member => member.Key)))
        {
            ownFindings.Refuse(item.Place, $"scale_prices names {Names.Quote(participant)} twice.");
        }

        var name = fields.Get(ScenarioName, field => field.Text())?.Trim() ?? $"{index + 1}";
        return new NamedScenario(
            Names.Shorten(name),
            Members(fields, Set),
            Items(fields, Withdraw),
            addedUnits,
            addedOffers,
            factors,
            ownFindings.Refusal().Faults
        );
    }

    private static IReadOnlyList<JsonItem> Items(JsonFields fields, JsonKey key) =>
        fields.Get(key, field => field.List()) ?? [];

    private static IReadOnlyList<JsonItem> Members(JsonFields fields, JsonKey key) => fields.Get(key, ReadObject) ?? [];

    private static IReadOnlyList<JsonItem> ReadObject(JsonField field)
    {
        if (field.Item.Kind != JsonValueKind.Object)
        {
            field.Refuse("must be an object in { }.");
        }

        return field.Item.Children;
    }

    private static decimal Factor(JsonItem member, Findings findings)
    {
        var field = new JsonField("the factor", $" of {Names.Shorten(member.Key)}", member, findings);
        return field.Ratio(0, Limits.Multiple) ?? 1;
    }

    private static IEnumerable<KeyValuePair<string, int>> Repeated(IEnumerable<string> names) =>
        names.CountBy(name => name, Names.Comparer).Where(name => name.Value > 1);
}
