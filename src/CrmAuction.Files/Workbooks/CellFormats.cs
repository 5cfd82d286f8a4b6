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
    private readonly List<bool> conditionalStrikes = [];

    public CellFormats(WorkbookPart book, bool isFrozen)
    {
        if (book.SharedStringTablePart is { } textPart)
        {
            ReadSharedTexts(textPart, isFrozen);
        }

        if (book.WorkbookStylesPart is { } stylePart)
        {
            using var reader = OpenXmlReader.Create(stylePart);
            ReadCellStyles(reader);
            conditionalStrikes = isFrozen ? [] : ReadStrikes<DifferentialFormat, DifferentialFormats>(reader);
        }
    }

    public CellText SharedText(string index) => texts[int.Parse(index, CultureInfo.InvariantCulture)];

    public CellLook Style(int? index) => index is { } known ? styles.ElementAtOrDefault(known) : default;

    /// <param name="index">Of the style that a conditional format gives.</param>
    public bool StrikesThrough(int? index) => index is { } known && conditionalStrikes.ElementAtOrDefault(known);

    /// <returns>Whether each item, up to the end of their list, is struck through.</returns>
    private static List<bool> ReadStrikes<TItem, TList>(OpenXmlReader reader)
    {
        List<bool> items = [];
        var isStruck = false;
        while (reader.Read() && !reader.Closes<TList>())
        {
            isStruck |= reader.OpensStrike();
            if (reader.Closes<TItem>())
            {
                items.Add(isStruck);
                isStruck = false;
            }
        }

        return items;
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

    private void ReadCellStyles(OpenXmlReader reader)
    {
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
                struckFonts = ReadStrikes<Font, Fonts>(reader);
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
