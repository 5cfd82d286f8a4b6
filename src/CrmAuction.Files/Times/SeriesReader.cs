using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Times;

internal enum SeriesClock
{
    Irish,
    Utc,
}

/// <summary>What the user says about all the traces of a run.</summary>
internal sealed record SeriesOptions(
    bool Fill = false,
    DateOrder? Order = null,
    SeriesClock? Clock = null,
    DateOnly? From = null,
    DateOnly? To = null
);

/// <summary>What a trace measures.</summary>
/// <param name="Names">The headers that its values may stand under.</param>
internal sealed record SeriesKind(string[] Names, decimal Least, decimal Most, Currency? Currency = null)
{
    public static SeriesKind Prices { get; } =
        new(["price_per_mwh", "price", "price_eur_mwh"], -1_000_000, 1_000_000, Core.Quantities.Currency.Eur);

    /// <summary>Metered output can be a little under zero.</summary>
    public static SeriesKind Power(string what, bool signed = false) =>
        new(["mw", $"{what}_mw"], signed ? -Limits.Capacity.Megawatts : 0, Limits.Capacity.Megawatts);
}

/// <summary>A row of a trace. The value is null where its cell is blank.</summary>
internal readonly record struct Reading(Place Place, WrittenTime Time, decimal? Value);

/// <summary>Reads a trace through the table reader, with or without a header.</summary>
internal static class SeriesReader
{
    public const int MostPeriods = 1_000_000;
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
        var schema = new TableSchema("values", MostPeriods, null, Time, value);
        var rows = TableReader.Read(file, schema, findings, raw => raw with { Rows = WithHeader(raw, value) })
            ?? throw findings.Refusal();
        var times = rows.ConvertAll(row => row[Time]);
        var order = TimeText.OrderOf(
            times.OfType<Field>().Select(time => (time.Text() ?? "", time.Place)),
            options.Order,
            findings
        );
        List<Reading> readings = new(rows.Count);
        foreach (var (row, time) in rows.Zip(times))
        {
            if (time?.Time(order) is { } written)
            {
                readings.Add(new Reading(row.Place, written, row[value]?.Amount(kind.Currency, kind.Least, kind.Most)));
            }
        }

        findings.ThrowIfRefused();
        return new SeriesAssembly(file.Place, options, findings).Of(readings);
    }

    // Without a header the time comes first and the value last. What stands between may only label the series, as in EirGrid's files.
    private static IEnumerable<RawRow> WithHeader(RawTable raw, Column value)
    {
        RawCell[]? first = null;
        foreach (var (index, row) in raw.Rows.Index())
        {
            if (
                index == 0
                && (TimeText.Parse(row.Cells[0].Text) ?? TimeText.Parse(row.Cells[0].Text, DateOrder.MonthFirst))
                    is not null
            )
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
            if (
                row.Cells.Skip(last + 1).Any(cell => !cell.IsBlank)
                || !labels.SequenceEqual(first.Take(1..last))
                || (index == 0 && Array.Exists(labels, cell => !cell.Text.Any(char.IsLetter)))
            )
            {
                throw new InvalidInputException(
                    raw.Place with
                    {
                        Line = row.Line,
                    },
                    $"without a header, a row must be a time, any labels that every row shares, and one value. Add a header that names the columns time and {value.Names[0]}, and keep one series in a file."
                );
            }

            yield return row with
            {
                Cells = [row.Cells[0], last < row.Cells.Length ? row.Cells[last] : RawCell.Blank],
            };
        }
    }
}
