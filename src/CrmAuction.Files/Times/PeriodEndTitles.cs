using System.Text.RegularExpressions;
using CrmAuction.Core.Input;

namespace CrmAuction.Files.Times;

/// <summary>Guards against a title which says that the times end their periods, over a header that does not.</summary>
internal static partial class PeriodEndTitles
{
    /// <returns>False after a refusal.</returns>
    public static bool AgreeWithHeader(TraceLayout layout, Place file, Findings findings)
    {
        var times = layout.Times;
        var isSettled = times.Heading.SaysEnd || times.End is not null || times.Part is { Form: TimeForm.Number };
        var title = layout.Titles.Find(row =>
            SaysEnds().IsMatch(string.Join(" ", row.Cells.Select(cell => cell.Text)))
        );
        if (isSettled || title is null)
        {
            return true;
        }

        var place = file with { Line = title.Line };
        findings.Doubt(
            place,
            "this title says that the times end their periods, but their header does not. "
                + "If they do, head them \"period_end\". If they start them, remove the title."
        );
        return findings.IsFrozen;
    }

    // "For the period ending 30 June" dates the report.
    [GeneratedRegex(
        """
            \b (hour|hourly|interval|hh) [\s_-]? end(ing|ed|s)? \b
            | \b period [\s_-]? end(ing|ed|s)? \b
              (?! [\s:]{1,9} (on\s)? ([0-9] | (jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec) [a-z]* \s [0-9]) )
            | \b ends? [\s-] of [\s-] ([a-z]+ [\s-]){0,3} (period|hour|interval)s? \b
            | \b (time|stamp|timestamp)s? :? \s ((are|is|mark|show|the) \s){0,2} end(ing|s)? \b
            | \b end [\s-] (times|stamped) \b
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.ExplicitCapture
            | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex SaysEnds();
}
