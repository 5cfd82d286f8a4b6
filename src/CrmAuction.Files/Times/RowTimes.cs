using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Times;

/// <summary>Reads each row's time from the cells that hold it, with the clock that the file names for it.</summary>
internal sealed class RowTimes
{
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    private readonly TraceTable table;
    private readonly TraceSettings settings;
    private readonly Findings findings;
    private readonly DateOrder order;
    private readonly WallClock? inHeader;

    public RowTimes(TraceTable table, TraceSettings settings, DateOrder? stated, Findings findings)
    {
        this.table = table;
        this.settings = settings;
        this.findings = findings;
        var dates = table.Rows.Select(row => (TimeText.Ends(row.TextOf(TraceTable.Time)).Start, row.Place));
        order = TimeText.OrderOf(dates, stated, findings);
        inHeader = table.Layout.Times.Clock ?? ClockNames.In(table.Layout.ValueHeader).Clock;
    }

    /// <returns>The time, and the length of the period if the row gives both its ends. Null after a fault.</returns>
    public (WrittenTime Time, TimeSpan? Length)? Of(TableRow row)
    {
        if (row[TraceTable.Time] is not { } cell)
        {
            return null;
        }

        var (startText, endText) = TimeText.Ends(cell.Text() ?? "");
        var time = cell.Time(order, startText);
        if (time is { } date && table.Layout.Times.Part is { Form: TimeForm.TimeOfDay })
        {
            var timeOfDay = row[TraceTable.TimeOfDay];
            (startText, endText) = TimeText.Ends(timeOfDay?.Text() ?? "");
            time = timeOfDay?.TimeOn(date, startText);
        }

        if (time is not { } start)
        {
            return null;
        }

        var clock = start.On ?? table.Clocks.Of(start.Clock, row.Place, inHeader, settings, findings);
        endText ??= row[TraceTable.End]?.Text();
        return (start with { On = clock }, endText is null ? null : LengthUntil(endText, start, cell));
    }

    // Publishers write the end of the period in which the clock changes on either side of the change.
    private static TimeSpan WithoutClockChange(TimeSpan length, DateTime day)
    {
        var lengthOfDay = day.DayOfWeek == DayOfWeek.Sunday ? WallClock.Irish.LengthOf(day).TotalHours : 24;
        return lengthOfDay switch
        {
            < 24 when length > Hour => length - Hour,
            > 24 when length <= TimeSpan.Zero => length + Hour,
            _ => length,
        };
    }

    private TimeSpan? LengthUntil(string endText, WrittenTime start, Field cell)
    {
        var end = TimeText.Parse(endText, order, cell.CountsDaysFrom1904) ?? NextAt(endText, start.Clock);
        if (end is not { } known)
        {
            cell.Refuse($"ends at {Names.Quote(endText)}, which must be {TimeText.Forms}.");
            return null;
        }

        // An end may be written as the period's last minute or second.
        var rounded = known.PastQuarterHour.Duration() <= TimeSpan.FromMinutes(1) ? known.AtQuarterHour() : known;
        var length = WithoutClockChange(rounded.Clock - start.AtQuarterHour().Clock, start.Clock.Date);
        if (length.TotalMinutes is not (15 or 30 or 60))
        {
            cell.Refuse(
                $"begins a period of {(known.Clock - start.Clock).TotalMinutes:#,0.##} minutes, "
                    + "but a period must last 15, 30 or 60."
            );
        }

        return length;
    }

    private static WrittenTime? NextAt(string timeOfDay, DateTime start)
    {
        var sameDay = TimeText.OnDay(start.Date, timeOfDay);
        return sameDay?.Clock < start - Hour ? TimeText.OnDay(start.Date.AddDays(1), timeOfDay) : sameDay;
    }
}
