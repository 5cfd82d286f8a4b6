using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;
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
    ) => Open(file, schema, findings, raw => Read(reshape?.Invoke(raw) ?? raw, schema, findings));

    /// <param name="schema">By which the sheet or the separator is found.</param>
    /// <param name="read">Gets the rows while the file is open. A fault that it throws is recorded.</param>
    /// <returns>Null if the table as a whole was refused.</returns>
    public static T? Open<T>(InputFile file, TableSchema schema, Findings findings, Func<RawTable, T?> read)
        where T : class
    {
        try
        {
            using var workbook = Workbook.IsWorkbook(file) ? Workbook.Open(file, findings) : null;
            var raw = workbook?.Table(schema, findings) ?? DelimitedText.Read(file, schema, findings);
            if (raw is null)
            {
                return null;
            }

            return read(raw);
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
        var top = ReadTop(rows, raw.Place, schema);
        if (FindHeader(top, raw.Place, schema, findings) is not { } at)
        {
            return null;
        }

        var headerRow = top[at];
        var headerPlace = raw.Place with { Line = headerRow.Line };
        var body = top.Skip(at + 1).Concat(Rest(rows));
        var wide = WideLayout.Of(headerRow, schema);
        if (wide is not null)
        {
            if (!wide.IsRegular(headerPlace, findings))
            {
                return null;
            }

            headerRow = wide.LongHeader;
            body = wide.Rows(body, raw.Place, findings);
        }

        var faultsBefore = findings.FaultCount;
        var header = Header.Match(headerRow, headerPlace, schema, findings);
        var extras = new ExtraColumns(header, schema);
        var layout = new TableLayout(schema, header, findings)
        {
            CountsDaysFrom1904 = raw.CountsDaysFrom1904,
            Titles = new TitleLabels(top[..at], raw.Place, schema, findings),
        };
        var data =
            findings.FaultCount == faultsBefore
                ? new TableBody(raw, headerRow, layout, isWide: wide is not null).Read(body.Select(extras.Noted))
                : null;
        return extras.Report(headerPlace, findings) ? data : null;
    }

    public static string SkippedTitles(int count) => $"skipped {Words.Count(count, "title row")} above the header.";

    public static string DataAboveHeader(Place header) =>
        $"this looks like a row of data, but stands above the header at {header.Position}. "
        + "Move it under the header, or remove it.";

    public static IEnumerable<RawRow> Rest(IEnumerator<RawRow> rows)
    {
        while (rows.MoveNext())
        {
            yield return rows.Current;
        }
    }

    /// <summary>The rows up to the first that has every required column, or as many as a header may be under.</summary>
    private static List<RawRow> ReadTop(IEnumerator<RawRow> rows, Place place, TableSchema schema)
    {
        List<RawRow> top = [];
        while (top.Count <= Header.MaxRowsAbove && rows.MoveNext())
        {
            var row = rows.Current;
            if (row.Cells.Length > Header.MaxColumns && row.Cells.Skip(Header.MaxColumns).Any(cell => !cell.IsBlank))
            {
                throw Header.TooWide(place with { Line = row.Line });
            }

            top.Add(row);
            if (IsWholeHeader(row, schema))
            {
                break;
            }
        }

        return top;
    }

    private static bool IsWholeHeader(RawRow row, TableSchema schema) =>
        Header.IsHeader(row, schema) && Header.HasRequiredColumns(row, schema);

    /// <summary>A title may name a few columns too, so the header is the row that names most.</summary>
    /// <returns>Its index, or null after a refusal.</returns>
    private static int? FindHeader(List<RawRow> top, Place place, TableSchema schema, Findings findings)
    {
        var required = schema.Columns.Where(column => column.Required).ToList();
        var header =
            top is [.., var last] && IsWholeHeader(last, schema)
                ? last
                : top.Where(row => Header.IsHeader(row, schema))
                    .MaxBy(row => Header.CountKnown(row.Cells.Select(cell => cell.Text), schema));
        if (header is not null)
        {
            var at = top.IndexOf(header);
            return TitlesOnly(top[..at], header, required.Count, place, findings) ? at : null;
        }

        var problem =
            top.Count == 0
                ? "it is empty"
                : $"no header was found in the first {Header.MaxRowsAbove} rows or straight under them";
        var columns = required.Select(column => string.Join(" or ", column.Names));
        findings.Refuse(place, $"{problem}. It needs a header with the columns {Words.List(columns)}.");
        return null;
    }

    // Sorting a sheet with its header inside the range leaves data above the header, where it would be lost.
    private static bool TitlesOnly(List<RawRow> above, RawRow header, int required, Place place, Findings findings)
    {
        if (above.Find(row => LooksLikeData(row, required)) is { } data)
        {
            var dataPlace = place with { Line = data.Line };
            var headerPlace = place with { Line = header.Line };
            findings.Refuse(dataPlace, DataAboveHeader(headerPlace));
            return false;
        }

        if (above.Count > 0)
        {
            var firstTitle = place with { Line = above[0].Line };
            findings.Warn(firstTitle, SkippedTitles(above.Count));
        }

        return true;
    }

    private static bool LooksLikeData(RawRow row, int required)
    {
        var filled = Array.FindAll(row.Cells, cell => !cell.IsBlank);
        return filled.Length >= Math.Max(3, required - 1)
            && filled.Any(cell => WrittenNumber.Parse(cell.Text.Replace(',', '.')) is not null);
    }
}
