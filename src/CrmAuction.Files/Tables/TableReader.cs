using CrmAuction.Core.Input;
using CrmAuction.Files.Workbooks;

namespace CrmAuction.Files.Tables;

/// <summary>The one reader of tables: finds the header, holds the limits and decides the decimal mark.</summary>
internal static class TableReader
{
    /// <returns>Null if the table as a whole was refused. Faults in single cells are found as they are read.</returns>
    /// <param name="reshape">Changes the rows before the header is looked for.</param>
    public static List<TableRow>? Read(
        InputFile file,
        TableSchema schema,
        Findings findings,
        Func<RawTable, RawTable>? reshape = null
    )
    {
        try
        {
            using var workbook = Workbook.IsOne(file) ? Workbook.Open(file) : null;
            return (workbook?.Table(schema) ?? DelimitedText.Read(file, schema, findings)) is { } raw
                ? Read(reshape?.Invoke(raw) ?? raw, schema, findings)
                : null;
        }
        catch (InvalidInputException damaged) when (findings.FaultCount <= Limits.Faults)
        {
            findings.Refuse(damaged.Faults[0].Place, damaged.Faults[0].Message);
            return null;
        }
    }

    public static List<TableRow>? Read(RawTable raw, TableSchema schema, Findings findings)
    {
        using var rows = raw.Rows.GetEnumerator();
        return
            FindHeader(rows, raw.Place, schema, findings) is { } headerRow
            && Header.Match(headerRow, raw.Place with { Line = headerRow.Line }, schema, findings) is { } header
            ? new TableBody(raw, headerRow, new TableLayout(schema, header, findings)).Read(rows)
            : null;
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
                throw Header.TooWide(place with { Line = row.Line });
            }

            if (Header.IsOne(row, schema))
            {
                return TitlesOnly(above, row, required.Count, place, findings) ? row : null;
            }

            above.Add(row);
        }

        findings.Refuse(
            place,
            $"{(above.Count == 0 ? "it is empty" : $"no header was found in the first {Header.MostRowsAbove} rows")}. "
                + $"It needs a header with the columns {Words.List(required.Select(column => string.Join(" or ", column.Names)))}."
        );
        return null;
    }

    // Sorting a sheet with its header inside the range leaves data above the header, where it would be lost.
    private static bool TitlesOnly(List<RawRow> above, RawRow header, int required, Place place, Findings findings)
    {
        if (
            above.Find(row =>
                row.Cells.Count(cell => !cell.IsBlank) >= Math.Max(3, required - 1)
                && row.Cells.Any(cell =>
                    !cell.IsBlank && Numbers.WrittenNumber.Parse(cell.Text.Replace(',', '.')) is not null
                )
            ) is
            { } data
        )
        {
            findings.Refuse(
                place with
                {
                    Line = data.Line,
                },
                $"this looks like a row of data, but stands above the header at {(place with { Line = header.Line }).Position}. Move it under the header, or remove it."
            );
            return false;
        }

        if (above.Count > 0)
        {
            findings.Warn(
                place with
                {
                    Line = above[0].Line,
                },
                $"skipped {Words.Count(above.Count, "title row")} above the header."
            );
        }

        return true;
    }
}
