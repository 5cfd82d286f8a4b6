using System.Globalization;
using System.Text.RegularExpressions;
using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Times;

/// <summary>The clocks that a table names away from its times: in a title, or in another cell of each row.</summary>
internal sealed partial class ClockLabels
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const int MaxOffsetHours = 13;

    private readonly Dictionary<int, WallClock> byLine = [];
    private readonly Place file;
    private readonly bool hasHeader;
    private readonly HashSet<int> clockColumns;
    private readonly Title? title;
    private bool hasToldOfTitle;

    public ClockLabels(Place file, IEnumerable<RawRow> titles, RawRow? header)
    {
        this.file = file;
        hasHeader = header is not null;
        clockColumns = [.. header?.Positions.Where(at => HeadsClocks(header[at].Text)) ?? []];
        var mentions =
            from row in titles
            from text in ClauseEnd().Split(string.Join(" ", row.Cells.Select(cell => cell.Text)).Trim())
            let declares = DeclaresClock().IsMatch(text)
            where declares || ClockNames.IsMentioned(text)
            let clock = InTitle(text)
            orderby declares descending, clock is null
            select new Title(clock, file with { Line = row.Line }, declares);
        title = mentions.FirstOrDefault();
    }

    public static bool HeadsClocks(string header) =>
        header.Length <= Limits.NameLength && ClockHeader().IsMatch(Spelling.Fold(header));

    /// <param name="positions">Those of the cells that nothing else reads.</param>
    /// <exception cref="InvalidInputException">A clock is not known, or the row names two.</exception>
    public void Note(RawRow row, IEnumerable<int> positions)
    {
        foreach (var position in positions)
        {
            var text = row[position].Text;
            var clock = clockColumns.Contains(position) ? InClockColumn(text, row) : InOtherCell(text);
            if (clock is null)
            {
                continue;
            }

            // An offset beside the name of a zone says which of its times is meant.
            var other = byLine.GetValueOrDefault(row.Line);
            if (other is not null && other.IsSteady == clock.IsSteady && !other.KeepsTimeWith(clock, year: 2020))
            {
                throw new InvalidInputException(
                    file with
                    {
                        Line = row.Line,
                    },
                    $"the row names two clocks, {other.Name} and {clock.Name}. Keep that of its times."
                );
            }

            byLine[row.Line] = other is { IsSteady: true } ? other : clock;
        }
    }

    /// <summary>The clock of a time that gives none of its own.</summary>
    /// <param name="inHeader">That which the time's header names.</param>
    /// <param name="settings">A stated clock decides between labels, and says what a loose one means.</param>
    /// <returns>Null if nothing names one.</returns>
    /// <exception cref="InvalidInputException">They contradict each other.</exception>
    public WallClock? Of(DateTime shown, Place row, WallClock? inHeader, TraceSettings settings, Findings findings)
    {
        var inRow = byLine.GetValueOrDefault(row.Line ?? 0);
        var stated = WallClock.Of(settings.Clock);
        if ((inRow ?? inHeader) is not { } label)
        {
            return stated ?? FromTitle(findings);
        }

        if (stated is null)
        {
            return inRow is null || inHeader is null || inRow.AgreesWith(inHeader, shown)
                ? label
                : throw Contradiction($"the row says {inRow.Name}, but the header says {inHeader.Name}.");
        }

        if (label.AgreesWith(stated, shown))
        {
            return stated.IsSteady || !label.IsSteady ? stated : label;
        }

        return label.Rival?.AgreesWith(stated, shown) == true || inHeader?.AgreesWith(stated, shown) == true
            ? stated
            : throw Contradiction($"the file says {label.Name}, but {settings.ClockKey} says {stated.Name}.");

        InvalidInputException Contradiction(string problem) =>
            findings.Refusal(row, $"{problem} Remove the one that is wrong.");
    }

    // "Saved at 09:15 UTC" and "Converted from UTC" do not give the clock of the rows.
    private static WallClock? InTitle(string text)
    {
        var (clock, others) = ClockNames.In(text);
        return AboutSomethingElse().IsMatch(others) ? null : clock;
    }

    private WallClock? FromTitle(Findings findings)
    {
        if (title is { Clock: null, Declares: true })
        {
            throw findings.Refusal(
                title.Place,
                "this title gives the clock of the times, but not as one known clock. "
                    + "Write one such as UTC, CET/CEST, +01:00 or Europe/Dublin, or remove the title."
            );
        }

        if (title is var (clock, place, _) && !hasToldOfTitle)
        {
            hasToldOfTitle = true;
            findings.Warn(
                place,
                clock is null
                    ? "this title mentions a clock, which was not taken for that of the times. If it is, say so in "
                        + "their header, as in \"time (UTC)\"."
                    : $"the times were read as {clock.Name}, which this title names."
            );
        }

        return title?.Clock;
    }

    // Without a header, a label such as "DEMAND_UTC" does a header's job.
    private WallClock? InOtherCell(string text) =>
        ClockNames.Unmistakable(text) ?? (hasHeader ? null : ClockNames.In(text).Clock);

    private WallClock? InClockColumn(string text, RawRow row)
    {
        var isHours = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var hours);
        if (isHours && decimal.IsInteger(hours) && Math.Abs(hours) <= MaxOffsetHours)
        {
            return WallClock.AheadBy(TimeSpan.FromHours((int)hours));
        }

        return text.Length == 0
            ? null
            : ClockNames.Parse(text)
                ?? ClockNames.In(text).Clock
                ?? throw new InvalidInputException(
                    file with
                    {
                        Line = row.Line,
                    },
                    $"{Names.Quote(text)} is not a known clock. "
                        + "Write one such as UTC, CET/CEST, +01:00 or Europe/Dublin."
                );
    }

    [GeneratedRegex("^(timezone|tz|clock|(gmt|utc|tz|time|timezone)offset(hours|h)?|offsetfrom(gmt|utc))$", Options)]
    private static partial Regex ClockHeader();

    [GeneratedRegex(@"[0-9]:[0-9]{2}|\b(converted from|not|was|were|originally)\b", Options)]
    private static partial Regex AboutSomethingElse();

    [GeneratedRegex(@";|\.\s", Options)]
    private static partial Regex ClauseEnd();

    [GeneratedRegex(
        """
            \b (time [\s_-]? zone | tz) \b
            | \b time(stamp)?s \s (are\s)? (in\s)? ( (?-i:[A-Z]{1,2}[SDE]T) | ([a-z]+\s){1,3} time ) \b
            """,
        Options | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex DeclaresClock();

    /// <param name="Clock">Null if it names none that can be taken for that of the times.</param>
    /// <param name="Declares">It sets out to give their clock, as "Time zone: ..." does.</param>
    private sealed record Title(WallClock? Clock, Place Place, bool Declares);
}
