using System.Text.RegularExpressions;
using CrmAuction.Core.Input;

namespace CrmAuction.Files.Times;

/// <summary>
/// What a header says about the times under it. Every word of it must be known, as any other might name a clock.
/// </summary>
internal sealed partial record TimeHeading(WallClock? Clock, IReadOnlySet<string> Words)
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase
        | RegexOptions.CultureInvariant
        | RegexOptions.ExplicitCapture
        | RegexOptions.IgnorePatternWhitespace;

    /// <summary>That of a column without a header.</summary>
    public static TimeHeading None { get; } = new(Clock: null, new HashSet<string>());

    public bool SaysStart => Has("start", "begin", "from");

    public bool SaysEnd => Has("end", "to", "he") && !SaysStart;

    public bool SaysHour => Has("hour", "he") && !SaysHalfHour;

    public bool SaysHalfHour => Has("half", "hh");

    /// <summary>A whole number under it may count the periods of a day.</summary>
    public bool SaysPeriod => Has("period", "interval", "hour", "he", "hh", "sp", "mtu", "time");

    /// <summary>The market's trading day, which does not begin at midnight.</summary>
    public bool SaysTrading => Has("trade", "trading");

    /// <returns>Null unless it heads dates, times or period numbers.</returns>
    public static TimeHeading? Of(string text)
    {
        if (text.Length is 0 or > Limits.NameLength)
        {
            return null;
        }

        var (clock, rest) = ClockNames.In(text);
        var letters = string.Concat(FormatHint().Replace(rest, "").Where(char.IsLetter)).ToLowerInvariant();
        var match = Vocabulary().Match(letters);
        if (!match.Success || (!match.Groups["core"].Success && (clock is null || letters.Length > 0)))
        {
            return null;
        }

        var words = match.Groups["core"].Captures.Concat(match.Groups["other"].Captures);
        return new TimeHeading(clock, words.Select(word => word.Value).ToHashSet());
    }

    private bool Has(params string[] words) => words.Any(Words.Contains);

    [GeneratedRegex(@"\( (dd|yyyy) [-/.] mm [-/.:\sdymhs]* \) | \( hh:mm (:ss)? \)", Options)]
    private static partial Regex FormatHint();

    [GeneratedRegex(
        """
            ^(?> (?<core> time|date|day|mtu|period|interval|hour|hh|he|sp|from|to)
               | (?<core> start|begin|end) (n?ing)?
               | (?<other> trade|trading|half|delivery|settlement|effective|valid|local)
               | stamp|number|no|index|id|minutes?|min|and|of|in )*\z
            """,
        Options
    )]
    private static partial Regex Vocabulary();
}
