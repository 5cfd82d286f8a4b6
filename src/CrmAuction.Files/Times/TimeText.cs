using System.Globalization;
using System.Text.RegularExpressions;
using CrmAuction.Core.Input;

namespace CrmAuction.Files.Times;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>Reads ISO dates, 31/01/2018, 31-Jan-18 and a spreadsheet's day numbers, with or without a time.</summary>
internal static partial class TimeText
{
    public const string Forms = "a time such as 2018-01-31 17:30, 31/01/2018 17:30 or 31-Jan-2018 17:30";

    private const int MaxLength = 80;
    private const RegexOptions Options =
        RegexOptions.IgnorePatternWhitespace
        | RegexOptions.IgnoreCase
        | RegexOptions.CultureInvariant
        | RegexOptions.ExplicitCapture;

    private const string TimeOfDayPattern = """
        (?<hour>[0-9]{1,2}) : (?<minute>[0-5][0-9]) (: (?<second>[0-5][0-9]) ([.,](?<fraction>[0-9]+))?)?
        (\s? (?<half>[ap])\.?m\.?)?
        (\s* [(\[]? (?<zone> [-+a-z] [-+a-z0-9:/_]*) [)\]]?)?
        """;

    /// <param name="from1904">A day number counts from 1904, and not from 1900.</param>
    public static WrittenTime? Parse(string text, DateOrder order = DateOrder.DayFirst, bool from1904 = false)
    {
        if (text.Length > MaxLength || Shape().Match(text) is not { Success: true } match)
        {
            return SpreadsheetDay(text, from1904);
        }

        var year = YearIn(match.Groups["year"].Value);
        var month = match.Groups["name"].Success ? MonthNamed(match.Groups["name"].Value) : Part(match, "month");
        var day = Part(match, "day");
        if (order == DateOrder.MonthFirst && match.Groups["either"].Success)
        {
            (day, month) = (month, day);
        }

        return IsDate(year, month, day) ? At(new DateTime(year, month, day), match) : null;
    }

    /// <summary>A time without a date: 17:30, or a spreadsheet's fraction of a day.</summary>
    public static WrittenTime? OnDay(DateTime day, string text)
    {
        if (text.Length <= MaxLength && TimeOfDayShape().Match(text) is { Success: true } match)
        {
            return At(day, match);
        }

        // A workbook holds 24:00 as the first day of its calendar.
        var fraction = text is "1899-12-31 00:00:00" or "1904-01-02 00:00:00" ? 1 : DayNumber(text);
        return fraction is { } part and <= 1
            ? new WrittenTime(AfterDays(day, part), On: null) { IsHour24 = part == 1 }
            : null;
    }

    /// <summary>The two ends of "17:00 - 17:30", with or without dates. Other text is all start.</summary>
    public static (string Start, string? End) Ends(string text)
    {
        var mayHaveTwo = text.Length <= 2 * MaxLength && text.AsSpan().Count(':') > 1;
        return mayHaveTwo && IntervalShape().Match(text) is { Success: true } match
            ? (match.Groups["start"].Value, match.Groups["end"].Value)
            : (text, null);
    }

    /// <summary>Says so where dates are read in a way that nothing in the file confirms.</summary>
    public static DateOrder OrderOf(IEnumerable<(string Text, Place Place)> dates, DateOrder? stated, Findings findings)
    {
        if (stated is not null)
        {
            return stated.Value;
        }

        (string Text, Place Place)? doubt = null;
        foreach (var date in dates.Where(date => BeginsWithDayOrMonth(date.Text)))
        {
            var dayFirst = Parse(date.Text);
            var monthFirst = Parse(date.Text, DateOrder.MonthFirst);
            if (dayFirst is null && monthFirst is not null)
            {
                findings.Refuse(
                    date.Place,
                    $"{Names.Quote(date.Text)} has the month first. If all the dates do, add --date-order month-first."
                );
                throw findings.Refusal();
            }

            // With a two-digit year, the year could be first.
            if (dayFirst is not null && ShortYear().IsMatch(date.Text))
            {
                doubt ??= date;
            }
            else if (dayFirst is not null && monthFirst is null)
            {
                return DateOrder.DayFirst;
            }
            else if (dayFirst != monthFirst)
            {
                doubt ??= date;
            }
        }

        if (doubt is var (text, place))
        {
            var why = ShortYear().IsMatch(text) ? "has a two-digit year" : "could be read two ways";
            findings.Warn(
                place,
                $"{Names.Quote(text)} {why}, and was read day first, "
                    + $"as {Parse(text)?.Clock:d MMMM yyyy}. --date-order settles it."
            );
        }

        return DateOrder.DayFirst;
    }

    /// <returns>The first day of a month written as 2018-10, Oct-18, 10/2018 or the date of that day.</returns>
    public static DateTime? Month(string text, bool from1904)
    {
        if (text.Length <= MaxLength && MonthShape().Match(text) is { Success: true } match)
        {
            var year = YearIn(match.Groups["year"].Value);
            var month = match.Groups["name"].Success ? MonthNamed(match.Groups["name"].Value) : Part(match, "month");
            return IsDate(year, month, 1) ? new DateTime(year, month, 1) : null;
        }

        // Only one order can make 01/10/2018 the first of a month.
        return Enum.GetValues<DateOrder>()
            .Select(order => Parse(text, order, from1904)?.Clock)
            .FirstOrDefault(day => day is { Day: 1, TimeOfDay.Ticks: 0 });
    }

