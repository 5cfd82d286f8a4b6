using System.Text.RegularExpressions;

namespace CrmAuction.Files.Tables;

/// <summary>Finds what parts the cells of a text file.</summary>
internal static partial class Separators
{
    private const string Usual = ",;\t|";

    /// <summary>The one that Excel's "sep=" line names, or else the one that shows most of the header.</summary>
    /// <returns>With whether the first line is such a declaration, and so no row.</returns>
    public static (char Separator, bool Declared) Find(Func<TextReader> open, TableSchema schema)
    {
        using var reader = open();
        var first = reader.ReadLine() ?? "";
        var declaration = Declaration().Match(first);
        if (declaration.Groups["separator"].Success)
        {
            return (declaration.Groups["separator"].Value[0], true);
        }

        var lines = declaration.Success ? Rest(reader) : Rest(reader).Prepend(first);
        var top = lines.Where(HasContent).Take(Header.MaxRowsAbove + 1).ToList();
        var likeliest = WithoutHeader(top.FirstOrDefault() ?? "");
        var best = Usual.Prepend(likeliest).Distinct().MaxBy(separator => MostColumns(top, separator, schema));
        return (best, declaration.Success);
    }

    private static IEnumerable<string> Rest(TextReader reader)
    {
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    private static bool HasContent(string line) => line.AsSpan().ContainsAnyExcept(Usual + " \"");

    private static int MostColumns(List<string> lines, char separator, TableSchema schema) =>
        lines
            .Where(line => line.Contains(separator, StringComparison.Ordinal))
            .Select(line => Header.CountKnown(Cells(line, separator), schema))
            .DefaultIfEmpty()
            .Max();

    // A trace may have no header. A comma may then be its decimal mark, and a bar a part of a label, as in "BZN|IE".
    private static char WithoutHeader(string line)
    {
        if (";\t".FirstOrDefault(separator => Cells(line, separator).Count > 1) is not '\0' and var sure)
        {
            return sure;
        }

        var isBarred = Cells(line, '|') is [var first, _, ..] && !TimeThenComma().IsMatch(first);
        return isBarred ? '|' : ',';
    }

    /// <summary>A separator between quotation marks is none.</summary>
    private static List<string> Cells(string line, char separator)
    {
        List<string> cells = [];
        var start = 0;
        var isQuoted = false;
        for (var at = 0; at < line.Length && cells.Count < Header.MaxColumns; at++)
        {
            if (line[at] == '"')
            {
                // Inside a cell, as in 12" pipe, a quotation mark opens nothing.
                isQuoted = !isQuoted && (at == 0 || (Usual + " \"").Contains(line[at - 1], StringComparison.Ordinal));
            }
            else if (line[at] == separator && !isQuoted)
            {
                cells.Add(line[start..at].Trim(' ', '"'));
                start = at + 1;
            }
        }

        cells.Add(line[start..].Trim(' ', '"'));
        return cells;
    }

    // A line that names a space, or nothing, leaves the separator to be found.
    [GeneratedRegex("""^"*sep=(?<separator>(?!\\t)[^" \0])?""", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Declaration();

    [GeneratedRegex(":[0-9]{2}[^,]{0,20},")]
    private static partial Regex TimeThenComma();
}
