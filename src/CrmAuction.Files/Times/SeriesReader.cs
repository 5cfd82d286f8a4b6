using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Times;

/// <summary>A row of a trace.</summary>
/// <param name="Value">Null where its cell is blank, or marks a gap.</param>
internal readonly record struct Reading(Place Place, WrittenTime Time, decimal? Value)
{
    /// <summary>That of its period, if the row gives it.</summary>
    public TimeSpan? Length { get; init; }

    /// <summary>The value is the MWh of its period.</summary>
    public bool IsEnergy { get; init; }

    /// <summary>What stands in place of a value, such as "n/e".</summary>
    public string? GapMark { get; init; }
}

/// <summary>A row at the moment when its period starts.</summary>
internal readonly record struct TimedReading(DateTimeOffset At, Reading Reading);

/// <summary>Reads a trace: its table, each row's time and value, their moments, and at last the series.</summary>
internal static class SeriesReader
{
    public const int MaxPeriods = 1_000_000;

    private static readonly HashSet<string> GapMarks = new(
        ["-", "--", "\u2013", "\u2014", "n/e", "n/a", "#n/a", "n.a.", "na", "nan", "null", "none"],
        StringComparer.OrdinalIgnoreCase
    );

    /// <exception cref="InvalidInputException">With every fault found so far.</exception>
    public static TimeSeries Read(InputFile file, SeriesKind kind, SeriesOptions options, Findings findings)
    {
        var table = TraceTable.Read(file, kind, findings);
        var times = new RowTimes(table, file.Trace, options.Order, findings);
        List<Reading> readings = new(table.Rows.Count);
        List<int> periodNumbers = [];
        foreach (var row in table.Rows)
        {
            if (times.Of(row) is not var (time, length))
            {
                continue;
            }

            readings.Add(WithValue(new Reading(row.Place, time, Value: null) { Length = length }, row, table, kind));
            if (row[TraceTable.Period]?.Whole(0, NumberedPeriods.MostInADay) is { } number)
            {
                periodNumbers.Add(number);
            }
        }

        findings.ThrowIfRefused();
        var columns = table.Layout.Times;
        var clock = new TraceClock(file.Trace, options, table.UsualClock, findings);
        var timed =
            periodNumbers.Count > 0
                ? new NumberedPeriods(columns, clock, findings).Place(readings, periodNumbers)
                : new TimeLine(columns, clock, findings).Place(readings);
        return new SeriesBuilder(file.Place, options, findings).Build(timed);
    }

    private static Reading WithValue(Reading reading, TableRow row, TraceTable table, SeriesKind kind)
    {
        var cell = row[table.Value];
        if (cell?.Text() is not { } text || GapMarks.Contains(text))
        {
            return reading with { GapMark = cell?.Text() };
        }

        // The energy of a quarter hour stands for four times as much power.
        var (factor, isPerPeriod) = table.Units.Of(row.Place);
        var greatestFactor = isPerPeriod ? 4 * factor : factor;
        var amount = cell.Amount(kind.Currency, kind.Least / greatestFactor, kind.Most / greatestFactor);
        return reading with { Value = amount is { } given ? Exact.Trim(given * factor) : null, IsEnergy = isPerPeriod };
    }
}
