using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;

namespace CrmAuction.Files.Auctions;

/// <summary>
/// Changes auction.json as it is read: a key of the file, or zones.NAME.minimum_mw. A key replaces its alternatives.
/// </summary>
internal static class Setting
{
    private const string ZonePrefix = "zones.";
    private const string ZoneSuffix = ".minimum_mw";
    private const string QuotesAdvice =
        "the value has no double quotation marks, which a shell such as Windows PowerShell may have removed. "
        + "Single ones work in every shell: --set \"KEY=[{'name':'Dublin'}]\".";

    /// <summary>
    /// Reads KEY=VALUE. A value that begins with [ or { is JSON, which may have single quotation marks throughout;
    /// null is the default; any other needs no quotation marks.
    /// </summary>
    /// <returns>Null if it was refused.</returns>
    public static JsonItem? Parse(string assignment, Findings findings)
    {
        if (Split(assignment) is not var (key, value))
        {
            findings.Refuse(
                new Place("--set"),
                $"{Names.Quote(assignment)} must be KEY=VALUE, such as zero_crossing_multiple=1.2."
            );
            return null;
        }

        var place = new Place($"--set {Names.Shorten(key)}");
        if (value.TrimStart() is ['[' or '{' or '"', ..])
        {
            var json = ParseJson(value, place, findings);
            return json is null ? null : WithoutLines(json) with { Key = key };
        }

        var kind = value == "null" ? JsonValueKind.Null : JsonValueKind.String;
        return new JsonItem(key, kind, value, [], place);
    }

    /// <summary>A value that was worked out, and not typed.</summary>
    /// <param name="source">What its faults are put down to.</param>
    public static JsonItem Of(string key, JsonNode? value, Place source)
    {
        var findings = new Findings();
        var json = Encoding.UTF8.GetBytes(value?.ToJsonString() ?? "null");
        return WithoutLines(JsonItem.Parse(json, source, findings) ?? throw findings.Refusal()) with { Key = key };
    }

    public static (string Key, string Value)? Split(string assignment)
    {
        // A zone's name may hold an equals sign.
        var zoneEnd = assignment.IndexOf(ZoneSuffix + "=", StringComparison.OrdinalIgnoreCase);
        var split = zoneEnd >= 0 ? zoneEnd + ZoneSuffix.Length : assignment.IndexOf('=', StringComparison.Ordinal);
        return split > 0 ? (assignment[..split].Trim(), assignment[(split + 1)..]) : null;
    }

    public static JsonItem Apply(JsonItem root, IEnumerable<JsonItem> settings, Findings findings)
    {
        Dictionary<string, JsonItem> seen = [];
        foreach (var setting in settings.OrderBy(setting => ZoneOf(setting.Key) is not null))
        {
            var zone = ZoneOf(setting.Key);
            var key = ParametersFile.Keys.Find(setting.Key)?.Key;
            var identity = Identity(setting.Key);
            if (!seen.TryAdd(identity, setting))
            {
                findings.Refuse(
                    setting.Place,
                    $"this sets the same thing as {seen[identity].Key}, which is set already. Keep one."
                );
            }
            else if (zone is not null)
            {
                root = SetZone(root, zone, setting, findings);
            }
            else if (key is null)
            {
                var advice = setting.Key.StartsWith(ZonePrefix, StringComparison.OrdinalIgnoreCase)
                    ? "Did you mean zones.NAME.minimum_mw?"
                    : ParametersFile.Keys.Advice(setting.Key);
                findings.Refuse(setting.Place, $"{Names.Quote(setting.Key)} is not a known key. {advice}");
            }
            else
            {
                root = Replace(root, ParametersFile.Keys, key, setting);
            }
        }

        return root;
    }

    /// <summary>The same for keys that set the same thing.</summary>
    public static string Identity(string key)
    {
        if (ZoneOf(key) is { } zone)
        {
            return ZonePrefix + Names.Key(zone);
        }

        return ParametersFile.Keys.Find(key)?.Key.Names[0] ?? key;
    }

    /// <summary>The zone whose minimum the key sets, if it sets one.</summary>
    public static string? ZoneOf(string key)
    {
        var namesZone =
            key.Length > ZonePrefix.Length + ZoneSuffix.Length
            && key.StartsWith(ZonePrefix, StringComparison.OrdinalIgnoreCase)
            && key.EndsWith(ZoneSuffix, StringComparison.OrdinalIgnoreCase);
        return namesZone ? key[ZonePrefix.Length..^ZoneSuffix.Length] : null;
    }

    // Lost quotation marks are not guessed at, as 1,200 might have been one text or two numbers.
    private static JsonItem? ParseJson(string value, Place place, Findings findings)
    {
        var hasDoubleQuotes = value.Contains('"', StringComparison.Ordinal);
        var json = Encoding.UTF8.GetBytes(hasDoubleQuotes ? value : value.Replace('\'', '"'));
        var hasBareWords = !json.Contains((byte)'"') && value.Any(char.IsLetter);
        if (hasBareWords && JsonItem.Parse(json, place, new Findings()) is null)
        {
            findings.Refuse(place, $"this is not valid JSON: {QuotesAdvice}");
            return null;
        }

        return JsonItem.Parse(json, place, findings);
    }

    private static JsonItem SetZone(JsonItem root, string name, JsonItem setting, Findings findings)
    {
        var list = Member(root, ParametersFile.Keys, ParametersFile.Zones);
        var names = list?.Children.Select(NameOfZone).ToList() ?? [];
        var index = names.FindIndex(known => Names.Comparer.Equals(known, name));
        if (list is null || index < 0)
        {
            findings.Refuse(setting.Place, $"the auction has no zone {Names.Quote(name)}.{Names.Suggest(name, names)}");
            return root;
        }

        JsonItem[] zones = [.. list.Children];
        var minimum = setting with { Key = "minimum_mw" };
        zones[index] = Replace(zones[index], ParametersFile.ZoneKeys, ParametersFile.ZoneMinimum, minimum);
        return Replace(root, ParametersFile.Keys, ParametersFile.Zones, list with { Children = zones });
    }

    private static string NameOfZone(JsonItem zone) =>
        Member(zone, ParametersFile.ZoneKeys, ParametersFile.ZoneName)?.Text ?? "";

    private static JsonItem? Member(JsonItem owner, JsonKeys keys, JsonKey key) =>
        owner.Children.FirstOrDefault(member => keys.Find(member.Key)?.Key == key);

    private static JsonItem Replace(JsonItem owner, JsonKeys keys, JsonKey key, JsonItem value) =>
        owner with
        {
            Children = [.. owner.Children.Where(member => keys.Find(member.Key)?.Key != key), value],
        };

    private static JsonItem WithoutLines(JsonItem item) =>
        item with
        {
            Place = item.Place with { Line = null },
            Children = [.. item.Children.Select(WithoutLines)],
        };
}
