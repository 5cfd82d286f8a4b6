using CrmAuction.Core.Input;
using CrmAuction.Core.Units;

namespace CrmAuction.Web.Auctions;

/// <summary>Warns of names in a register that may be one name typed twice.</summary>
internal static class NearTwins
{
    private const int MaxWarnings = 50;

    // In a shorter word, as in "Site A" and "Site B", one letter is the whole difference.
    private const int MinWordWithSlip = 4;

    private static readonly string[] LegalForms = ["LTD", "LIMITED", "PLC", "DAC", "LLP", "TEO", "TEORANTA"];

    public static void Warn(IReadOnlyList<Unit> units, Findings findings)
    {
        var firms = units.DistinctBy(unit => unit.Participant, Names.Comparer);
        foreach (var (first, second) in Pairs(firms, unit => FirmKeys(unit.Participant)).Take(MaxWarnings))
        {
            findings.Warn(
                second.Place,
                $"participant {Names.Quote(second.Participant)} looks like {Names.Quote(first.Participant)} at "
                    + $"{first.Place.Position}. As it stands they are two firms, and neither can offer the "
                    + "other's units."
            );
        }

        foreach (var (first, second) in Pairs(units, unit => [string.Concat(WordsOf(unit.Name))]).Take(MaxWarnings))
        {
            findings.Warn(
                second.Place,
                $"unit {Names.Quote(second.Name)} looks like {Names.Quote(first.Name)} at {first.Place.Position}. "
                    + "As it stands they are two units, and both count."
            );
        }
    }

    /// <summary>Each unit that shares a key with an earlier one, and that one.</summary>
    private static IEnumerable<(Unit First, Unit Second)> Pairs(
        IEnumerable<Unit> units,
        Func<Unit, List<string>> keysOf
    )
    {
        Dictionary<string, Unit> seen = [];
        foreach (var unit in units)
        {
            var keys = keysOf(unit).FindAll(key => key.Length > 0);
            if (keys.Select(seen.GetValueOrDefault).OfType<Unit>().FirstOrDefault() is { } twin)
            {
                yield return (twin, unit);
            }

            keys.ForEach(key => seen.TryAdd(key, unit));
        }
    }

    /// <summary>
    /// The name without its legal form, and the same with each letter dropped. Two names share one of these if a
    /// letter was added, dropped, changed or swapped.
    /// </summary>
    private static List<string> FirmKeys(string name)
    {
        var words = WordsOf(name).FindAll(word => !LegalForms.Contains(word));
        var whole = string.Concat(words);
        List<string> keys = [whole];
        var start = 0;
        foreach (var word in words)
        {
            if (word.Length >= MinWordWithSlip && word.All(char.IsLetter))
            {
                keys.AddRange(Enumerable.Range(start, word.Length).Select(at => whole.Remove(at, 1)));
            }

            start += word.Length;
        }

        return keys;
    }

    private static List<string> WordsOf(string name)
    {
        var spelledOut = Names.Key(name).Replace("&", " AND ", StringComparison.Ordinal);
        var spaced = string.Concat(spelledOut.Select(c => char.IsLetterOrDigit(c) ? c : ' '));
        return [.. spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
    }
}
