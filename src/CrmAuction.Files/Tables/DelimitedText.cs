using System.Globalization;
using CrmAuction.Core.Input;
using CsvHelper;
using CsvHelper.Configuration;

namespace CrmAuction.Files.Tables;

/// <summary>Splits text into cells at commas, semicolons, tabs or bars.</summary>
internal static class DelimitedText
{
    private const int MaxLineBytes = 1_000_000;

    /// <returns>Null if the file was refused.</returns>
    public static RawTable? Read(InputFile file, TableSchema schema, Findings findings)
    {
        if (TextEncoding.Open(file, findings) is not { } open)
        {
            return null;
        }

        if (HasOverlongLine(file.Bytes))
        {
            findings.Refuse(file.Place, $"a line is longer than the limit of {MaxLineBytes:N0} bytes.");
            return null;
        }

        var (separator, declared) = Separators.Find(open, schema);
        var rows = Rows(open, separator, file.Place).Where(row => !declared || row.Line > 1);
        return new RawTable(file.Place, rows, separator);
    }

    private static bool HasOverlongLine(ReadOnlySpan<byte> bytes)
    {
        while (bytes.Length > MaxLineBytes)
        {
            var end = bytes[..MaxLineBytes].LastIndexOfAny((byte)'\n', (byte)'\r');
            if (end < 0)
            {
                return true;
            }

            bytes = bytes[(end + 1)..];
        }

        return false;
    }

    private static IEnumerable<RawRow> Rows(Func<TextReader> open, char separator, Place place)
    {
        var badQuote = false;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],

            // A quotation mark inside a cell that does not begin with one is just a character.
            BadDataFound = bad => badQuote |= bad.Field.TrimStart().StartsWith('"'),
        };
        var text = new RowLimitedReader(open());
        using var parser = new CsvParser(text, configuration);
        for (var line = 1; ; line = parser.RawRow + 1)
        {
            var rowPlace = place with { Line = line };
            text.BeginRow(rowPlace);
            if (!parser.Read())
            {
                yield break;
            }

            var cells = parser.Record ?? [];
            if (Array.TrueForAll(cells, IsBlank))
            {
                continue;
            }

            if (badQuote || Array.Exists(cells, cell => SwallowsRows(cell, separator, cells.Length)))
            {
                throw UnclosedQuote(rowPlace);
            }

            yield return new RawRow(line, Array.ConvertAll(cells, ToCell));
        }
    }

    private static RawCell ToCell(string text) =>
        IsBlank(text) ? RawCell.Blank : new RawCell(SpreadsheetText.Restore(text.Trim()));

    // Old DOS programs end a file with Ctrl+Z.
    private static bool IsBlank(string cell) => string.IsNullOrWhiteSpace(cell) || cell == "\u001A";

    // Two stray quotation marks make one valid cell of all the rows between them.
    private static bool SwallowsRows(string cell, char separator, int columns)
    {
        var lineEnd = cell.AsSpan().IndexOfAny('\n', '\r');
        return lineEnd >= 0 && cell.AsSpan(lineEnd).Count(separator) >= Math.Max(2, columns - 1);
    }

    private static InvalidInputException UnclosedQuote(Place place) =>
        new(
            place,
            "a quotation mark opens a cell but does not close it at the cell's end. "
                + "Remove it, or close the cell and double the marks inside it."
        );

    /// <summary>
    /// Quotation marks let one row run over any number of short lines, and the parser would hold all of it.
    /// </summary>
    private sealed class RowLimitedReader(TextReader inner) : TextReader
    {
        private Place? row;
        private int taken;

        public void BeginRow(Place place)
        {
            row = place;
            taken = 0;
        }

        public override int Read(char[] buffer, int index, int count)
        {
            var read = inner.Read(buffer, index, count);
            taken += read;
            if (taken > 4 * MaxLineBytes)
            {
                throw UnclosedQuote(row!);
            }

            return read;
        }
    }
}
