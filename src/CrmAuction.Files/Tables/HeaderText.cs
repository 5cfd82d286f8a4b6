using System.Text.RegularExpressions;
using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Tables;

/// <summary>Which column one cell of a header stands for.</summary>
internal static partial class HeaderText
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>By its own name, in any case, spacing and punctuation, and with any currency.</summary>
    public static (Column Column, string Name)? Exact(string text, TableSchema schema) => Find(text, schema.Known);

    /// <summary>Also as traders write it: by an alias, and with words that change nothing, such as "(Y/N)".</summary>
    public static (Column Column, string Name)? Loose(string text, TableSchema schema)
    {
        if (text.Length > Limits.NameLength)
        {
            return null;
        }

        var bare = Remark().Replace(text, " ");
        if (Find(bare, schema.KnownLoosely) is { } found)
        {
            return found;
        }

        if (Array.Find(schema.Columns, column => column.Recognises?.Invoke(text) == true) is { } recognised)
        {
            return (recognised, recognised.Names[0]);
        }

        // Every price per kW or MW, and every cost, is for a year.
        var annual = Find(ForAYear().Replace(bare, " "), schema.KnownLoosely);
        return annual is var (_, name) && AnnualName().IsMatch(name) ? annual : null;
    }

    /// <summary>For example "Price 2 (€/kW)" gives the step 2 and "Price (€/kW)".</summary>
    /// <returns>Null unless it is a numbered header of a column that may be numbered.</returns>
    public static (int Step, string Text, Column Column)? Numbered(string text, TableSchema schema)
    {
        if (text.Length > Limits.NameLength || StepNumber().Matches(text) is not [var number])
        {
            return null;
        }

        var rest = text.Remove(number.Index, number.Length).Trim(' ', '_');
        var column = Loose(rest, schema)?.Column ?? Array.Find(schema.Columns, column => IsCutShort(rest, column));
        return column is { MayBeNumbered: true } ? (number.Groups["step"].Value[0] - '0', rest, column) : null;
    }

    public static IEnumerable<string> WordsOf(string text) =>
        Word().Matches(text).Select(word => word.Value.ToLowerInvariant());

    // "Price 1" is numbered too, so that it is told what it lacks.
    private static bool IsCutShort(string text, Column column) =>
        Spelling.Fold(Label.WithoutCurrency(text)) == column.Names[0].Split("_per_")[0];

    private static (Column Column, string Name)? Find(
        string text,
        Dictionary<string, (Column Column, string Name)> known
    )
    {
        if (text.Length > Limits.NameLength)
        {
            return null;
        }

        if (known.TryGetValue(Spelling.Fold(text), out var found))
        {
            return found;
        }

        return known.TryGetValue(Spelling.Fold(Label.WithoutCurrency(text)), out found) && found.Column.Numeric
            ? found
            : null;
    }

    [GeneratedRegex(
        @"\b(y(es)?\s*(/|or)\s*no?|true\s*(/|or)\s*false|1\s*/\s*0|optional|required)\b|(?<=(per|/)\s*)de-?rated",
        Options
    )]
    private static partial Regex Remark();

    [GeneratedRegex(
        @"(/|(?<![a-z])(per|an?)(?![a-z]))?[\s_.-]*(?<![a-z])(year|yr|annum|p\.?a\.?)(?![a-z])|(?<=w)(year|yr)",
        Options
    )]
    private static partial Regex ForAYear();

    [GeneratedRegex("(_per_[km]w|_costs|_payments)$")]
    private static partial Regex AnnualName();

    [GeneratedRegex(@"((step|pair|band|tranche)[\s_#]*)?(?<![0-9/])(?<step>[1-9])(?![0-9/])", Options)]
    private static partial Regex StepNumber();

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+")]
    private static partial Regex Word();
}
