using System.Globalization;
using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using Header = CrmAuction.Files.Tables.Header;

namespace CrmAuction.Files.Workbooks;

/// <summary>Reads a sheet row by row, once.</summary>
internal sealed class SheetReader(
    WorksheetPart part,
    CellFormats formats,
    CellReader cellReader,
    Place place,
    Findings findings
)
{
    private readonly List<MergedCells> merged = [];
    private readonly bool isFrozen = findings.IsFrozen;
    private int line;
    private bool mayStrikeRows;

    public RawTable Read() => new(place, Rows()) { Merged = merged };

    private IEnumerable<RawRow> Rows()
    {
        var totals = isFrozen ? [] : Workbook.Guarded(place, TotalsRows);
        using var reader = Workbook.Guarded(place, () => OpenXmlReader.Create(part));
        while (Workbook.Guarded(place, () => NextRow(reader)) is { } row)
        {
            yield return IsTotals(row, totals) ? row with { IsTotals = true } : row;
        }

        if (mayStrikeRows)
        {
            findings.Warn(
                place,
                "a conditional format may strike rows through, but they all count. Delete any that are not meant."
            );
        }
    }

    // A table beside the data may end on one of the data's rows, which must not be lost with it.
    private static bool IsTotals(RawRow row, Dictionary<int, List<CellRange>> totals) =>
        totals.TryGetValue(row.Line, out var tables)
        && tables.Exists(table =>
            row.Cells.Index()
                .All(cell => cell.Item.IsBlank || (cell.Index >= table.First.Column && cell.Index <= table.Last.Column))
        );

    /// <returns>The sheet's tables that end in a totals row, by that row.</returns>
    private Dictionary<int, List<CellRange>> TotalsRows() =>
        part
            .TableDefinitionParts.Select(RangeWithTotals)
            .OfType<CellRange>()
            .GroupBy(range => range.Last.Row)
            .ToDictionary(tables => tables.Key, tables => tables.ToList());

    private static CellRange? RangeWithTotals(TableDefinitionPart table)
    {
        using var reader = OpenXmlReader.Create(table);
        var hasTotals = reader.Read() && reader.Whole("totalsRowCount") > 0;
        return hasTotals ? CellRange.Parse(CellAddress.Tidy(reader.Attribute("ref"))) : null;
    }

    // A sheet that release 1.0.0 could not read was no candidate, and must not become one in frozen input.
    private string? Reference(OpenXmlReader reader, string name) =>
        isFrozen ? reader.Attribute(name) : CellAddress.Tidy(reader.Attribute(name));

    private RawRow? NextRow(OpenXmlReader reader)
    {
        while (reader.Read())
        {
            if (reader.Opens<MergeCell>() && CellRange.Parse(Reference(reader, "ref")) is var (first, last))
            {
                merged.Add(new MergedCells(first.Row, last.Row, first.Column, last.Column));
            }
            else if (reader.Opens<ConditionalFormattingRule>())
            {
                mayStrikeRows |= formats.StrikesThrough(reader.Whole("dxfId"));
            }
            else if (reader.Opens<Row>())
            {
                line = Reference(reader, "r") is { } number
                    ? int.Parse(number, CultureInfo.InvariantCulture)
                    : line + 1;
                var hidden = reader.Flag("hidden") == true;
                if (ReadCells(reader, reader.Whole("s")) is { Length: > 0 } cells)
                {
                    return new RawRow(line, cells) { Hidden = hidden };
                }
            }
        }

        return null;
    }

    private RawCell[] ReadCells(OpenXmlReader reader, int? rowStyle)
    {
        List<RawCell> cells = [];
        var column = -1;
        while (reader.Read() && !reader.Closes<Row>())
        {
            if (!reader.Opens<Cell>())
            {
                continue;
            }

            column = Reference(reader, "r") is { } reference ? CellAddress.Parse(reference).Column : column + 1;
            var cell = cellReader.Read(reader, new CellAddress(column, line), rowStyle);

            // A formula that was never calculated only seems blank.
            if (!cell.IsBlank || (cell.Doubt is not null && !isFrozen))
            {
                Put(cell, column, cells);
            }
        }

        return [.. cells];
    }

    private void Put(RawCell cell, int column, List<RawCell> cells)
    {
        if (column >= Header.MaxColumns)
        {
            throw Header.TooWide(place with { Line = line });
        }

        if (column >= cells.Count)
        {
            cells.AddRange(Enumerable.Repeat(RawCell.Blank, column - cells.Count));
            cells.Add(cell);
        }
        else if (!isFrozen && cells[column] == RawCell.Blank)
        {
            cells[column] = cell;
        }
        else
        {
            var address = new CellAddress(column, line);
            throw Workbook.Damaged(place with { Line = line }, $"cell {address} is stored twice or out of order");
        }
    }
}
