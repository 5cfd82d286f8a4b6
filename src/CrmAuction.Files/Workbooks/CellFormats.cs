using System.Globalization;
using System.Text.RegularExpressions;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Tables;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace CrmAuction.Files.Workbooks;

/// <summary>A workbook's shared texts, and what its number formats say about a number: a date, a currency, a code like 007.</summary>
internal sealed partial class CellFormats
{
    private readonly List<string> texts = [];
    private readonly List<Format> styles = [];
    private readonly DateTime dayZero;

    public CellFormats(WorkbookPart book, bool from1904)
    {
        dayZero = from1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30);
        using var shared = book.SharedStringTablePart is { } textPart ? OpenXmlReader.Create(textPart) : null;
        while (shared?.Read() == true)
        {
            if (shared.Opens<SharedStringItem>())
            {
                texts.Add(shared.RichText<SharedStringItem>());
            }
        }

        using var reader = book.WorkbookStylesPart is { } stylePart ? OpenXmlReader.Create(stylePart) : null;
        Dictionary<string, Format> custom = [];
        for (
            var inCellStyles = false;
            reader?.Read() == true && !reader.Closes<DocumentFormat.OpenXml.Spreadsheet.CellFormats>();

        )
        {
            inCellStyles |= reader.Opens<DocumentFormat.OpenXml.Spreadsheet.CellFormats>();
            if (reader.Opens<NumberingFormat>())
            {
                custom[reader.Attribute("numFmtId") ?? ""] = Parse(reader.Attribute("formatCode") ?? "");
            }
            else if (inCellStyles && reader.Opens<CellFormat>() && (reader.Attribute("numFmtId") ?? "0") is var id)
            {
                styles.Add(
                    custom.TryGetValue(id, out var format)
                        ? format
                        : new Format(
                            int.Parse(id, CultureInfo.InvariantCulture) is (>= 14 and <= 22) or (>= 45 and <= 47),
                            null,
                            0
                        )
                );
            }
        }
    }

    public RawCell SharedText(string index) => new(texts[int.Parse(index, CultureInfo.InvariantCulture)]);

    public RawCell Number(string stored, string? style)
    {
        var value = double.Parse(stored, CultureInfo.InvariantCulture);
        var format = style is null
            ? default
            : styles.ElementAtOrDefault(int.Parse(style, CultureInfo.InvariantCulture));
        return format.InDollars
                ? new RawCell($"is {stored}, shown in dollars, but must be in euro or pounds.", CellKind.Unusable)
            : format.IsDate && value is >= 0 and < 2_000_000
                ? new RawCell(
                    dayZero
                        .AddSeconds(Math.Round(value * 86_400))
                        .ToString(value < 1 ? "HH:mm:ss" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)
                )
            : new RawCell(
                value
                    .ToString("R", CultureInfo.InvariantCulture)
                    .PadLeft(double.IsInteger(value) && value >= 0 ? format.Digits : 0, '0'),
                CellKind.Number,
                format.Sign
            );
    }

    private static Format Parse(string code)
    {
        code = code[..Math.Min(code.Length, 255)];
        return new Format(
            Literals().Replace(code, "").Any(letter => char.ToLowerInvariant(letter) is 'd' or 'y' or 'h'),
            code.Contains('€', StringComparison.Ordinal) || code.Contains("EUR", StringComparison.Ordinal)
                    ? Currency.Eur
                : code.Contains('£', StringComparison.Ordinal) || code.Contains("GBP", StringComparison.Ordinal)
                    ? Currency.Gbp
                : null,
            code.All(c => c == '0') ? code.Length : 0,
            code.Replace("[$", "", StringComparison.Ordinal).Contains('$', StringComparison.Ordinal)
        );
    }

    [GeneratedRegex(
        """
            "[^"]*"|\[[^\]]*\]|[\\_*].
            """
    )]
    private static partial Regex Literals();

    private readonly record struct Format(bool IsDate, Currency? Sign, int Digits, bool InDollars = false);
}
