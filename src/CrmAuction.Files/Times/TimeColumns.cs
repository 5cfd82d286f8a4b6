using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Times;

/// <summary>What the cells of a column hold.</summary>
internal enum TimeForm
{
    Unknown,
    DateAndTime,
    Date,
    TimeOfDay,
    Number,
}

internal sealed record TimeColumn(int Position, TimeHeading Heading, TimeForm Form);

/// <summary>The columns that together say when each row of a trace is.</summary>
/// <param name="Main">Holds the date, and the time too unless there is a <paramref name="Part"/>.</param>
/// <param name="Part">Holds the time of day, or the number of the period.</param>
/// <param name="End">Holds the end of each period, where the others hold its start.</param>
internal sealed record TimeColumns(TimeColumn Main, TimeColumn? Part = null, TimeColumn? End = null)
{
    private const int MostPeriodsInADay = 100;

    public IEnumerable<TimeColumn> All => new[] { Main, Part, End }.OfType<TimeColumn>();

    /// <summary>That of the column which has the time of day.</summary>
    public TimeHeading Heading => (Part ?? Main).Heading;

    public WallClock? Clock => Heading.Clock ?? Main.Heading.Clock;

    /// <summary>The fullest account of when each period starts, or else of when it ends.</summary>
    /// <param name="columns">At least one, with the likeliest first.</param>
    public static TimeColumns Among(List<TimeColumn> columns)
    {
        var date = Find(TimeForm.Date, saysEnd: false) ?? Find(TimeForm.Date, saysEnd: true);
        var wholeEnd = Find(TimeForm.DateAndTime, saysEnd: true);
        var endOfDay = Find(TimeForm.TimeOfDay, saysEnd: true);
        if (Find(TimeForm.DateAndTime, saysEnd: false) is { } start)
        {
            return WithEnd(new TimeColumns(start));
        }

        if (date is not null && Find(TimeForm.TimeOfDay, saysEnd: false) is { } timeOfDay)
        {
            return WithEnd(new TimeColumns(date, timeOfDay));
        }

        if (wholeEnd is not null)
        {
            return new TimeColumns(wholeEnd);
        }

        var part = endOfDay ?? columns.Find(column => column is { Form: TimeForm.Number, Heading.SaysPeriod: true });
        return date is null ? new TimeColumns(columns[0]) : new TimeColumns(date, part);

        TimeColumn? Find(TimeForm form, bool saysEnd) =>
            columns.Find(column => column.Form == form && column.Heading.SaysEnd == saysEnd);

        TimeColumns WithEnd(TimeColumns starts) =>
            (wholeEnd ?? endOfDay) is { } end && (end.Heading.Clock ?? starts.Clock) == starts.Clock
                ? starts with
                {
                    End = end,
                }
                : starts;
    }

    /// <summary>A workbook gives a date the time of midnight, so it takes several rows to tell.</summary>
    public static TimeForm FormOf(IEnumerable<RawRow> sample, int position, bool from1904)
    {
        var forms = sample.Select(row => FormOf(row[position].Text, from1904)).ToHashSet();
        TimeForm[] byStrength = [TimeForm.DateAndTime, TimeForm.Date, TimeForm.TimeOfDay, TimeForm.Number];
        return Array.Find(byStrength, forms.Contains);
    }

    public static TimeForm FormOf(string text, bool from1904)
    {
        var (start, end) = TimeText.Ends(text);
        var time = TimeText.Parse(start, DateOrder.DayFirst, from1904)
            ?? TimeText.Parse(start, DateOrder.MonthFirst, from1904);
        if (time is { } dated)
        {
            return dated.Clock.TimeOfDay == TimeSpan.Zero && end is null ? TimeForm.Date : TimeForm.DateAndTime;
        }

        if (int.TryParse(text, out var number) && number is >= 0 and <= MostPeriodsInADay)
        {
            return TimeForm.Number;
        }

        return TimeText.OnDay(DateTime.UnixEpoch, start) is null ? TimeForm.Unknown : TimeForm.TimeOfDay;
    }
}
