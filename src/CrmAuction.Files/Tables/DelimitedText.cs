using System.Globalization;
using CrmAuction.Core.Input;
using CsvHelper;
using CsvHelper.Configuration;

namespace CrmAuction.Files.Tables;

/// <summary>Splits text into cells at commas, semicolons or tabs.</summary>
internal static class DelimitedText
{
    private const int LongestLine = 1_000_000;
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    /// <returns>Null if the file was refused.</returns>
    public static RawTable? Read(InputFile file, TableSchema schema, Findings findings)
    {
        if (TextEncoding.Open(file, findings) is not { } open)
        {
            return null;
        }

        if (HasOverlongLine(file.Bytes))
        {
            findings.Refuse(file.Place, $"a line is longer than the limit of {LongestLine:N0} bytes.");
            return null;
        }

        var (separator, declared) = FindSeparator(open, schema);
        return new RawTable(
            file.Place,
            Rows(open, separator, file.Place).Where(row => !declared || row.Line > 1),
            separator
        );
    }

    private static bool HasOverlongLine(ReadOnlySpan<byte> bytes)
    {
        while (bytes.Length > LongestLine)
        {
            var end = bytes[..LongestLine].LastIndexOfAny((byte)'\n', (byte)'\r');
            if (end < 0)
            {
                return true;
            }

            bytes = bytes[(end + 1)..];
        }

        return false;
    }

    // The separator is the one that Excel's "sep=" line names, or else the one that shows most of the header.
    private static (char Separator, bool Declared) FindSeparator(Func<TextReader> open, TableSchema schema)
    {
        using var reader = open();
        var best = (Separator: ',', Columns: 0);
        for (
            var seen = 0;
            seen < Header.MostRowsAbove && reader.ReadLine() is { } line;
            seen += line.Length > 0 ? 1 : 0
        )
        {
            if (
                seen == 0
                && line.TrimStart('"') is { Length: >= 5 } first
                && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
                && first[4] != '"'
            )
            {
                return (first[4], true);
            }

            // A trace may have no header, and a comma may be its decimal mark.
            best.Separator =
                seen == 0 && line.AsSpan().IndexOfAny(";\t|") is >= 0 and var at ? line[at] : best.Separator;
            foreach (var separator in Separators)
            {
                var columns = Header.CountKnown(line.Split(separator, Header.MostColumns), schema);
                best = columns > best.Columns ? (separator, columns) : best;
            }
        }

        return (best.Separator, false);
    }

    private static IEnumerable<RawRow> Rows(Func<TextReader> open, char separator, Place place)
    {
        string? badField = null;
        var text = new RationedReader(open());
        using var parser = new CsvParser(
            text,
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = separator.ToString(),
                IgnoreBlankLines = false,
                TrimOptions = TrimOptions.Trim,
                WhiteSpaceChars = [' '],

                // A quotation mark inside a cell that does not begin with one is just a character.
                BadDataFound = bad => badField ??= bad.Field.TrimStart().StartsWith('"') ? bad.Field : null,
            }
        );
        for (var line = 1; text.NextRow(place with { Line = line }) && parser.Read(); line = parser.RawRow + 1)
        {
            var cells = parser.Record ?? [];
            if (Array.TrueForAll(cells, IsBlank))
            {
                continue;
            }

            if (badField is not null || Array.Exists(cells, cell => SwallowsRows(cell, separator, cells.Length)))
            {
                throw UnclosedQuote(place with { Line = line });
            }

            yield return new RawRow(
                line,
                Array.ConvertAll(cells, cell =>
                    IsBlank(cell) ? RawCell.Blank : new RawCell(SpreadsheetText.Restore(cell.Trim()))
                )
            );
        }
    }

    // Old DOS programs end a file with Ctrl+Z.
    private static bool IsBlank(string cell) => string.IsNullOrWhiteSpace(cell) || cell == "\u001A";

    // Two stray quotation marks make one valid cell of all the rows between them.
    private static bool SwallowsRows(string cell, char separator, int columns) =>
        cell.AsSpan().IndexOfAny('\n', '\r') is >= 0 and var lineEnd
        && cell.AsSpan(lineEnd).Count(separator) >= Math.Max(2, columns - 1);

    private static InvalidInputException UnclosedQuote(Place place) =>
        new(
            place,
            "a quotation mark opens a cell but does not close it at the cell's end. Remove it, or close the cell and double the marks inside it."
        );

    /// <summary>Quotation marks let one row run over any number of short lines, and the parser would hold all of it.</summary>
    private sealed class RationedReader(TextReader inner) : TextReader
    {
        private Place? row;
        private int taken;

        public bool NextRow(Place place)
        {
            (row, taken) = (place, 0);
            return true;
        }

        public override int Read(char[] buffer, int index, int count) =>
            inner.Read(buffer, index, count) is var read && (taken += read) > 4 * LongestLine
                ? throw UnclosedQuote(row!)
                : read;
    }
}
