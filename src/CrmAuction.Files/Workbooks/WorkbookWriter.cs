using System.Text.RegularExpressions;
using CrmAuction.Files.Tables;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace CrmAuction.Files.Workbooks;

/// <summary>Writes tables as the sheets of a workbook. Numbers are numbers, and text is never a formula.</summary>
internal static partial class WorkbookWriter
{
    private const int RowsThatSetWidths = 200;
    private const int MaxColumnWidth = 70;
    private const int MaxDecimals = 6;
    private const string Unwritable = @"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]";

    // The library is asynchronous only for the sake of its stream, and a file's stream does not need that.
    public static void Write(Stream stream, params IEnumerable<OutputTable> tables) =>
        WriteAsync(stream, tables).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream stream, IEnumerable<OutputTable> tables)
    {
        await using var book = await Spreadsheet.CreateNewAsync(
            stream,
            new SpreadCheetahOptions { DocumentProperties = null }
        );
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        var byDecimals = Enumerable.Range(0, MaxDecimals + 1).Select(n => book.AddStyle(NumberStyle(n))).ToList();
        foreach (var table in tables)
        {
            await book.StartWorksheetAsync(table.Name, SheetOptions(table));
            await book.AddRowAsync([.. table.Headers.Select(header => new StyledCell(Escape(header), bold))]);
            foreach (var row in table.Rows)
            {
                await book.AddRowAsync(Array.ConvertAll(row, cell => ToCell(cell, byDecimals)));
            }
        }

        await book.FinishAsync();
    }

    private static Style NumberStyle(int decimals)
    {
        var format = decimals == 0 ? "#,##0" : "#,##0." + new string('0', decimals);
        return new Style { Format = NumberFormat.Custom(format) };
    }

    private static WorksheetOptions SheetOptions(OutputTable table)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        var firstRows = table.Rows.Take(RowsThatSetWidths).Prepend([.. table.Headers]).ToList();
        for (var column = 0; column < table.Headers.Count; column++)
        {
            var widest = firstRows.Max(row => WidthOf(row[column]));
            options.Column(column + 1).Width = Math.Min(MaxColumnWidth, widest);
        }

        return options;
    }

    private static int WidthOf(object? cell) => $"{cell}".Length + (cell is decimal ? 6 : 3);

    private static StyledCell ToCell(object? cell, List<StyleId> byDecimals) =>
        cell switch
        {
            decimal number => new StyledCell(number, byDecimals.ElementAtOrDefault(number.Scale)),
            int number => new StyledCell(number, null),
            bool yes => new StyledCell(yes ? "yes" : "no", null),
            null => new StyledCell((string?)null, null),
            _ => new StyledCell(Escape($"{cell}"), null),
        };

    // A workbook spells a control character _x001B_, so text that merely looks like that is escaped too.
    // That includes "_x001B" before a control character, whose own escape would complete it.
    private static string Escape(string text) => NeedsEscape().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    [GeneratedRegex($"{Unwritable}|_(?=x[0-9A-Fa-f]{{4}}(_|{Unwritable}))")]
    private static partial Regex NeedsEscape();
}
