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
        var scenarios = fields
            .Get(List, field => field.List())
            ?.Select((item, i) => ReadScenario(item, i, units, findings))
            .ToList()
            ?? [];
        foreach (
            var twice in scenarios.CountBy(scenario => scenario.Name, Names.Comparer).Where(name => name.Value > 1)
        )
        {
            findings.Refuse(file.Place, $"there are {twice.Value} scenarios called {Names.Quote(twice.Key)}.");
        }

        if (scenarios.Count == 0 && !fields.Doubts(List))
        {
            findings.Refuse(file.Place, "the list of scenarios is empty.");
        }

        return new(
            fields.Get(Title, field => field.Text()),
            scenarios,
            fields.Get(Varied, field => field.List()) ?? []
        );
    }

    // A slip in the file's shape refuses the study. A value that breaks a rule spoils only its own scenario.
    private static NamedScenario ReadScenario(JsonItem item, int index, IReadOnlyList<Unit> units, Findings findings)
    {
        var (fields, own) = (new JsonFields(item, ScenarioKeys, $"scenario {index + 1}", findings), new Findings());
        var added = UnitsTable.Read(
            JsonTable.Rows(fields.Get(AddUnits, field => field.List()) ?? [], UnitsTable.Schema, own),
            new Gaps()
        );
        var offers = OffersTable.Read(
            JsonTable.Rows(fields.Get(AddOffers, field => field.List()) ?? [], OffersTable.Schema, own),
            units.Concat(added),
            new Gaps()
        );
        var factors = Members(Scale)
            .Select(member =>
                (member, Factor(new JsonField("the factor", $" of {Names.Shorten(member.Key)}", member, own)))
            )
            .ToList();
        foreach (
            var twice in factors.CountBy(factor => factor.member.Key, Names.Comparer).Where(name => name.Value > 1)
        )
        {
            own.Refuse(item.Place, $"scale_prices names {Names.Quote(twice.Key)} twice.");
        }

        var name = fields.Get(ScenarioName, field => field.Text())?.Trim() ?? $"{index + 1}";
        return new(
            Names.Shorten(name),
            Members(Set),
            fields.Get(Withdraw, field => field.List()) ?? [],
            added,
            offers,
            factors,
            own.Refusal().Faults
        );

        IReadOnlyList<JsonItem> Members(JsonKey key) => fields.Get(key, field =>
            {
                if (field.Item.Kind != JsonValueKind.Object)
                {
                    field.Refuse("must be an object in { }.");
                }

                return field.Item.Children;
            }) ?? [];
    }

    private static decimal Factor(JsonField field) => field.Ratio(0, Limits.Multiple) ?? 1;
}