    private static WrittenTime? At(DateTime day, Match match)
    {
        var zone = match.Groups["zone"];
        var clock = zone.Success ? ClockNames.Parse(zone.Value) : null;
        if (HourIn(match) is not { } hour || (zone.Success && clock is null))
        {
            return null;
        }

        var roundsUp = match.Groups["fraction"].ValueSpan is [>= '5', ..];
        var time = new TimeSpan(hour, Part(match, "minute"), Part(match, "second") + (roundsUp ? 1 : 0));
        return time <= TimeSpan.FromDays(1) ? new WrittenTime(day + time, clock) { IsHour24 = hour == 24 } : null;
    }

    private static int? HourIn(Match match)
    {
        var hour = Part(match, "hour");
        return match.Groups["half"].ValueSpan switch
        {
            [] => hour,
            _ when hour is 0 or > 12 => null,
            ['a' or 'A'] => hour % 12,
            _ => (hour % 12) + 12,
        };
    }

    private static int Part(Match match, string name) =>
        match.Groups[name] is { Success: true } group ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static int YearIn(string digits)
    {
        var year = int.Parse(digits, CultureInfo.InvariantCulture);
        return digits.Length > 2 ? year : year + (year < 70 ? 2000 : 1900);
    }

    private static bool BeginsWithDayOrMonth(string text) =>
        text.AsSpan(0, Math.Min(3, text.Length)).ContainsAny("/.-");

    private static bool IsDate(int year, int month, int day) =>
        year is >= 1970 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);

    /// <returns>From 1 for January; 0 if no month begins so.</returns>
    private static int MonthNamed(string name)
    {
        var months = CultureInfo.InvariantCulture.DateTimeFormat.MonthNames;
        return Array.FindIndex(months, month => month.StartsWith(name, StringComparison.OrdinalIgnoreCase)) + 1;
    }

    private static WrittenTime? SpreadsheetDay(string text, bool from1904)
    {
        const int moreThanAnyDay = 100_000;
        if (DayNumber(text) is not { } day || day > moreThanAnyDay)
        {
            return null;
        }

        var clock = AfterDays(from1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30), day);
        return clock.Year is >= 2000 and < 2100 ? new WrittenTime(clock, On: null) : null;
    }

    private static decimal? DayNumber(string text)
    {
        var number = text.Replace(',', '.');
        return decimal.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var days)
            ? days
            : null;
    }

    // A day number saved with few decimals is a little off its minute.
    private static DateTime AfterDays(DateTime start, decimal days) =>
        start.AddTicks((long)Math.Round(days * TimeSpan.MinutesPerDay) * TimeSpan.TicksPerMinute);

    [GeneratedRegex(
        $$"""
            ^((mon|tue|wed|thu|fri|sat|sun)[a-z]* ,? \s+)?
            ( (?<year>[0-9]{4}) [-/.] (?<month>[0-9]{1,2}) [-/.] (?<day>[0-9]{1,2})
            | (?<year>[0-9]{4}) (?<month>[0-9]{2}) (?<day>[0-9]{2})
            | (?<day>[0-9]{1,2}) (?<either>[-/.]) (?<month>[0-9]{1,2}) [-/.] (?<year>[0-9]{4}|[0-9]{2})
            | (?<day>[0-9]{1,2}) [-/\s] (?<name>[a-z]{3,9}) [-/\s] (?<year>[0-9]{4}|[0-9]{2})
            | (?<name>[a-z]{3,9}) \s (?<day>[0-9]{1,2}) ,? \s (?<year>[0-9]{4}) )
            ( (T|,?\s+) {{TimeOfDayPattern}} )? \z
            """,
        Options
    )]
    private static partial Regex Shape();

    [GeneratedRegex($@"^{TimeOfDayPattern}\z", Options)]
    private static partial Regex TimeOfDayShape();

    // After a date, a hyphen without spaces begins an offset from UTC.
    [GeneratedRegex(
        """
            ^(?<start>.+:.+?) (\s+(-|to)\s+ | \s*\u2013\s* | /(?=[0-9]{4}-)) (?<end>.+:.+)\z
            | ^(?<start>[0-9:]{4,8}) - (?<end>[0-9:]{4,8})\z
            """,
        Options
    )]
    private static partial Regex IntervalShape();

    [GeneratedRegex(@"^[0-9]{1,2} [-/.] [0-9]{1,2} [-/.] [0-9]{2} (?![0-9])", Options)]
    private static partial Regex ShortYear();

    [GeneratedRegex(
        """
            ^( (?<year>[0-9]{4}) [-/m] (?<month>[0-9]{1,2})
             | (?<month>[0-9]{1,2}) [-/] (?<year>[0-9]{4})
             | (?<name>[a-z]{3,9}) [-/\s]? (?<year>[0-9]{4}|[0-9]{2})
             | (?<year>[0-9]{4}) [-\s] (?<name>[a-z]{3,9}) )\z
            """,
        Options
    )]
    private static partial Regex MonthShape();
}
