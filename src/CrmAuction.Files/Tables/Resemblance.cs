using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Tables;

/// <summary>The known column that an unknown header is too like to ignore, and what to tell its author.</summary>
/// <param name="IsSlip">Only the spelling differs, so that renaming it cannot change what its values mean.</param>
internal sealed record Resemblance(string Text, Column Column, bool IsSlip = false)
{
    private const string AnnualSum = "a year's sum in single euro or pounds";

    private static readonly (string Ending, string Holds)[] ByEnding =
    [
        ("_per_kw", "euro or pounds per kW for a year"),
        ("_per_mw", "euro or pounds per MW for a year"),
        ("tonnes_per_mwh", "tonnes per MWh"),
        ("_per_mwh", "euro per MWh"),
        ("_per_tonne", "euro per tonne"),
        ("cumulative_mw", "a running total of MW"),
        ("mw", "MW"),
        ("years", "a number of years"),
        ("weeks", "a number of weeks"),
        ("rate", "a share from 0 to 1"),
        ("factor", "a share from 0 to 1"),
        ("costs", AnnualSum),
        ("income", AnnualSum),
        ("payments", AnnualSum),
        ("rent", AnnualSum),
        ("investment", "a sum in single euro or pounds"),
        ("value", "a sum in single euro or pounds"),
        ("currency", "EUR or GBP"),
    ];

    public string Problem =>
        IsSlip
            ? $"the column {Names.Quote(Text)} is not known, but is too like a known one to ignore. "
                + $"Did you mean {KnownNames}? If it is unrelated, remove it."
            : $"the column {Names.Quote(Text)} is not known, but is too like {KnownNames} to ignore, which must hold "
                + $"{Holds}. If it is meant for that, convert any values that are in another unit or sense before "
                + "you rename it. If it is unrelated, remove it.";

    private string KnownNames => Words.List(Column.Names, "or");

    private string Holds => Column.Holds ?? string.Join(", or ", Column.Names.Select(HeldBy).Distinct());

    /// <summary>A letter or two from a known name; or an absent column's name, cut short or with more words.</summary>
    public static Resemblance? ByName(string text, TableSchema schema, IEnumerable<Column> absent)
    {
        var folded = Spelling.Fold(text);
        var maxEdits = folded.Length switch
        {
            > 5 => 2,
            > 2 => 1,
            _ => 0,
        };
        if (Names.Nearest(folded, schema.Known.Keys, maxEdits) is { } nearest)
        {
            var (near, name) = schema.Known[nearest];
            return new Resemblance(text, near, IsSlip: HasSameMeasure(text, name) && HasSameSense(text, name));
        }

        var column = absent.FirstOrDefault(column =>
            column.Names.Concat(column.Misnomers).Any(name => SharesStem(folded, name))
        );
        return column is null ? null : new Resemblance(text, column);
    }

    private static string HeldBy(string name) =>
        Array.Find(ByEnding, each => name.EndsWith(each.Ending, StringComparison.Ordinal)).Holds
        ?? "just what its name says";

    // "available_kw" and "Fixed costs (€m)" are a letter from a known name, and a thousand times off or more.
    private static bool HasSameMeasure(string text, string name)
    {
        var ownWords = name.Split('_');
        var labels = Label.InTitle(text);
        return !text.Any(letter => char.IsAsciiDigit(letter) || letter == '%')
            && !labels.Exists(label => label.IsScaled || label.IsForShortPeriod || label.IsOtherMoney)
            && labels.TrueForAll(label => label.Unit is null || ownWords.Contains(label.Unit));
    }

    // A prefix, as in "Unplanned", or another short word, as in "transport_gb", says something else.
    private static bool HasSameSense(string text, string name)
    {
        var folded = Spelling.Fold(text);
        var own = Spelling.Fold(name);
        var ownWords = name.Split('_');
        var startsAlike = folded[0] == own[0] || IsOneEditFrom(folded, [own]);
        var addsWord =
            folded.StartsWith(own, StringComparison.Ordinal) && HeaderText.WordsOf(text).Count() > ownWords.Length;
        var shortWords = HeaderText.WordsOf(text).Where(word => word.Length <= 2);
        return startsAlike && !addsWord && shortWords.All(word => IsOneEditFrom(word, ownWords));
    }

    private static bool IsOneEditFrom(string word, string[] known) => Names.Nearest(word, known, 1) is not null;

    private static bool SharesStem(string folded, string name)
    {
        var stem = Spelling.Fold(name.Split("_per_")[0]);
        var hasMoreWords = folded.Contains(stem, StringComparison.Ordinal);
        var isCutShort = folded.Length >= 4 && stem.StartsWith(folded, StringComparison.Ordinal);
        return stem.Length >= 4 && (hasMoreWords || isCutShort);
    }
}
