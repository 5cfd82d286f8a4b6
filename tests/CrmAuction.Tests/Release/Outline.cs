namespace CrmAuction.Tests.Release;

/// <summary>Text in which each line belongs to the last one that is indented less.</summary>
internal static class Outline
{
    private const string Separator = " > ";

    /// <summary>Each line with those that it belongs to, so that it can be compared wherever it stands.</summary>
    public static List<string> Entries(string text)
    {
        List<string> entries = [];
        Stack<(int Indent, string Entry)> parents = [];
        foreach (var line in text.ReplaceLineEndings("\n").Split('\n').Where(HasContent))
        {
            var indent = line.Length - line.TrimStart().Length;
            while (parents.Count > 0 && parents.Peek().Indent >= indent)
            {
                parents.Pop();
            }

            var entry = parents.Count == 0 ? line.Trim() : parents.Peek().Entry + Separator + line.Trim();
            parents.Push((indent, entry));
            entries.Add(entry);
        }

        return entries;
    }

    /// <summary>The entries of the first that the second lacks.</summary>
    public static List<string> Lost(string released, string today) => [.. Entries(released).Except(Entries(today))];

    public static string ParentOf(string entry) => string.Join(Separator, entry.Split(Separator)[..^1]);

    public static string LineOf(string entry) => entry.Split(Separator)[^1];

    private static bool HasContent(string line) => line.Trim() is not ("" or "{" or "}");
}
