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
        var byDecimals = Enumerable
            .Range(0, 7)
            .Select(n =>
                book.AddStyle(
                    new Style { Format = NumberFormat.Custom(n == 0 ? "#,##0" : "#,##0." + new string('0', n)) }
                )
            )
            .ToList();
        foreach (var table in tables)
        {
            var options = new WorksheetOptions { FrozenRows = 1 };
            var first = table.Rows.Take(RowsThatSetWidths).Prepend([.. table.Headers]).ToList();
            for (var column = 0; column < table.Headers.Count; column++)
            {
                options.Column(column + 1).Width = Math.Min(
                    70,
                    first.Max(row => $"{row[column]}".Length + (row[column] is decimal ? 6 : 3))
                );
            }

            await book.StartWorksheetAsync(table.Name, options);
            await book.AddRowAsync([.. table.Headers.Select(header => new StyledCell(Escape(header), bold))]);
            foreach (var row in table.Rows)
            {
                await book.AddRowAsync(Array.ConvertAll(row, cell => cell switch
                        {
                            decimal number => new StyledCell(number, byDecimals.ElementAtOrDefault(number.Scale)),
                            int number => new StyledCell(number, null),
                            bool yes => new StyledCell(yes ? "yes" : "no", null),
                            null => new StyledCell((string?)null, null),
                            _ => new StyledCell(Escape($"{cell}"), null),
                        }));
            }
        }

        await book.FinishAsync();
    }

    // A workbook spells a control character _x001B_, so text that merely looks like that is escaped too.
    private static string Escape(string text) => NeedsEscape().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex NeedsEscape();
}
