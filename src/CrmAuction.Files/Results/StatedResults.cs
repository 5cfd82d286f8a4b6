using System.Text.Json;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Json;

namespace CrmAuction.Files.Results;

/// <summary>Reads a results.json that may have been altered, so nothing about its shape is taken for granted.</summary>
internal static class StatedResults
{
    // The results of the largest auction are several times the size of its input.
    private const int MostBytes = 512 * 1024 * 1024;

    /// <exception cref="InvalidInputException">The file is not a results file that this program reads.</exception>
    public static JsonDocument Open(string path)
    {
        var findings = new Findings();
        var file = InputFile.Read(path, findings, mostBytes: MostBytes);
        var utf8 = (file is null ? null : JsonItem.Utf8Of(file, findings)) ?? throw findings.Refusal();
        try
        {
            var document = JsonDocument.Parse(utf8, new JsonDocumentOptions { AllowDuplicateProperties = false });
            var root = document.RootElement;
            RequireWholeCharacters(root);
            return Member(root, "format_version") is { ValueKind: JsonValueKind.Number } version
                && version.GetDouble() > ResultsDocument.CurrentVersion
                    ? throw new InvalidInputException(
                        new Place(path),
                        $"format_version {version} is later than this program reads. Use a newer crm-auction."
                    )
                : Member(root, "awards")?.ValueKind == JsonValueKind.Array ? document
                : throw new InvalidInputException(
                    new Place(path),
                    "this is not a results.json: it has no list of awards."
                );
        }
        catch (JsonException e)
        {
            throw new InvalidInputException(new Place(path, (int?)e.LineNumber + 1), JsonItem.Explain(e));
        }
        catch (InvalidOperationException)
        {
            throw new InvalidInputException(new Place(path), JsonItem.BrokenEscape);
        }
    }

    /// <summary>The engine that run.json, beside the results, says cleared them; null if it does not say.</summary>
    public static string? ClearedBy(string resultsPath, JsonElement results)
    {
        var ignored = new Findings();
        var file = InputFile.Read(Path.Combine(Path.GetDirectoryName(resultsPath) ?? "", RunRecord.FileName), ignored);
        var run = (file is null ? null : JsonItem.Read(file, ignored))?.Children ?? [];
        return run.Any(item => item.Key == "input_sha256" && item.Text == Member(results, "input_sha256")?.ToString())
            ? run.FirstOrDefault(item => item.Key == "engine")?.Text
            : null;
    }

    /// <returns>The stated kW in merit order, with 0 for any that is missing or unreadable, and what is wrong with the list.</returns>
    public static (long[] Cleared, List<string> Problems) Cleared(Auction auction, JsonElement results)
    {
        var rows = results.GetProperty("awards").EnumerateArray().ToLookup(NameOf, Names.Comparer);
        var cleared = new long[auction.Steps.Count];
        List<string> problems = [];
        foreach (var step in auction.Steps)
        {
            var found = rows[step.ToString()].ToList();
            if (found.Count != 1)
            {
                problems.Add(found.Count == 0 ? $"{step} is missing" : $"{step} is listed {found.Count} times");
            }
            else if (
                Member(found[0], "cleared_mw") is { ValueKind: JsonValueKind.Number } stated
                && stated.TryGetDecimal(out var mw)
                && mw >= 0
                && mw <= step.Unit.Size.Megawatts
                && decimal.IsInteger(mw * 1000)
            )
            {
                cleared[step.Rank] = Capacity.FromMegawatts(mw).Kilowatts;
            }
            else
            {
                problems.Add(
                    $"{step} has cleared_mw {Show(Member(found[0], "cleared_mw"))}, which is no whole number of kW within its {step.Quantity}"
                );
            }
        }

        problems.AddRange(
            rows.Select(row => row.Key)
                .Except(auction.Steps.Select(step => step.ToString()), Names.Comparer)
                .Select(name => $"{name} was never offered")
        );
        return (cleared, problems);
    }

    public static JsonElement? Member(JsonElement? owner, string key) =>
        owner is { ValueKind: JsonValueKind.Object } found && found.TryGetProperty(key, out var value) ? value : null;

    /// <summary>What a row of awards, units or zones is about.</summary>
    public static string NameOf(JsonElement row) =>
        $"{Member(row, "unit") ?? Member(row, "name")}{(Member(row, "step") is { } step ? $" step {step}" : "")}";

    public static string Show(JsonElement? value) =>
        value is { } found
            ? Names.Shorten(string.Join(' ', found.GetRawText().Split('\n', StringSplitOptions.TrimEntries)))
            : "missing";

    private static void RequireWholeCharacters(JsonElement value)
    {
        _ = value.ValueKind == JsonValueKind.String ? value.GetString() : null;
        foreach (
            var child in value.ValueKind switch
            {
                JsonValueKind.Object => value.EnumerateObject().Select(member => member.Value),
                JsonValueKind.Array => value.EnumerateArray(),
                _ => [],
            }
        )
        {
            RequireWholeCharacters(child);
        }
    }
}
