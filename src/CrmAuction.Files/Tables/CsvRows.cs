using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;

namespace CrmAuction.Files.Tables;

/// <summary>
/// The one writer of CSV. A cell is text, a number, a yes or no, or null; only text is guarded as text.
/// </summary>
internal static class CsvRows
{
    // A spreadsheet set to another separator must not split a name and find a formula in its tail.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    /// <summary>Begins with the mark of UTF-8, without which Excel garbles accents and currency signs.</summary>
    public static void WriteHeader(Stream stream, IEnumerable<string> headers)
    {
        stream.Write(Encoding.UTF8.Preamble);
        object?[] row = [.. headers];
        Write(stream, [row]);
    }

    public static void Write(Stream stream, IEnumerable<object?[]> rows)
    {
        using var csv = new CsvWriter(new StreamWriter(stream, leaveOpen: true), CultureInfo.InvariantCulture);
        foreach (var row in rows)
        {
            foreach (var cell in row)
            {
                var text = cell switch
                {
                    string words => SpreadsheetText.Protect(words),
                    bool yes => yes ? "yes" : "no",
                    _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
                };
                csv.WriteField(text, shouldQuote: cell is string && NeedsQuoting(text));
            }

            csv.NextRecord();
        }
    }

    private static bool NeedsQuoting(string text) =>
        text.AsSpan().ContainsAny(NeedQuotes) || text.Trim().Length < text.Length;
}
