using System.Text.Json;
using CrmAuction.Core.Input;

namespace CrmAuction.Files.Json;

/// <summary>A setting of a JSON object, under one of several alternative keys.</summary>
internal sealed class JsonKey(params string[] names)
{
    public string[] Names { get; } = names;

    public bool Required { get; init; }

    public static string[] Price(string stem) => [$"{stem}_per_kw", $"{stem}_per_mw"];
}

/// <summary>The keys that an object may have, in any letter case or spacing.</summary>
internal sealed class JsonKeys(params JsonKey[] keys)
{
    private readonly Dictionary<string, (JsonKey Key, string Name)> known = keys.SelectMany(
            key => key.Names,
            (key, name) => (key, name)
        )
        .ToDictionary(pair => Spelling.Fold(pair.name));

    public IReadOnlyList<JsonKey> All => keys;

    public (JsonKey Key, string Name)? Find(string typed) =>
        known.TryGetValue(Spelling.Fold(typed), out var found) ? found : null;

    /// <summary>The keys that were probably meant: those that begin with what was typed, or else the nearest.</summary>
    public List<(JsonKey Key, string Name)> Guess(string typed)
    {
        var folded = Spelling.Fold(typed);
        var longer = known
            .Where(pair => folded.Length >= 3 && pair.Key.StartsWith(folded, StringComparison.Ordinal))
            .Select(pair => pair.Value)
            .ToList();
        var nearest = Names.Nearest(folded, known.Keys, Math.Max(2, folded.Length / 2))
            ?? known.Keys.FirstOrDefault(name => folded.Length >= 4 && name.Contains(folded, StringComparison.Ordinal));
        return longer.Count > 0 || nearest is null ? longer : [known[nearest]];
    }

    public string Advice(string typed) =>
        Guess(typed) is { Count: > 0 } guesses
            ? $"Did you mean {Words.List(guesses.Select(guess => guess.Name), "or")}?"
            : $"The keys are {Words.List(keys.SelectMany(key => key.Names))}.";
}

/// <summary>An object's values by key. Unknown, repeated, conflicting and missing keys are refused at once.</summary>
internal sealed class JsonFields
{
    private readonly Dictionary<JsonKey, JsonField> fields = [];
    private readonly HashSet<JsonKey> doubtful = [];
    private readonly Findings findings;

    /// <param name="owner">What the object is, for faults: "zone 2", or empty for a whole file.</param>
    public JsonFields(JsonItem item, JsonKeys keys, string owner, Findings findings)
    {
        this.findings = findings;
        var of = owner.Length > 0 ? $" of {owner}" : "";
        if (item.Kind != JsonValueKind.Object)
        {
            findings.Refuse(
                item.Place,
                $"{(owner.Length > 0 ? owner : "the file")} is {Names.Quote(item.Text)}, but must be an object in {{ }}."
            );
            doubtful.UnionWith(keys.All);
            return;
        }

        foreach (var member in item.Children)
        {
            Add(member, keys, of);
        }

        foreach (var key in keys.All.Where(key => key.Required && !fields.ContainsKey(key) && doubtful.Add(key)))
        {
            findings.Refuse(
                owner.Length > 0 ? item.Place : item.Place with { Line = null },
                $"{Words.List(key.Names, "or")}{of} is required, but missing."
            );
        }
    }

    /// <summary>A file's top object. It may also say format_version 1.</summary>
    /// <exception cref="InvalidInputException">The file is not JSON, or is of a later version.</exception>
    public static JsonFields OfFile(InputFile file, Findings findings, params JsonKey[] keys) =>
        OfFile(JsonItem.Read(file, findings) ?? throw findings.Refusal(), findings, keys);

    /// <inheritdoc cref="OfFile(InputFile, Findings, JsonKey[])"/>
    public static JsonFields OfFile(JsonItem root, Findings findings, params JsonKey[] keys)
    {
        FormatVersion.Require(root);
        return new JsonFields(root, new JsonKeys([FormatVersion.Key, .. keys]), "", findings);
    }

    public IEnumerable<JsonField> Given => fields.Values;

    /// <summary>Whether any of these settings was refused, so that its default may stand where the user meant a value.</summary>
    public bool Doubts(params ReadOnlySpan<JsonKey> keys)
    {
        foreach (var key in keys)
        {
            if (doubtful.Contains(key))
            {
                return true;
            }
        }

        return false;
    }

    /// <returns>The default of <typeparamref name="T"/> if the key is absent or null.</returns>
    public T? Get<T>(JsonKey key, Func<JsonField, T?> read)
    {
        var before = findings.FaultCount;
        var value = fields.TryGetValue(key, out var field) ? read(field) : default;
        if (findings.FaultCount > before)
        {
            doubtful.Add(key);
        }

        return value;
    }

    private void Add(JsonItem member, JsonKeys keys, string of)
    {
        if (keys.Find(member.Key) is not var (key, name))
        {
            findings.Refuse(
                member.Place,
                $"{Names.Quote(member.Key)} is not a known key{of}. {keys.Advice(member.Key)}"
            );
            doubtful.UnionWith(keys.Guess(member.Key).Select(guess => guess.Key));
        }
        else if (member.Kind != JsonValueKind.Null && !fields.TryAdd(key, new JsonField(name, of, member, findings)))
        {
            var first = fields[key];
            findings.Refuse(
                member.Place,
                first.Name == name
                    ? $"{name}{of} is given twice, first at {first.Place.Position}. Keep one."
                    : $"{name} and {first.Name} ({first.Place.Position}){of} are alternatives. Keep one."
            );
            doubtful.Add(key);
        }
    }
}
