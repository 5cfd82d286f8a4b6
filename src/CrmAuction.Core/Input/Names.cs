using System.Globalization;

namespace CrmAuction.Core.Input;

/// <summary>Names of units, zones and participants match without regard to letter case or surrounding spaces.</summary>
internal static class Names
{
    public static IEqualityComparer<string> Comparer { get; } =
        EqualityComparer<string>.Create(
            (a, b) => a.AsSpan().Trim().Equals(b.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase),
            name => string.GetHashCode(name.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase)
        );

    public static string Key(string name) => name.Trim().ToUpperInvariant();

    /// <summary>The user's text for a message, cut short if it is very long.</summary>
    public static string Shorten(string text) =>
        text.Length <= Limits.NameLength ? text : $"{text[..(char.IsHighSurrogate(text[39]) ? 39 : 40)]}...";

    /// <summary>Shows control characters, and those that reorder or hide text, by their codes.</summary>
    public static string Visible(string text) =>
        text.Any(Steers) ? string.Concat(text.Select(c => Steers(c) ? $"\\u{(int)c:X4}" : c.ToString())) : text;

    public static string Quote(string text) => $"\"{Shorten(text)}\"";

    /// <summary>A sentence that suggests the known name that was probably meant, or nothing.</summary>
    public static string Suggest(string typed, IEnumerable<string> known)
    {
        var outline = Outline(typed);
        var twin = known.FirstOrDefault(name => Outline(name) == outline);
        var unseen = (typed + twin).FirstOrDefault(IsUnseen);
        if (twin is not null && unseen != '\0')
        {
            return $" It looks like {twin}, but one of them holds the character U+{(int)unseen:X4}, "
                + "a special space or a separate accent. Retype it.";
        }

        return Nearest(typed, known, Math.Clamp(typed.Length / 3, 1, 3)) is { } name ? $" Did you mean {name}?" : "";
    }

    public static string? Nearest(string typed, IEnumerable<string> known, int mostEdits)
    {
        var key = Key(typed);
        return known
            .Where(name => key.Length <= Limits.NameLength && Math.Abs(name.Length - key.Length) <= mostEdits)
            .Select(name => (Name: name, Edits: Edits(key, Key(name))))
            .Where(candidate => candidate.Edits <= mostEdits)
            .OrderBy(candidate => candidate.Edits)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }

    private static bool Steers(char c) =>
        char.GetUnicodeCategory(c)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator;

    private static bool IsUnseen(char c) =>
        (c != ' ' && char.IsWhiteSpace(c))
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format;

    // A name's plain, unaccented letters and digits.
    private static string Outline(string name) =>
        string.Concat(
            Key(name)
                .Where(
                    (c, i) =>
                        char.IsAsciiLetterOrDigit(c)
                        && !(
                            name.Trim() is var text
                            && i + 1 < text.Length
                            && char.GetUnicodeCategory(text[i + 1]) == UnicodeCategory.NonSpacingMark
                        )
                )
        );

    /// <summary>Letters inserted, dropped, changed or swapped with a neighbour.</summary>
    private static int Edits(string a, string b)
    {
        int[] before = new int[b.Length + 1],
            last = [.. Enumerable.Range(0, b.Length + 1)],
            row = new int[b.Length + 1];
        for (var i = 1; i <= a.Length; i++)
        {
            row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], before[j - 2] + 1);
                }
            }

            (before, last, row) = (last, row, before);
        }

        return last[b.Length];
    }
}
