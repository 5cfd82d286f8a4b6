using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using CellFormatList = DocumentFormat.OpenXml.Spreadsheet.CellFormats;

namespace CrmAuction.Files.Workbooks;

internal readonly record struct CellLook(ShownAs Format, bool IsStruck);

/// <summary>The texts and styles that a workbook's cells share, and refer to by number.</summary>
internal sealed class CellFormats
{
    private readonly List<CellText> texts = [];
    private readonly List<CellLook> styles = [];

    public CellFormats(WorkbookPart book, bool isFrozen)
    {
        if (book.SharedStringTablePart is { } textPart)
        {
            ReadSharedTexts(textPart, isFrozen);
        }

        if (book.WorkbookStylesPart is { } stylePart)
        {
            ReadStyles(stylePart);
        }
    }

    public CellText SharedText(string index) => texts[int.Parse(index, CultureInfo.InvariantCulture)];

    public CellLook Style(int? index) => index is { } known ? styles.ElementAtOrDefault(known) : default;

    /// <returns>Whether each font is struck through.</returns>
    private static List<bool> ReadFonts(OpenXmlReader reader)
    {
        List<bool> fonts = [];
        var isStruck = false;
        while (reader.Read() && !reader.Closes<Fonts>())
        {
            isStruck |= reader.OpensStrike();
            if (reader.Closes<Font>())
            {
                fonts.Add(isStruck);
                isStruck = false;
            }
        }

        return fonts;
    }

    private void ReadSharedTexts(SharedStringTablePart part, bool isFrozen)
    {
        using var reader = OpenXmlReader.Create(part);
        while (reader.Read())
        {
            if (reader.Opens<SharedStringItem>())
            {
                texts.Add(CellText.Read<SharedStringItem>(reader, isFrozen));
            }
        }
    }

    private void ReadStyles(WorkbookStylesPart part)
    {
        using var reader = OpenXmlReader.Create(part);
        Dictionary<string, ShownAs> custom = [];
        List<bool> struckFonts = [];
        var inCellStyles = false;
        while (reader.Read() && !reader.Closes<CellFormatList>())
        {
            inCellStyles |= reader.Opens<CellFormatList>();
            if (reader.Opens<NumberingFormat>())
            {
                custom[reader.Attribute("numFmtId") ?? ""] = ShownAs.Parse(reader.Attribute("formatCode") ?? "");
            }
            else if (reader.Opens<Fonts>())
            {
                struckFonts = ReadFonts(reader);
            }
            else if (inCellStyles && reader.Opens<CellFormat>())
            {
                var format = custom.TryGetValue(reader.Attribute("numFmtId") ?? "0", out var own)
                    ? own
                    : ShownAs.BuiltIn(reader.Whole("numFmtId") ?? 0);
                styles.Add(new CellLook(format, struckFonts.ElementAtOrDefault(reader.Whole("fontId") ?? 0)));
            }
        }
    }
}
