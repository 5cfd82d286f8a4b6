using System.Globalization;
using System.Text.RegularExpressions;
using CrmAuction.Core.Input;

namespace CrmAuction.Files.Workbooks;

/// <summary>Writes a sheet's dates and times as text, without the errors that a spreadsheet leaves in them.</summary>
internal sealed partial class SheetClock(bool from1904, Place place, Findings findings)
{
    private const int SecondsPerDay = 86_400;

    // Filling a column down adds some 5 ms to each row, so that a year of hours ends most of a minute out.
    private const double MaxDriftPerRow = 0.05;

    private readonly DateTime dayZero = from1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30);

    // In seconds, by column.
    private readonly Dictionary<int, double> drifts = [];
    private bool hasWarned;

    public static bool IsDayNumber(double value) => value is >= 0 and < 2_000_000;

    public string FromDayNumber(double days, CellAddress at)
    {
        if (findings.IsFrozen)
        {
            return Text(Math.Round(days * SecondsPerDay), hasDate: days >= 1);
        }

        var seconds = Rounded(days * SecondsPerDay, at);
        return seconds == SecondsPerDay ? "24:00:00" : Text(seconds, hasDate: seconds > SecondsPerDay);
    }

    /// <summary>A Strict workbook spells its day numbers out, errors and all: 00:59:59.9999997.</summary>
    /// <returns>The same text, if it holds no time of day.</returns>
    public string FromIso(string text, CellAddress at)
    {
        if (findings.IsFrozen || IsoTime().Match(text) is not { Success: true } match)
        {
            return text;
        }

        var date = match.Groups["date"];
        var day = dayZero;
        if (date.Success && !TryParseDay(date.Value, out day))
        {
            return text;
        }

        var ofDay = (Part("hour") * 3600) + (Part("minute") * 60) + Part("second");
        var days = (day - dayZero).TotalDays + (ofDay / SecondsPerDay);
        return IsDayNumber(days) ? FromDayNumber(days, at) + match.Groups["zone"].Value : text;

        double Part(string name) => double.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture);
    }

    private static bool TryParseDay(string text, out DateTime day) =>
        DateTime.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out day);

    /// <summary>To the minute if the time has only crept from it, row by row; or else to the second.</summary>
    private double Rounded(double seconds, CellAddress at)
    {
        var drift = drifts.GetValueOrDefault(at.Column);
        var minute = Math.Round((seconds - drift) / 60) * 60;
        if (Math.Abs(seconds - drift - minute) > MaxDriftPerRow)
        {
            drifts.Remove(at.Column);
            return Math.Round(seconds);
        }

        drifts[at.Column] = seconds - minute;
        if (minute != Math.Round(seconds) && !hasWarned)
        {
            hasWarned = true;
            findings.Warn(
                place with
                {
                    Line = at.Row,
                },
                "the times creep by milliseconds a row, as when a column is filled down. "
                    + "Each was read as the minute that it crept from."
            );
        }

        return minute;
    }

    private string Text(double seconds, bool hasDate) =>
        dayZero
            .AddSeconds(seconds)
            .ToString(hasDate ? "yyyy-MM-dd HH:mm:ss" : "HH:mm:ss", CultureInfo.InvariantCulture);

    [GeneratedRegex(
        """
            ^(?<date>[0-9]{4}-[0-9]{2}-[0-9]{2})? T?
            (?<hour>[01][0-9]|2[0-4]) : (?<minute>[0-5][0-9]) : (?<second>[0-5][0-9](\.[0-9]{1,30})?)
            (?<zone>Z|[-+][0-9:]{2,5})?\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex IsoTime();
}
