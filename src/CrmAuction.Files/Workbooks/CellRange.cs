using System.Globalization;

namespace CrmAuction.Files.Workbooks;

/// <summary>Rows count from 1 and columns from 0, so "AB12" is column 27 of row 12.</summary>
internal readonly record struct CellAddress(int Column, int Row)
{
    private const int Letters = 26;

    /// <exception cref="FormatException">It is no reference in capitals.</exception>
    public static CellAddress Parse(string reference)
    {
        var letters = reference.TakeWhile(char.IsAsciiLetterUpper).ToList();
        var column = letters.Aggregate(0, (number, letter) => (number * Letters) + (letter - 'A' + 1)) - 1;
        var row = int.Parse(reference.AsSpan(letters.Count), CultureInfo.InvariantCulture);
        return new CellAddress(column, row);
    }

    /// <summary>Some libraries write a reference in small letters, with dollar signs, or empty.</summary>
    /// <returns>Null if it is empty.</returns>
    public static string? Tidy(string? reference) =>
        string.IsNullOrWhiteSpace(reference)
            ? null
            : reference.Trim().Replace("$", "", StringComparison.Ordinal).ToUpperInvariant();

    public override string ToString() => $"{NameOf(Column)}{Row}";

    private static string NameOf(int column) =>
        column < 0 ? "" : $"{NameOf((column / Letters) - 1)}{(char)('A' + (column % Letters))}";
}

internal readonly record struct CellRange(CellAddress First, CellAddress Last)
{
    /// <returns>Null for a single cell.</returns>
    public static CellRange? Parse(string? reference) =>
        reference?.Split(':') is [var first, var last] ? new(CellAddress.Parse(first), CellAddress.Parse(last)) : null;
}
