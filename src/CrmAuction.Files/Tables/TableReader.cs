using CrmAuction.Core.Input;

namespace CrmAuction.Files.Tables;

/// <summary>The one reader of tables: finds the header, holds the limits and decides the decimal mark.</summary>
internal static class TableReader
{
    /// <returns>Null if the table as a whole was refused. Faults in single cells are found as they are read.</returns>
    public static List<TableRow>? Read(InputFile file, TableSchema schema, Findings findings) =>
        DelimitedText.Read(file, schema, findings) is { } raw ? Read(raw, schema, findings) : null;

    public static List<TableRow>? Read(RawTable raw, TableSchema schema, Findings findings)
    {
        try
        {
            using var rows = raw.Rows.GetEnumerator();
            return FindHeader(rows, raw.Place, schema, findings) is { } headerRow
                && Header.Match(headerRow, raw.Place with { Line = headerRow.Line }, schema, findings) is { } header
                ? ReadBody(rows, raw, headerRow, new TableLayout(schema, header, findings))
                : null;
        }
        catch (InvalidInputException damaged) when (findings.FaultCount <= Limits.Faults)
        {
            findings.Refuse(damaged.Faults[0].Place, damaged.Faults[0].Message);
            return null;
        }
    }

    private static RawRow? FindHeader(IEnumerator<RawRow> rows, Place place, TableSchema schema, Findings findings)
    {
        var required = schema.Columns.Where(column => column.Required).ToList();
        List<RawRow> above = [];
        while (above.Count < Header.MostRowsAbove && rows.MoveNext())
        {
            var row = rows.Current;
            if (row.Cells.Length > Header.MostColumns && row.Cells.Skip(Header.MostColumns).Any(cell => !cell.IsBlank))
            {
                throw new InvalidInputException(place with { Line = row.Line }, $"the row has more columns than the limit of {Header.MostColumns:N0}.");
            }

            if (Header.CountKnown(row.Cells.Select(cell => cell.Text), schema) * 2 >= Math.Max(required.Count, 1))
            {
                return TitlesOnly(above, row, required.Count, place, findings) ? row : null;
            }

            above.Add(row);
        }

        findings.Refuse(
            place,
            $"{(above.Count == 0 ? "it is empty" : $"no header was found in the first {Header.MostRowsAbove} rows")}. "
            + $"It needs a header with the columns {Words.List(required.Select(column => string.Join(" or ", column.Names)))}.");
        return null;
    }

    // Sorting a sheet with its header inside the range leaves data above the header, where it would be lost.
    private static bool TitlesOnly(List<RawRow> above, RawRow header, int required, Place place, Findings findings)
    {
        if (above.Find(row => row.Cells.Count(cell => !cell.IsBlank) >= Math.Max(3, required - 1)
            && row.Cells.Any(cell => !cell.IsBlank && Numbers.WrittenNumber.Parse(cell.Text.Replace(',', '.')) is not null)) is { } data)
        {
            findings.Refuse(
                place with { Line = data.Line },
                $"this looks like a row of data, but stands above the header at {(place with { Line = header.Line }).Position}. Move it under the header, or remove it.");
            return false;
        }

        if (above.Count > 0)
        {
            findings.Warn(place with { Line = above[0].Line }, $"skipped {Words.Count(above.Count, "title row")} above the header.");
        }

        return true;
    }

    private static List<TableRow>? ReadBody(IEnumerator<RawRow> rows, RawTable raw, RawRow headerRow, TableLayout layout)
    {
        var (schema, findings) = (layout.Schema, layout.Findings);
        HeaderCell[] known = [.. layout.Header.Cells];
        var marks = new DecimalMark(raw.Separator);
        List<TableRow> body = [];
        Place? unheaded = null;
        List<Place> shortRows = [];
        while (rows.MoveNext())
        {
            var (cells, place) = (rows.Current.Cells, raw.Place with { Line = rows.Current.Line });
            if (body.Count == schema.MostRows)
            {
                findings.Refuse(place, $"there are more {schema.Name} than the limit of {schema.MostRows:N0}.");
                return null;
            }

            var row = new TableRow(layout, place, Array.ConvertAll(known, column => column.Position < cells.Length ? cells[column.Position] : RawCell.Blank));
            body.Add(row);
            if (raw.Separator is not null && cells.Skip(headerRow.Cells.Length).Any(cell => !cell.IsBlank))
            {
                row.Abandon(
                    $"has {cells.Length} cells, but the header has {headerRow.Cells.Length}. "
                    + "A number or name that holds the separator needs quotation marks around it.");
                continue;
            }

            if (raw.Separator is not null && cells.Length <= known[^1].Position)
            {
                shortRows.Add(place);
            }

            unheaded ??= cells.Where((cell, i) => !cell.IsBlank && (i >= headerRow.Cells.Length || headerRow.Cells[i].IsBlank)).Any() ? place : null;
            foreach (var column in known)
            {
                if (column.Column.Numeric && row.Cells[column.Slot] is { Kind: CellKind.Text } cell)
                {
                    marks.Weigh(cell.Text, place);
                }
            }
        }

        if (shortRows.Count > 0)
        {
            findings.Warn(
                shortRows[0],
                $"{(shortRows.Count == 1 ? "this row has" : $"this row and {shortRows.Count - 1:N0} more have")} fewer cells than the header, and the last were "
                + "taken as blank. Check that no value has slid into the wrong column.");
        }

        if (unheaded is not null)
        {
            findings.Warn(unheaded, "ignored what stands in a column without a header.");
        }

        if (marks.Decide(findings) is not { } mark)
        {
            return null;
        }

        layout.DecimalMark = mark;
        return body;
    }
}
