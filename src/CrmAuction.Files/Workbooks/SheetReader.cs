using System.Globalization;
using System.Xml;
using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using Header = CrmAuction.Files.Tables.Header;

namespace CrmAuction.Files.Workbooks;

/// <summary>Reads a sheet row by row.</summary>
internal sealed class SheetReader(OpenXmlReader reader, CellFormats formats, Place place, List<MergedCells> merged)
{
    private const string NeverCalculated =
        "is a formula that was never calculated. Open the workbook in a spreadsheet program and save it again.";

    private int line;

    public static RawTable Read(WorksheetPart part, CellFormats formats, Place place)
    {
        List<MergedCells> merged = [];
        return new RawTable(place, Rows()) { Merged = merged };

        IEnumerable<RawRow> Rows()
        {
            using var xml = Workbook.Guarded(place, () => OpenXmlReader.Create(part));
            var sheet = new SheetReader(xml, formats, place, merged);
            while (Workbook.Guarded(place, sheet.NextRow) is { } row)
            {
                yield return row;
            }
        }
    }

    // "AB12" is column 27, counting from 0, of row 12.
    private static (int Column, int Row) Position(string reference)
    {
        var letters = reference.TakeWhile(char.IsAsciiLetterUpper).ToList();
        var column = letters.Aggregate(0, (number, letter) => (number * 26) + (letter - 'A' + 1)) - 1;
        var row = int.Parse(reference.AsSpan(letters.Count), CultureInfo.InvariantCulture);
        return (column, row);
    }

    private RawRow? NextRow()
    {
        while (reader.Read())
        {
            if (reader.Opens<MergeCell>() && reader.Attribute("ref")?.Split(':') is [var from, var to])
            {
                var (left, top) = Position(from);
                var (right, bottom) = Position(to);
                merged.Add(new MergedCells(top, bottom, left, right));
            }
            else if (reader.Opens<Row>())
            {
                line = reader.Attribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : line + 1;
                var hidden = reader.Attribute("hidden") is "1" or "true";
                if (ReadCells() is { Length: > 0 } cells)
                {
                    return new RawRow(line, cells) { Hidden = hidden };
                }
            }
        }

        return null;
    }

    private RawCell[] ReadCells()
    {
        List<RawCell> cells = [];
        var column = -1;
        while (reader.Read() && !reader.Closes<Row>())
        {
            if (!reader.Opens<Cell>())
            {
                continue;
            }

            column = reader.Attribute("r") is { } reference ? Position(reference).Column : column + 1;
            if (ReadCell() is { IsBlank: false } cell)
            {
                if (column >= Header.MaxColumns)
                {
                    throw Header.TooWide(place with { Line = line });
                }

                cells.AddRange(Enumerable.Repeat(RawCell.Blank, column - cells.Count));
                cells.Add(cell);
            }
        }

        return [.. cells];
    }

    private RawCell ReadCell()
    {
        var type = reader.Attribute("t");
        var style = reader.Attribute("s");
        string? value = null;
        var hasFormula = false;
        while (reader.Read() && !reader.Closes<Cell>())
        {
            hasFormula |= reader.Opens<CellFormula>();
            if (reader.Opens<CellValue>())
            {
                value = reader.GetText();
            }
            else if (reader.Opens<InlineString>())
            {
                value = reader.RichText<InlineString>();
            }
        }

        return (type, value) switch
        {
            ("str", not null) => new(XmlConvert.DecodeName(value).Trim()),
            (_, null or "") => hasFormula ? new(NeverCalculated, CellKind.Unusable) : RawCell.Blank,
            ("s", _) => formats.SharedText(value),
            ("b", _) => new(value is "1" or "true" ? "TRUE" : "FALSE"),
            ("e", _) => new($"is the spreadsheet error {Names.Shorten(value)}.", CellKind.Unusable),
            ("inlineStr" or "d", _) => new(value),
            _ => formats.Number(value, style),
        };
    }
}
