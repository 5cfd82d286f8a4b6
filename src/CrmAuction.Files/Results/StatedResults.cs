using System.Text;
using System.Text.Json;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Json;

namespace CrmAuction.Files.Results;

/// <summary>Reads a results.json that may have been altered, so nothing about its shape is taken for granted.</summary>
internal static class StatedResults
{
    // The results of the largest auction are several times the size of its input.
    private const int MaxBytes = 512 * 1024 * 1024;

    /// <exception cref="InvalidInputException">The file is not a results file that this program reads.</exception>
    public static JsonDocument Open(string path)
    {
        var findings = new Findings();
        var file = InputFile.Read(path, findings, maxBytes: MaxBytes) ?? throw findings.Refusal();
        var utf8 = JsonItem.Utf8Of(file, findings) ?? throw findings.Refusal();
        try
        {
            var document = JsonDocument.Parse(utf8, new JsonDocumentOptions { AllowDuplicateProperties = false });
            RequireWholeCharacters(document.RootElement);
            RequireKnownFormat(document.RootElement, new Place(path));
            return document;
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

    /// <summary>
    /// Whether the file is UTF-16 with characters outside ASCII, which Windows PowerShell garbles as it redirects them.
    /// </summary>
    public static bool MayBeGarbled(string path) =>
        InputFile.Read(path, new Findings(), maxBytes: MaxBytes)?.Bytes is [0xFF, 0xFE, ..] bytes
        && !Ascii.IsValid(Encoding.Unicode.GetString(bytes.AsSpan(Encoding.Unicode.Preamble.Length)));

    /// <summary>The engine that run.json, beside the results, says cleared them; null if it does not say.</summary>
    public static string? ClearedBy(string resultsPath, JsonElement results)
    {
        var ignored = new Findings();
        var runPath = Path.Combine(Path.GetDirectoryName(resultsPath) ?? "", RunRecord.FileName);
        if (InputFile.Read(runPath, ignored) is not { } file || JsonItem.Read(file, ignored) is not { } run)
        {
            return null;
        }

        var fingerprint = Member(results, "input_sha256")?.ToString();
        var sameAuction = run.Children.Any(item => item.Key == "input_sha256" && item.Text == fingerprint);
        return sameAuction ? run.Children.FirstOrDefault(item => item.Key == "engine")?.Text : null;
    }

    /// <returns>
    /// The stated kW in merit order, with 0 for any that is missing or unreadable, and what is wrong with the list.
    /// </returns>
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
                continue;
            }

            var stated = Member(found[0], "cleared_mw");
            if (WholeKilowatts(stated, step.Unit.Size) is { } kilowatts)
            {
                cleared[step.Rank] = kilowatts;
            }
            else
            {
                problems.Add(
                    $"{step} has cleared_mw {Show(stated)}, which is no whole number of kW within its {step.Quantity}"
                );
            }
        }

        var offered = auction.Steps.Select(step => step.ToString());
        var neverOffered = rows.Select(row => row.Key).Except(offered, Names.Comparer);
        problems.AddRange(neverOffered.Select(name => $"{name} was never offered"));
        return (cleared, problems);
    }

    /// <summary>The result that the stated quantities give. Nothing is proved here.</summary>
    /// <returns>Null if they are not of this auction.</returns>
    public static ClearingResult? AsResult(Auction auction, JsonElement results)
    {
        var (cleared, problems) = Cleared(auction, results);
        if (problems.Count > 0 || Member(results, "input_sha256")?.ToString() != auction.Sha256)
        {
            return null;
        }

        var welfare = WinnerCheck.WelfareOf(auction, cleared).KilowattCents;
        return new ClearingResult(auction, new Schedule(auction), new Winners(cleared, welfare, welfare, Proven: true));
    }

    public static JsonElement? Member(JsonElement? owner, string key) =>
        owner is { ValueKind: JsonValueKind.Object } found && found.TryGetProperty(key, out var value) ? value : null;

    /// <summary>What a row of awards, units or zones is about.</summary>
    public static string NameOf(JsonElement row)
    {
        var name = Member(row, "unit") ?? Member(row, "name");
        return Member(row, "step") is { } step ? $"{name} step {step}" : $"{name}";
    }

    public static string Show(JsonElement? value)
    {
        if (value is null)
        {
            return "missing";
        }

        var lines = value.Value.GetRawText().Split('\n', StringSplitOptions.TrimEntries);
        return Names.Shorten(string.Join(' ', lines));
    }

    private static long? WholeKilowatts(JsonElement? stated, Capacity max)
    {
        if (stated is not { ValueKind: JsonValueKind.Number } number || !number.TryGetDecimal(out var megawatts))
        {
            return null;
        }

        var valid = megawatts >= 0 && megawatts <= max.Megawatts && decimal.IsInteger(megawatts * 1000);
        return valid ? Capacity.FromMegawatts(megawatts).Kilowatts : null;
    }

    private static void RequireKnownFormat(JsonElement root, Place place)
    {
        var version = Member(root, "format_version");
        if (version?.ValueKind == JsonValueKind.Number && version.Value.GetDouble() > ResultsDocument.CurrentVersion)
        {
            throw new InvalidInputException(
                place,
                $"format_version {version} is later than this program reads. Use a newer crm-auction."
            );
        }

        if (Member(root, "awards")?.ValueKind != JsonValueKind.Array)
        {
            throw new InvalidInputException(place, "this is not a results.json: it has no list of awards.");
        }
    }

    private static void RequireWholeCharacters(JsonElement value)
    {
        switch (value.ValueKind)
        {
            case JsonValueKind.String:
                // Decoding throws if an escape is half of a character.
                value.GetString();
                break;
            case JsonValueKind.Object:
                foreach (var member in value.EnumerateObject())
                {
                    RequireWholeCharacters(member.Value);
                }

                break;
            case JsonValueKind.Array:
                foreach (var item in value.EnumerateArray())
                {
                    RequireWholeCharacters(item);
                }

                break;
        }
    }
}
