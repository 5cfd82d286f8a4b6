using CrmAuction.Core.Input;

namespace CrmAuction.Files.Json;

/// <summary>The keys that an object may have, in any letter case or spacing.</summary>
internal sealed class JsonKeys(params JsonKey[] keys)
{
    private readonly Dictionary<string, (JsonKey Key, string Name)> known = ByFoldedName(keys);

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
        if (longer.Count > 0)
        {
            return longer;
        }

        var nearest = Names.Nearest(folded, known.Keys, Math.Max(2, folded.Length / 2))
            ?? known.Keys.FirstOrDefault(name => folded.Length >= 4 && name.Contains(folded, StringComparison.Ordinal));
        return nearest is null ? [] : [known[nearest]];
    }

    public string Advice(string typed) =>
        Guess(typed) is { Count: > 0 } guesses
            ? $"Did you mean {Words.List(guesses.Select(guess => guess.Name), "or")}?"
            : $"The keys are {Words.List(keys.SelectMany(key => key.Names))}.";

    private static Dictionary<string, (JsonKey Key, string Name)> ByFoldedName(JsonKey[] keys)
    {
        var spellings = keys.SelectMany(key => key.Names, (key, name) => (Key: key, Name: name));
        return spellings.ToDictionary(spelling => Spelling.Fold(spelling.Name));
    }
}
