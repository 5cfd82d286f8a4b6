using System.Text.RegularExpressions;
using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Tables;

/// <summary>
/// The columns that a table does not know. One whose header and values could change a result is refused, and the
/// others are ignored with a warning.
/// </summary>
internal sealed partial class ExtraColumns
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase
        | RegexOptions.CultureInvariant
        | RegexOptions.ExplicitCapture
        | RegexOptions.IgnorePatternWhitespace;

    private readonly TableSchema schema;
    private readonly List<Column> defaulted;
    private readonly List<Extra> extras;

    public ExtraColumns(Header header, TableSchema schema)
    {
        this.schema = schema;
        defaulted = [.. schema.Columns.Where(column => !column.Required && header[column] is null)];
        extras = [.. header.Unknown.Select(cell => new Extra(cell.Position, cell.Text, [.. SuspicionsOf(cell.Text)]))];
    }

    /// <summary>The same row, once its extra cells have been looked at.</summary>
    public RawRow Noted(RawRow row)
    {
        foreach (var extra in extras.Where(extra => extra.Problem is null && !row[extra.Position].IsBlank))
        {
            var value = Names.Shorten(row[extra.Position].Text);
            extra.Problem = Array.Find(extra.Suspicions, suspicion => suspicion.IsBorneOutBy(value))?.Problem;
        }

        return row;
    }

    /// <returns>False after a refusal.</returns>
    public bool Report(Place header, Findings findings)
    {
        var faultsBefore = findings.FaultCount;
        foreach (var problem in extras.Select(extra => extra.Problem).OfType<string>())
        {
            findings.Doubt(header, problem);
        }

        var ignored = extras.Where(extra => extra.Problem is null).Select(extra => extra.Text).ToList();
        if (ignored.Count > 0)
        {
            findings.Warn(header, Header.Ignored(ignored) + Defaults());
        }

        return findings.FaultCount == faultsBefore;
    }

    private static bool CouldBelongTo(Column column, string value)
    {
        if (!column.Numeric || AmountInWords().IsMatch(value))
        {
            return true;
        }

        var countsYears = column.Names[0].EndsWith("years", StringComparison.Ordinal);
        return HasAmount(value) && !(countsYears && (IsCalendarYear(value) || LongNumber().IsMatch(value)));
    }

    private static bool HasAmount(string value) => Amount().IsMatch(value) && !Date().IsMatch(value);

    private static bool IsNumber(string value) =>
        WrittenNumber.Parse(value, '.') is not null
        || WrittenNumber.Parse(value, ',') is not null
        || SumOfMoney().IsMatch(value);

    // "2018/19" is one capacity year, but "2018-2028" is a term.
    private static bool IsCalendarYear(string value) =>
        CalendarYear().Match(value) is { Success: true, Groups: var years }
        && (!years["to"].Success || int.Parse(years["to"].Value, null) == int.Parse(years["from"].Value, null) + 1);

    private IEnumerable<Suspicion> SuspicionsOf(string text)
    {
        if (WideLayout.SuggestsStep(text, schema))
        {
            yield return new Suspicion(HasAmount, WideLayout.UnreadStep(text));
        }

        var words = HeaderText.WordsOf(Names.Shorten(text)).ToHashSet();
        foreach (var column in defaulted.Where(column => column.Hints.Any(words.Contains)))
        {
            yield return new Suspicion(value => CouldBelongTo(column, value), new Resemblance(text, column).Problem);
        }

        if (schema.RefusesExtraNumbers)
        {
            var known = Words.List(schema.Columns.Where(column => column.Numeric).Select(NameOf), "or");
            yield return new Suspicion(
                IsNumber,
                $"the column {Names.Quote(text)} is not known, and its numbers would be left out. If they count, "
                    + $"move them to {known}, converted to that column's unit. If it is unrelated, remove it."
            );
        }
    }

    private static string NameOf(Column column) => column.Names[0];

    private string Defaults() =>
        defaulted switch
        {
            [] => "",
            [var only] => $" The column {NameOf(only)} is absent, and takes its default.",
            _ => $" The columns {Words.List(defaulted.Select(NameOf))} are absent, and take their defaults.",
        };

    // A digit that is no part of a code such as "C-12".
    [GeneratedRegex(@"(?<! [\p{L}0-9] [-_/.]? ) [0-9] | ^ (y|EUR|GBP) [0-9]", Options)]
    private static partial Regex Amount();

    [GeneratedRegex(
        """
            ^ (y|n|x|yes|no|true|false|all|full|none|max|maximum|long|short|annual) \z
            | \b (one|two|three|four|five|six|seven|eight|nine|ten|single|multi|multiyear|long[\s-]term) \b
            """,
        Options
    )]
    private static partial Regex AmountInWords();

    [GeneratedRegex(@"^ [-(]? (\p{Sc}|EUR|GBP)? \s? [0-9][0-9,.\s]* (k|mn?|million|%)? \)? \z", Options)]
    private static partial Regex SumOfMoney();

    [GeneratedRegex(@"^ [0-9]{1,4} [-/] ([0-9]{1,2}|[a-z]{3}) [-/] [0-9]{2,4} ([\sT] [0-9:]+)? \z", Options)]
    private static partial Regex Date();

    [GeneratedRegex(@"^ (CY\s?)? (19|20) (?<from>[0-9]{2}) (\s? [-/–] \s? (19|20)? (?<to>[0-9]{2}))? \z", Options)]
    private static partial Regex CalendarYear();

    [GeneratedRegex(@"^ [0-9]{5,} \z", Options)]
    private static partial Regex LongNumber();

    private sealed record Suspicion(Func<string, bool> IsBorneOutBy, string Problem);

    private sealed record Extra(int Position, string Text, Suspicion[] Suspicions)
    {
        /// <summary>That of the first suspicion which one of its values bore out.</summary>
        public string? Problem { get; set; }
    }
}
