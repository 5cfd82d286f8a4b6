using System.Text.Json;
using CrmAuction.Core.Input;
using static CrmAuction.Files.Results.StatedResults;

namespace CrmAuction.Files.Results;

/// <summary>Which check a value of results.json falls under.</summary>
internal enum ResultsPart
{
    Input,
    Steps,
    Price,
    Payments,
    Totals,
}

/// <summary>
/// Compares every value of a stated results.json with the recomputed one, so that none goes unchecked.
/// </summary>
internal sealed class ResultsComparison
{
    private const string NotProven = "not-proven";

    // They say how the auction came to be as it is. Whether it is the same auction, its hash decides.
    private const string Settings = "settings";

    private readonly List<(ResultsPart Part, string Text)> differences = [];

    private ResultsComparison() { }

    public static ILookup<ResultsPart, string> Between(JsonElement stated, ResultsDocument recomputed, string? except)
    {
        var expected = JsonSerializer.SerializeToElement(recomputed, ResultFiles.Json.ResultsDocument);
        var comparison = new ResultsComparison();

        // A file that admits that it is not proven is judged by its winners, not by its gap.
        var admitsDoubt = Member(stated, "status")?.ToString() == NotProven;
        foreach (var key in Keys(stated, expected))
        {
            if (key == except || key == Settings || (admitsDoubt && key is "status" or "gap_eur"))
            {
                continue;
            }

            var found = Member(stated, key);
            var wanted = Member(expected, key);
            if (found?.ValueKind == JsonValueKind.Array && wanted?.ValueKind == JsonValueKind.Array)
            {
                var rows = found.Value.EnumerateArray();
                var judged = rows.Where(row => !admitsDoubt || Member(row, "kind")?.ToString() != NotProven);
                comparison.CompareRows(key, judged, wanted.Value.EnumerateArray());
            }
            else
            {
                comparison.CompareValue(key, key, owner: "", found, wanted);
            }
        }

        return comparison.differences.ToLookup(difference => difference.Part, difference => difference.Text);
    }

    private void CompareRows(string section, IEnumerable<JsonElement> found, IEnumerable<JsonElement> wanted)
    {
        var foundRows = ByName(section, found);
        var wantedRows = ByName(section, wanted);
        var names = wantedRows.Concat(foundRows).Select(row => row.Key).Distinct(Names.Comparer);
        foreach (var name in names)
        {
            var timesFound = foundRows[name].Count();
            var timesWanted = wantedRows[name].Count();
            if (timesFound == 1 && timesWanted > 0)
            {
                CompareValue(section, key: "", name, foundRows[name].First(), wantedRows[name].First());
            }
            else if (section != "awards")
            {
                var text =
                    $"{name} is listed {Words.Count(timesFound, "time")} in {section}, but should be {timesWanted}";
                differences.Add((PartOf(section, ""), text));
            }
        }
    }

    private void CompareValue(string section, string key, string owner, JsonElement? found, JsonElement? wanted)
    {
        if (found?.ValueKind == JsonValueKind.Object && wanted?.ValueKind == JsonValueKind.Object)
        {
            var innerOwner = owner.Length > 0 ? owner : key;
            foreach (var inner in Keys(found.Value, wanted.Value))
            {
                CompareValue(section, inner, innerOwner, Member(found, inner), Member(wanted, inner));
            }
        }
        else if (found is null || wanted is null || !Same(key, found.Value, wanted.Value))
        {
            var subject = owner.Length > 0 ? $"{key} of {owner}".Trim() : key;
            var text = wanted is null
                ? $"{subject} does not belong in the file"
                : $"{subject} is {Show(found)}, but should be {Show(wanted)}";
            differences.Add((PartOf(section, key), text));
        }
    }

    private static bool Same(string key, JsonElement found, JsonElement wanted)
    {
        if (key == "participant")
        {
            return Names.Comparer.Equals(found.ToString(), wanted.ToString());
        }

        if (found.ValueKind == JsonValueKind.Number && wanted.ValueKind == JsonValueKind.Number)
        {
            return found.TryGetDecimal(out var number) && number == wanted.GetDecimal();
        }

        return found.ValueKind == wanted.ValueKind && found.ToString() == wanted.ToString();
    }

    private static IEnumerable<string> Keys(JsonElement found, JsonElement wanted) =>
        wanted.EnumerateObject().Concat(found.EnumerateObject()).Select(member => member.Name).Distinct();

    private static ILookup<string, JsonElement> ByName(string section, IEnumerable<JsonElement> rows) =>
        rows.Index().ToLookup(row => RowName(section, row.Index, row.Item), row => row.Item, Names.Comparer);

    private static string RowName(string section, int index, JsonElement row) =>
        section switch
        {
            "demand_curve" => $"point {index + 1}",
            "notices" => $"notice {index + 1}",
            _ => NameOf(row),
        };

    private static ResultsPart PartOf(string section, string key) =>
        (section, key) switch
        {
            ("format_version" or "input_sha256" or "parameters" or "demand_curve", _) => ResultsPart.Input,
            ("clearing_price_eur_per_mw" or "clearing_price_gbp_per_mw" or "scheduled_mw" or "price_setting_step", _)
            or ("awards", "scheduled_mw") => ResultsPart.Price,
            ("awards", "award_price_per_mw" or "reason" or "cleared_mw") or ("units", "annual_payment") =>
                ResultsPart.Payments,
            ("awards", _) => ResultsPart.Steps,
            _ => ResultsPart.Totals,
        };
}
