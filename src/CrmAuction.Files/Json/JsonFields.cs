using System.Text.Json;
using CrmAuction.Core.Input;

namespace CrmAuction.Files.Json;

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
            var subject = owner.Length > 0 ? owner : "the file";
            findings.Refuse(item.Place, $"{subject} is {Names.Quote(item.Text)}, but must be an object in {{ }}.");
            doubtful.UnionWith(keys.All);
            return;
        }

        foreach (var member in item.Children)
        {
            Add(member, keys, of);
        }

        var place = owner.Length > 0 ? item.Place : item.Place with { Line = null };
        foreach (var key in keys.All.Where(key => key.Required && !fields.ContainsKey(key)))
        {
            // One that is in doubt already was probably misspelled, which has been reported.
            if (doubtful.Add(key))
            {
                findings.Refuse(place, $"{Words.List(key.Names, "or")}{of} is required, but missing.");
            }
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

    /// <summary>
    /// Whether any of these settings was refused, so that its default may stand where the user meant a value.
    /// </summary>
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
