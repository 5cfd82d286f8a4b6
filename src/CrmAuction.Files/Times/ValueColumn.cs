using System.Text.RegularExpressions;
using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Times;

/// <summary>Chooses the column that holds a trace's values. It never guesses between two that could.</summary>
internal sealed partial class ValueColumn(SeriesKind kind, TraceSettings settings)
{
    private const int MaxListed = 12;

    // "Actual Total Load" is still the load, but "Load factor" and "Wind speed" are something else.
    private static readonly HashSet<string> Qualifiers =
    [
        .. "actual aggregated average forecast generation metered output system total value per in".Split(' '),
        .. "ahead balancing da dam day imbalance index intraday market settlement spot".Split(' '),
        .. "ai all ie ireland island ni northern onshore operating roi sem short term".Split(' '),
    ];

    /// <summary>Whether a header could be the one.</summary>
    public bool Suits(string text) => IsNamed(text) || HasOwnName(text) || IsCandidate(text);

    /// <summary>It is what the user asked for, or what the manual calls the column, so nothing was chosen.</summary>
    public bool IsCertain(string text) => IsNamed(text) || HasOwnName(text);

    /// <param name="positions">Those of the columns that hold no times.</param>
    /// <exception cref="InvalidInputException">None is the one, or several may be.</exception>
    public int Among(RawRow header, List<int> positions, Place place)
    {
        var found = settings.Column is null ? Likeliest() : Where(positions, IsNamed);
        if (found is [var only] && (IsCertain(header[only].Text) || IsPlain(header[only].Text)))
        {
            return only;
        }

        throw new InvalidInputException(place, found.Count > 1 ? Several(Listed(found)) : None(Listed(positions)));

        List<int> Likeliest()
        {
            var own = Where(positions, HasOwnName);
            var candidates = own.Count > 0 ? own : Where(positions, IsCandidate);
            candidates = Preferring(candidates, text => Mentions(text, "forecast") == kind.IsForecast);
            candidates = Preferring(candidates, text => !Mentions(text, "intraday"));
            return Preferring(candidates, text => Measure.InHeader(text).Currency is not Core.Quantities.Currency.Gbp);
        }

        List<int> Where(List<int> some, Func<string, bool> test) => some.FindAll(at => test(header[at].Text));

        List<int> Preferring(List<int> some, Func<string, bool> test) =>
            Where(some, test) is { Count: > 0 } better ? better : some;

        string Listed(List<int> some)
        {
            var names = some.Take(MaxListed).Select(at => Names.Quote(header[at].Text));
            return Words.List(some.Count > MaxListed ? names.Append("others") : names);
        }
    }

    private static bool Mentions(string text, string word) => text.Contains(word, StringComparison.OrdinalIgnoreCase);

    private static Measure MeasureOf(string text) => Measure.InHeader(ClockNames.In(Area().Replace(text, "")).Others);

    private bool IsNamed(string text) =>
        settings.Column is { } named && text.Length > 0 && Comparable(text) == Comparable(named);

    // "Price (€)" and "Price (£)" differ only in a sign.
    private static string Comparable(string text) =>
        Spelling.Fold(text) + string.Concat(text.Where(letter => letter is '€' or '£' or '$' or '%'));

    private bool HasOwnName(string text) =>
        text.Length <= Limits.NameLength
        && kind.Names.Any(name => Spelling.Fold(name) == Spelling.Fold(Numbers.Label.WithoutCurrency(text)));

    private bool IsCandidate(string text)
    {
        if (text.Length is 0 or > Limits.NameLength)
        {
            return false;
        }

        var measure = MeasureOf(text);
        var hasOnlyItsUnit = measure.OtherWords.All(word => word is "value" or "per") && HasItsUnit(measure);
        return measure.OtherWords is ["value"] || hasOnlyItsUnit || measure.OtherWords.Intersect(kind.Keywords).Any();
    }

    private bool HasItsUnit(Measure measure) =>
        kind.IsPrice ? measure.IsMoney : measure is { IsMoney: false, Size: not null };

    // Money or a unit that cannot be used is refused later, for what it is.
    private bool IsPlain(string text)
    {
        var measure = MeasureOf(text);
        var ownWords = kind.Keywords.Concat(kind.Names.SelectMany(name => name.Split('_')));
        return measure.IsOtherMoney
            || measure.IsUnusable
            || measure.OtherWords.Except(ownWords).All(Qualifiers.Contains);
    }

    private string Several(string columns) =>
        $"the columns {columns} could each be the trace. "
        + (settings is { ColumnKey: { } key, Column: null } ? $"Set {key} to the header of one." : "Keep one.");

    private string None(string columns)
    {
        var others = columns.Length == 0 ? "" : $" Beside the times it has {columns}.";
        if (settings.Column is { } named)
        {
            return $"{settings.ColumnKey} is {Names.Quote(named)}, but there is no such column.{others}";
        }

        var advice = settings.ColumnKey is { } key ? $" If one is the trace, set {key} to its header." : "";
        return $"the header needs a column {Words.List(kind.Names, "or")}, in {kind.Unit}.{others}"
            + (columns.Length == 0 ? "" : advice);
    }

    // ENTSO-E ends a header with the area, as in "Actual Total Load [MW] - BZN|IE(SEM)".
    [GeneratedRegex(@"(?<=\])\s+-\s.*")]
    private static partial Regex Area();
}
