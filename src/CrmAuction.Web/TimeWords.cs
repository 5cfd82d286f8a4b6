using CrmAuction.Core.Input;
using CrmAuction.Files.Times;

namespace CrmAuction.Web;

internal static class TimeWords
{
    private const int DaysInYear = 365;

    /// <summary>For example "Fri 15 Dec 2017, 12:00:00 Irish time".</summary>
    public static string Irish(this DateTimeOffset moment) =>
        $"{IrishTime.Of(moment):ddd d MMM yyyy, HH:mm:ss} Irish time";

    /// <summary>In its two largest units, for example "3 days 4 hours".</summary>
    public static string InWords(this TimeSpan span)
    {
        (int Count, string Unit)[] parts =
        [
            (span.Days / DaysInYear, "year"),
            (span.Days % DaysInYear, "day"),
            (span.Hours, "hour"),
            (span.Minutes, "minute"),
            (span.Seconds, "second"),
        ];
        var largest = parts.SkipWhile(part => part.Count <= 0).Take(2).Where(part => part.Count > 0);
        var words = largest.Select(part => Words.Count(part.Count, part.Unit));
        return string.Join(' ', words.DefaultIfEmpty("0 seconds"));
    }
}
