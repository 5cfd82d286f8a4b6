using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Times;

/// <summary>A row of a trace. The value is null where its cell is blank.</summary>
internal readonly record struct Reading(Place Place, WrittenTime Time, decimal? Value);

/// <summary>Reads a trace through the table reader, with or without a header.</summary>
internal static class SeriesReader
{
    public const int MaxPeriods = 1_000_000;
    private static readonly Column Time = new("time", "timestamp", "date_time", "start_time") { Required = true };

    /// <exception cref="InvalidInputException">With every fault found so far.</exception>
    public static TimeSeries Read(InputFile file, SeriesKind kind, SeriesOptions options, Findings findings)
    {
        var value = new Column(kind.Names)
        {
            Required = true,
            MayBeBlank = true,
            Numeric = true,
        };
        var schema = new TableSchema("values", MaxPeriods, null, Time, value);
        var rows = TableReader.Read(file, schema, findings, raw => raw with { Rows = WithHeader(raw, value) })
            ?? throw findings.Refusal();
        var times = rows.ConvertAll(row => row[Time]);
        var timeTexts = times.OfType<Field>().Select(time => (time.Text() ?? "", time.Place));
        var order = TimeText.OrderOf(timeTexts, options.Order, findings);
        List<Reading> readings = new(rows.Count);
        foreach (var (row, time) in rows.Zip(times))
        {
            if (time?.Time(order) is { } written)
            {
                var amount = row[value]?.Amount(kind.Currency, kind.Least, kind.Most);
                readings.Add(new Reading(row.Place, written, amount));
            }
        }

        findings.ThrowIfRefused();
        return new SeriesBuilder(file.Place, options, findings).Build(readings);
    }

    // Without a header the time comes first and the value last. What stands between may only label the series, as in
    // EirGrid's files.
    private static IEnumerable<RawRow> WithHeader(RawTable raw, Column value)
    {
        RawCell[]? first = null;
        foreach (var (index, row) in raw.Rows.Index())
        {
            if (index == 0 && IsTime(row.Cells[0].Text))
            {
                first = row.Cells;
                yield return new RawRow(row.Line, [new RawCell(Time.Names[0]), new RawCell(value.Names[0])]);
            }

            if (first is null)
            {
                yield return row;
                continue;
            }

            var last = Math.Max(1, first.Length - 1);
            var labels = row.Cells.Take(1..last).ToArray();
            var hasExtraCells = row.Cells.Skip(last + 1).Any(cell => !cell.IsBlank);
            var labelsDiffer = !labels.SequenceEqual(first.Take(1..last));
            var labelIsNoWord = index == 0 && Array.Exists(labels, cell => !cell.Text.Any(char.IsLetter));
            if (hasExtraCells || labelsDiffer || labelIsNoWord)
            {
                var place = raw.Place with { Line = row.Line };
                throw new InvalidInputException(
                    place,
                    "without a header, a row must be a time, any labels that every row shares, and one value. "
                        + $"Add a header that names the columns time and {value.Names[0]}, "
                        + "and keep one series in a file."
                );
            }

            var valueCell = last < row.Cells.Length ? row.Cells[last] : RawCell.Blank;
            yield return row with
            {
                Cells = [row.Cells[0], valueCell],
            };
        }
    }

    private static bool IsTime(string text) =>
        TimeText.Parse(text) is not null || TimeText.Parse(text, DateOrder.MonthFirst) is not null;
}
