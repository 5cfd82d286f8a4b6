using System.Globalization;
using System.Text.RegularExpressions;
using CrmAuction.Core.Input;

namespace CrmAuction.Files.Times;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>A date and time as written.</summary>
/// <param name="Offset">From UTC, if the text gives it.</param>
internal readonly record struct WrittenTime(DateTime Clock, TimeSpan? Offset)
{
    /// <summary>The moments that it can mean: on the Irish clock, none or two at a clock change.</summary>
    public DateTimeOffset[] Moments(SeriesClock? kept) =>
        Offset is not null || kept == SeriesClock.Utc
            ? [new DateTimeOffset(Clock, Offset ?? TimeSpan.Zero)]
            : IrishTime.Moments(Clock);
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

        var (day, month) = (
            Part("day"),
            match.Groups["name"].Success ? MonthNamed(match.Groups["name"].Value) : Part("month")
        );
        (day, month) = order == DateOrder.MonthFirst && match.Groups["either"].Success ? (month, day) : (day, month);
        var (year, seconds) = (Part("year"), (Part("hour") * 3600) + (Part("minute") * 60) + Part("second"));
        if (
            year is < 1970 or > 2200
            || month is < 1 or > 12
            || day < 1
            || day > DateTime.DaysInMonth(year, month)
            || seconds >= 86_400
        )
        {
            return null;
        }

        var offset = new TimeSpan(Part("aheadHours"), Part("aheadMinutes"), 0);
        return new WrittenTime(
            new DateTime(year, month, day).AddSeconds(seconds),
            !match.Groups["zone"].Success ? null
                : match.Groups["zone"].ValueSpan[0] == '-' ? -offset
                : offset
        );

        int Part(string name) =>
            match.Groups[name] is { Success: true } group
                ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture)
                : 0;
    }

    /// <summary>Says so where dates are read day first although nothing in the file rules out the other order.</summary>
    public static DateOrder OrderOf(IEnumerable<(string Text, Place Place)> dates, DateOrder? stated, Findings findings)
    {
        (string Text, Place Place)? doubt = null;
        foreach (
            var date in dates
                .Where(_ => stated is null)
                .Where(date => date.Text.AsSpan(0, Math.Min(3, date.Text.Length)).ContainsAny("/.-"))
        )
        {
            var (dayFirst, monthFirst) = (Parse(date.Text), Parse(date.Text, DateOrder.MonthFirst));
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

            doubt ??= dayFirst != monthFirst ? date : null;
        }

        if (doubt is var (text, place))
        {
            findings.Warn(
                place,
                $"{Names.Quote(text)} could be read two ways, and was read day first, as {Parse(text)?.Clock:d MMMM yyyy}. --date-order settles it."
            );
        }

        return stated ?? DateOrder.DayFirst;
    }

    private static int MonthNamed(string name) =>
        Array.FindIndex(CultureInfo.InvariantCulture.DateTimeFormat.MonthNames, month =>
            month.StartsWith(name, StringComparison.OrdinalIgnoreCase)
        ) + 1;

    // A day number saved with few decimals is a little off its minute.
    private static WrittenTime? SpreadsheetDay(string text) =>
        decimal.TryParse(
            text.Replace(',', '.'),
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var day
        ) && day is >= 36_526 and < 73_051
            ? new WrittenTime(
                new DateTime(1899, 12, 30).AddTicks((long)Math.Round(day * 1440) * TimeSpan.TicksPerMinute),
                null
            )
            : null;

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
