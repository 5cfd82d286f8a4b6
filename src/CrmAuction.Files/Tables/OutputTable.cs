using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;

namespace CrmAuction.Files.Tables;

/// <summary>A table to write. A cell is text, a number, a yes or no, or null; only text is guarded as text.</summary>
internal sealed record OutputTable(string Name, IReadOnlyList<string> Headers, IEnumerable<object?[]> Rows)
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    public static OutputTable Of<T>(string name, IEnumerable<T> items, params (string Header, Func<T, object?> Cell)[] columns) =>
        new(name, [.. columns.Select(column => column.Header)], items.Select(item => Array.ConvertAll(columns, column => column.Cell(item))));

    /// <summary>UTF-8 with a mark, without which Excel garbles accents and currency signs.</summary>
    public void WriteCsv(Stream stream)
    {
        using var csv = new CsvWriter(new StreamWriter(stream, new UTF8Encoding(true), leaveOpen: true), CultureInfo.InvariantCulture);
        foreach (var row in Rows.Prepend([.. Headers]))
        {
            foreach (var cell in row)
            {
                var text = cell switch
                {
                    string words => SpreadsheetText.Protect(words),
                    bool yes => yes ? "yes" : "no",
                    _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
                };

                // A spreadsheet set to another separator must not split a name and find a formula in its tail.
                csv.WriteField(text, shouldQuote: text.AsSpan().ContainsAny(NeedQuotes) || text.Trim().Length < text.Length);
            }

            csv.NextRecord();
        }
    }
}
