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

/// <summary>Compares every value of a stated results.json with the recomputed one, so that none goes unchecked.</summary>
internal static class ResultsComparison
{
    private const string NotProven = "not-proven";

    public static ILookup<ResultsPart, string> Between(JsonElement stated, ResultsDocument recomputed, string? except)
    {
        var expected = JsonSerializer.SerializeToElement(recomputed, ResultFiles.Json.ResultsDocument);
        List<(ResultsPart Part, string Text)> differences = [];

        // A file that admits that it is not proven is judged by its winners, not by its gap.
        var admitsDoubt = Member(stated, "status")?.ToString() == NotProven;
        foreach (
            var key in Keys(stated, expected)
                .Where(key => key != except && (!admitsDoubt || key is not ("status" or "gap_eur")))
        )
        {
            var (found, wanted) = (Member(stated, key), Member(expected, key));
            if (found?.ValueKind != JsonValueKind.Array || wanted?.ValueKind != JsonValueKind.Array)
            {
                Compare(key, key, "", found, wanted);
                continue;
            }

            var rows = found
                .Value.EnumerateArray()
                .Where(row => !admitsDoubt || Member(row, "kind")?.ToString() != NotProven);
            var (foundRows, wantedRows) = (Named(key, rows), Named(key, wanted.Value.EnumerateArray()));
            foreach (var name in wantedRows.Concat(foundRows).Select(row => row.Key).Distinct(Names.Comparer))
            {
                if (foundRows[name].Count() == 1 && wantedRows[name].Any())
                {
                    Compare(key, "", name, foundRows[name].First(), wantedRows[name].First());
                }
                else if (key != "awards")
                {
                    differences.Add(
                        (
                            PartOf(key, ""),
                            $"{name} is listed {Words.Count(foundRows[name].Count(), "time")} in {key}, but should be {wantedRows[name].Count()}"
                        )
                    );
                }
            }
        }

        return differences.ToLookup(difference => difference.Part, difference => difference.Text);

        void Compare(string section, string key, string owner, JsonElement? found, JsonElement? wanted)
        {
            if ((found, wanted) is ({ ValueKind: JsonValueKind.Object } a, { ValueKind: JsonValueKind.Object } b))
            {
                Keys(a, b)
                    .ToList()
                    .ForEach(inner =>
                        Compare(section, inner, owner.Length > 0 ? owner : key, Member(a, inner), Member(b, inner))
                    );
            }
            else if (!Same(key, found, wanted))
            {
                var subject = owner.Length > 0 ? $"{key} of {owner}".Trim() : key;
                differences.Add(
                    (
                        PartOf(section, key),
                        wanted is null
                            ? $"{subject} does not belong in the file"
                            : $"{subject} is {Show(found)}, but should be {Show(wanted)}"
                    )
                );
            }
        }
    }

    private static bool Same(string key, JsonElement? found, JsonElement? wanted) =>
        (found, wanted) is ({ } a, { } b)
        && (
            key == "participant" ? Names.Comparer.Equals(a.ToString(), b.ToString())
            : a.ValueKind == JsonValueKind.Number && b.ValueKind == JsonValueKind.Number
                ? a.TryGetDecimal(out var number) && number == b.GetDecimal()
            : a.ValueKind == b.ValueKind && a.ToString() == b.ToString()
        );

    private static IEnumerable<string> Keys(JsonElement a, JsonElement b) =>
        b.EnumerateObject().Concat(a.EnumerateObject()).Select(member => member.Name).Distinct();

    private static ILookup<string, JsonElement> Named(string section, IEnumerable<JsonElement> rows) =>
        rows.Select(
                (row, i) =>
                    (
                        row,
                        name: section switch
                        {
                            "demand_curve" => $"point {i + 1}",
                            "notices" => $"notice {i + 1}",
                            _ => NameOf(row),
                        }
                    )
            )
            .ToLookup(named => named.name, named => named.row, Names.Comparer);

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
