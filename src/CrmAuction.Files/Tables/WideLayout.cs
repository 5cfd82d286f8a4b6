using System.Text.RegularExpressions;
using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Tables;

/// <summary>
/// Turns a row with several numbered steps, as in "price 1, quantity 1, price 2", into a row for each step.
/// </summary>
internal sealed partial class WideLayout
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase
        | RegexOptions.CultureInvariant
        | RegexOptions.ExplicitCapture
        | RegexOptions.IgnorePatternWhitespace;

    private readonly RawRow header;
    private readonly TableSchema schema;
    private readonly int[] shared;
    private readonly List<List<Numbered>> steps;

    private WideLayout(RawRow header, TableSchema schema, List<Numbered> numbered)
    {
        this.header = header;
        this.schema = schema;
        shared = [.. Enumerable.Range(0, header.Cells.Length).Except(numbered.Select(cell => cell.Position))];
        var byStep = numbered.GroupBy(cell => cell.Step).OrderBy(step => step.Key);
        steps = [.. byStep.Select(step => step.OrderBy(cell => cell.Column.Names[0], StringComparer.Ordinal).ToList())];
    }

    /// <summary>The shared columns, and then those of one step.</summary>
    public RawRow LongHeader =>
        header with
        {
            Cells = [.. shared.Select(at => header.Cells[at]), .. steps[0].Select(cell => new RawCell(cell.Text))],
        };

    /// <returns>Null for a table with a row for each step already.</returns>
    public static WideLayout? Of(RawRow header, TableSchema schema)
    {
        List<Numbered> numbered = [];
        foreach (var (position, cell) in header.Cells.Index())
        {
            if (HeaderText.Numbered(cell.Text, schema) is var (step, text, column))
            {
                numbered.Add(new Numbered(position, step, text, column, HeaderText.Loose(text, schema)?.Name));
            }
        }

        // Beside a column's own name, a numbered header is an extra column, and is judged as one.
        var named = header.Cells.Select(cell => HeaderText.Exact(cell.Text, schema)?.Column).ToHashSet();
        var replacesOne = numbered.Exists(cell =>
            cell.Column is { Required: true, Numeric: true } && !named.Contains(cell.Column)
        );
        return replacesOne ? new WideLayout(header, schema, numbered) : null;
    }

    /// <summary>Whether a header that is not read looks like the price or size of a numbered step.</summary>
    public static bool SuggestsStep(string text, TableSchema schema) =>
        text.Length <= Limits.NameLength
        && Array.Exists(schema.Columns, column => column.MayBeNumbered)
        && Ordinal().IsMatch(text)
        && (PriceOrSize().IsMatch(text) || HeaderText.Numbered(text, schema) is not null);

    public static string UnreadStep(string text) =>
        $"the column {Names.Quote(text)} looks like part of a step, but would not be read. Number the columns of "
        + "every step alike, as in \"price_per_kw 1\", \"mw 1\", \"price_per_kw 2\" and \"mw 2\", or give each step "
        + "a row. If it is unrelated, remove it.";

    /// <returns>False, after a refusal, if the steps do not all have the same columns in the same units.</returns>
    public bool IsRegular(Place place, Findings findings)
    {
        var first = steps[0];
        if (steps.Find(step => !step.Select(Meaning).SequenceEqual(first.Select(Meaning))) is { } other)
        {
            findings.Refuse(
                place,
                $"step {other[0].Step} has the columns {Quoted(other)}, but step {first[0].Step} has "
                    + $"{Quoted(first)}. Give every step the same columns, in the same units."
            );
            return false;
        }

        if (shared.Select(at => header[at].Text).FirstOrDefault(IsNumberedToo) is { } unnumbered)
        {
            findings.Doubt(
                place,
                $"the column {Names.Quote(unnumbered)} has no number, but stands beside numbered ones of its kind. "
                    + "If it is part of a step, number the columns of every step alike. If it is unrelated, remove it."
            );
            return findings.IsFrozen;
        }

        if (first.Find(cell => cell.Name == "mw" && Spelling.Fold(cell.Text) != "mw") is { } quantity)
        {
            findings.Warn(
                place,
                $"each {Names.Quote(quantity.Text)} was read as its step's own MW. For running totals, head "
                    + "them cumulative_mw 1, and so on."
            );
        }

        return true;
    }

    public IEnumerable<RawRow> Rows(IEnumerable<RawRow> wide, Place place, Findings findings)
    {
        foreach (var row in wide)
        {
            var used = steps.FindAll(step => IsUsed(row, step));
            if (used.Count == 0)
            {
                findings.Warn(place with { Line = row.Line }, "the row has no step, and was skipped.");
            }

            foreach (var step in used)
            {
                // Cells past the header stay there, to be refused.
                var cells = shared.Concat(step.Select(cell => cell.Position)).Select(at => CellAt(row, at));
                yield return row with
                {
                    Cells = [.. cells, .. row.Cells.Skip(header.Cells.Length)],
                };
            }
        }
    }

    private static object Meaning(Numbered cell)
    {
        var label = Label.InHeader(cell.Text);
        return (
            cell.Column,
            cell.Name,
            label.Currency,
            label.IsOtherMoney,
            cell.Text.Contains('%', StringComparison.Ordinal)
        );
    }

    private static RawCell CellAt(RawRow row, int position) =>
        position < row.Cells.Length ? row.Cells[position] : RawCell.Blank;

    // A form fills its unused steps with blanks, dashes or zeros, and may leave a yes or no standing in them.
    private static bool IsUsed(RawRow row, List<Numbered> step)
    {
        var amounts = step.FindAll(cell => cell.Column is { Required: true, Numeric: true });
        return amounts.Exists(cell => HasValue(CellAt(row, cell.Position)));
    }

    private static bool HasValue(RawCell cell) =>
        cell.Doubt is not null
        || !(
            cell.IsBlank
            || WrittenNumber.Dash(cell.Text) is not null
            || WrittenNumber.Parse(cell.Text.Replace(',', '.'))?.Value == 0
        );

    private bool IsNumberedToo(string text) =>
        HeaderText.Exact(text, schema) is var (column, _) && steps[0].Exists(cell => cell.Column == column);

    // A year, as in "2018/19", and an auction, as in "T-4", number no step.
    [GeneratedRegex(
        """
            (?<! [0-9] [/.,-]? | \bT- ) [0-9]{1,2} (?! [/.,-]? [0-9] )
            | (?<![a-z]) (first|second|third|fourth|fifth|sixth|last\s+step|next|additional) (?![a-z])
            | (?<![a-z]) (two|three|four|five|ii|iii|iv|(?-i:[B-E])) (?![a-z])
            """,
        Options
    )]
    private static partial Regex Ordinal();

    [GeneratedRegex(
        @"price | quantity | qty | volume | (?<![a-z]) (size|bid|offer|step|band|tranche|[km]w) (?![a-z]) | ^[pq][0-9]",
        Options
    )]
    private static partial Regex PriceOrSize();

    private string Quoted(List<Numbered> step) =>
        Words.List(step.Select(cell => Names.Quote(header.Cells[cell.Position].Text)));

    /// <param name="Text">The header without its number.</param>
    /// <param name="Name">Which of the column's alternatives it is; or null if it does not say.</param>
    private sealed record Numbered(int Position, int Step, string Text, Column Column, string? Name);
}
