using System.Globalization;
using System.Text.RegularExpressions;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Tables;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using CellFormatList = DocumentFormat.OpenXml.Spreadsheet.CellFormats;

namespace CrmAuction.Files.Workbooks;

/// <summary>
/// A workbook's shared texts, and what its number formats say about a number: a date, a currency, a code like 007.
/// </summary>
internal sealed partial class CellFormats
{
    private readonly List<string> texts = [];
    private readonly List<Format> styles = [];
    private readonly DateTime dayZero;

    public CellFormats(WorkbookPart book, bool from1904)
    {
        dayZero = from1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30);
        if (book.SharedStringTablePart is { } textPart)
        {
            ReadSharedTexts(textPart);
        }

        if (book.WorkbookStylesPart is { } stylePart)
        {
            ReadStyles(stylePart);
        }
    }

    public RawCell SharedText(string index) => new(texts[int.Parse(index, CultureInfo.InvariantCulture)]);

    public RawCell Number(string stored, string? style)
    {
        var value = double.Parse(stored, CultureInfo.InvariantCulture);
        var format = style is null
            ? default
            : styles.ElementAtOrDefault(int.Parse(style, CultureInfo.InvariantCulture));
        if (format.InDollars)
        {
            return new RawCell($"is {stored}, shown in dollars, but must be in euro or pounds.", CellKind.Unusable);
        }

        if (format.IsDate && value is >= 0 and < 2_000_000)
        {
            var moment = dayZero.AddSeconds(Math.Round(value * 86_400));
            var pattern = value < 1 ? "HH:mm:ss" : "yyyy-MM-dd HH:mm:ss";
            return new RawCell(moment.ToString(pattern, CultureInfo.InvariantCulture));
        }

        var text = value.ToString("R", CultureInfo.InvariantCulture);
        var width = double.IsInteger(value) && value >= 0 ? format.Digits : 0;
        return new RawCell(text.PadLeft(width, '0'), CellKind.Number, format.Sign);
    }

    private void ReadSharedTexts(SharedStringTablePart part)
    {
        using var reader = OpenXmlReader.Create(part);
        while (reader.Read())
        {
            if (reader.Opens<SharedStringItem>())
            {
                texts.Add(reader.RichText<SharedStringItem>());
            }
        }
    }

    private void ReadStyles(WorkbookStylesPart part)
    {
        using var reader = OpenXmlReader.Create(part);
        Dictionary<string, Format> custom = [];
        var inCellStyles = false;
        while (reader.Read() && !reader.Closes<CellFormatList>())
        {
            inCellStyles |= reader.Opens<CellFormatList>();
            if (reader.Opens<NumberingFormat>())
            {
                custom[reader.Attribute("numFmtId") ?? ""] = Parse(reader.Attribute("formatCode") ?? "");
            }
            else if (inCellStyles && reader.Opens<CellFormat>())
            {
                var id = reader.Attribute("numFmtId") ?? "0";
                styles.Add(custom.TryGetValue(id, out var format) ? format : BuiltIn(id));
            }
        }
    }

    private static Format BuiltIn(string id)
    {
        var isDate = int.Parse(id, CultureInfo.InvariantCulture) is (>= 14 and <= 22) or (>= 45 and <= 47);
        return new Format(isDate, Sign: null, Digits: 0);
    }

    private static Format Parse(string code)
    {
        code = code[..Math.Min(code.Length, 255)];
        var isDate = Literals().Replace(code, "").Any(letter => char.ToLowerInvariant(letter) is 'd' or 'y' or 'h');
        var digits = code.All(c => c == '0') ? code.Length : 0;
        var inDollars = code.Replace("[$", "", StringComparison.Ordinal).Contains('$', StringComparison.Ordinal);
        return new Format(isDate, CurrencyIn(code), digits, inDollars);
    }

    private static Currency? CurrencyIn(string code)
    {
        if (code.Contains('€', StringComparison.Ordinal) || code.Contains("EUR", StringComparison.Ordinal))
        {
            return Currency.Eur;
        }

        if (code.Contains('£', StringComparison.Ordinal) || code.Contains("GBP", StringComparison.Ordinal))
        {
            return Currency.Gbp;
        }

        return null;
    }

    [GeneratedRegex(
        """
            "[^"]*"|\[[^\]]*\]|[\\_*].
            """
    )]
    private static partial Regex Literals();

    private readonly record struct Format(bool IsDate, Currency? Sign, int Digits, bool InDollars = false);
}
