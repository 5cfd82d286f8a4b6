using System.Globalization;
using System.Text.RegularExpressions;
using CrmAuction.Core.Input;

namespace CrmAuction.Files.Times;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>Reads ISO dates, 31/01/2018, 31-Jan-2018 and a spreadsheet's day numbers.</summary>
internal static partial class TimeText
{
    public const string Forms = "a time such as 2018-01-31 17:30, 31/01/2018 17:30 or 31-Jan-2018 17:30";

    public static WrittenTime? Parse(string text, DateOrder order = DateOrder.DayFirst)
    {
        if (text.Length > 50 || Shape().Match(text) is not { Success: true } match)
        {
            return SpreadsheetDay(text);
        }

        var year = Part("year");
        var month = match.Groups["name"].Success ? MonthNamed(match.Groups["name"].Value) : Part("month");
        var day = Part("day");
        if (order == DateOrder.MonthFirst && match.Groups["either"].Success)
        {
            (day, month) = (month, day);
        }

        var seconds = (Part("hour") * 3600) + (Part("minute") * 60) + Part("second");
        if (!IsDate(year, month, day) || seconds >= 86_400)
        {
            return null;
        }

        var clock = new DateTime(year, month, day).AddSeconds(seconds);
        var zone = match.Groups["zone"];
        if (!zone.Success)
        {
            return new WrittenTime(clock, Offset: null);
        }

        var offset = new TimeSpan(Part("aheadHours"), Part("aheadMinutes"), 0);
        return new WrittenTime(clock, zone.ValueSpan[0] == '-' ? -offset : offset);

        int Part(string name) =>
            match.Groups[name] is { Success: true } group
                ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture)
                : 0;
    }

    /// <summary>
    /// Says so where dates are read day first although nothing in the file rules out the other order.
    /// </summary>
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

            if (dayFirst is not null && monthFirst is null)
            {
                return DateOrder.DayFirst;
            }

            if (dayFirst != monthFirst)
            {
                doubt ??= date;
            }
        }

        if (doubt is var (text, place))
        {
            findings.Warn(
                place,
                $"{Names.Quote(text)} could be read two ways, and was read day first, "
                    + $"as {Parse(text)?.Clock:d MMMM yyyy}. --date-order settles it."
            );
        }

        return DateOrder.DayFirst;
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

    private static WrittenTime? SpreadsheetDay(string text)
    {
        const int firstDayOf2000 = 36_526;
        const int firstDayOf2100 = 73_051;
        var number = text.Replace(',', '.');
        var isNumber = decimal.TryParse(
            number,
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var day
        );
        if (!isNumber || day < firstDayOf2000 || day >= firstDayOf2100)
        {
            return null;
        }

        // A day number saved with few decimals is a little off its minute.
        var minutes = (long)Math.Round(day * TimeSpan.MinutesPerDay);
        var clock = new DateTime(1899, 12, 30).AddTicks(minutes * TimeSpan.TicksPerMinute);
        return new WrittenTime(clock, Offset: null);
    }

    [GeneratedRegex(
        """
            ^( (?<year>[0-9]{4}) [-/] (?<month>[0-9]{1,2}) [-/] (?<day>[0-9]{1,2})
             | (?<day>[0-9]{1,2}) (?<either>[-/.]) (?<month>[0-9]{1,2}) [-/.] (?<year>[0-9]{4})
             | (?<day>[0-9]{1,2}) [-\x20] (?<name>[a-z]{3,9}) [-\x20] (?<year>[0-9]{4}) )
            ( (T|\x20+) (?<hour>[0-9]{1,2}) : (?<minute>[0-5][0-9]) (: (?<second>[0-5][0-9]) (\.0+)?)?
              \x20? (?<zone> Z | UTC | [-+] (?<aheadHours>0[0-9]|1[0-3]) (:? (?<aheadMinutes>[0-5][0-9]))? )? )? \z
            """,
        RegexOptions.IgnorePatternWhitespace
            | RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Shape();
}
