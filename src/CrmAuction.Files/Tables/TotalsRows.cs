using System.Text.RegularExpressions;

namespace CrmAuction.Files.Tables;

/// <summary>Tells the totals that someone typed into a table from its data, by their name and their figures.</summary>
internal sealed partial class TotalsRows(TableLayout layout, bool isWide)
{
    public const string Skipped = "skipped this totals row.";

    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    // Each is compared with all the rows above it. A table with more has the word in its names.
    private const int MaxCandidates = 200;

    // One figure may equal the sum of a few others by chance.
    private const int MinRowsForUnnamedTotal = 3;

    private readonly HeaderCell[] numeric = [.. layout.Header.Cells.Where(cell => cell.Column.Numeric)];

    public List<TableRow> Without(List<TableRow> rows)
    {
        List<TableRow> data = new(rows.Count);
        var sinceLastTotal = 0;
        var candidates = 0;
        var definesNames = layout.Schema.Subject?.DefinesNames == true;
        foreach (var line in Lines(rows))
        {
            var row = line[0];
            var name = NameOf(row);
            if (!MentionsTotal().IsMatch(name) || ++candidates > MaxCandidates)
            {
                if (definesNames && row == rows[^1])
                {
                    WarnIfASum(line, data);
                }

                data.AddRange(line);
                continue;
            }

            var isOnlyTotal = OnlyTotal().IsMatch(name);
            var addsUp = AddsUp(line, data, from: sinceLastTotal) || AddsUp(line, data, from: 0);
            if (isOnlyTotal && addsUp)
            {
                layout.Findings.Warn(row.Place, Skipped);
                sinceLastTotal = data.Count;
            }
            else if (definesNames && (isOnlyTotal || addsUp || EndsInTotal().IsMatch(name)))
            {
                row.Abandon("looks like a totals row. Remove it; or if it is not one, give it another name.");
                sinceLastTotal = data.Count + line.Count;
                data.AddRange(line);
            }
            else
            {
                data.AddRange(line);
            }
        }

        return data;
    }

    private string NameOf(TableRow row) =>
        layout.Schema.Subject is null ? row.Cells[layout.Header.Cells.First().Slot].Text : row.Subject;

    /// <summary>One line of a wide table gives several rows, which stay together.</summary>
    private IEnumerable<List<TableRow>> Lines(List<TableRow> rows) =>
        isWide
            ? rows.GroupBy(row => row.Place.Line, (_, line) => line.ToList())
            : rows.Select(row => new List<TableRow> { row });

    private void WarnIfASum(List<TableRow> line, List<TableRow> above)
    {
        if (above.Count >= MinRowsForUnnamedTotal && AddsUp(line, above, from: 0))
        {
            layout.Findings.Warn(
                line[0].Place,
                "this last row counts as data, though it holds the total of those above it."
            );
        }
    }

    /// <summary>In some column, the line has the sum of the rows above, to the decimals that it shows.</summary>
    private bool AddsUp(List<TableRow> line, List<TableRow> above, int from)
    {
        return above.Count > from && Array.Exists(numeric, IsSumIn);

        bool IsSumIn(HeaderCell column)
        {
            var stated = line.Sum(row => row.Peek(column) ?? 0);
            if (stated == 0)
            {
                return false;
            }

            var sum = above.Skip(from).Sum(other => other.Peek(column) ?? 0);
            return Math.Round(sum, Math.Min((int)stated.Scale, 6), MidpointRounding.AwayFromZero)
                == Math.Round(stated, 6);
        }
    }

    [GeneratedRegex(@"\b(sub-?)?(totals?|sum|average|overall)\b|^all( units)?$", Options)]
    private static partial Regex MentionsTotal();

    [GeneratedRegex(
        @"^\W*((grand |sub[- ]?|fleet |system )?totals?|sum|average|overall|all)"
            + @"( \(?(mw|capacity|units|fleet)\)?)?\W*$",
        Options
    )]
    private static partial Regex OnlyTotal();

    [GeneratedRegex(@"\b(sub-?)?total\W*$", Options)]
    private static partial Regex EndsInTotal();
}
