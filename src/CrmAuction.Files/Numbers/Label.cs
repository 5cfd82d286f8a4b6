using System.Text.RegularExpressions;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Files.Numbers;

/// <summary>What a header, a title or a cell beside the values, says that they are measured in.</summary>
/// <param name="Text">As written.</param>
internal sealed partial record Label(string Text)
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const int MaxCellLength = 60;

    /// <summary>Null if it names none, or both.</summary>
    public Currency? Currency { get; init; }

    public bool IsOtherMoney { get; private init; }

    /// <summary>
    /// In lower case, such as "kw". It is the unit of quantities, or with <see cref="IsPer"/> of prices.
    /// </summary>
    public string? Unit { get; private init; }

    public bool IsPer { get; private init; }

    public bool IsMoney { get; private init; }

    public bool IsEnergy => Unit is "kwh" or "mwh" or "gwh";

    /// <summary>It counts in thousands or millions, as "€000" does.</summary>
    public bool IsScaled { get; private init; }

    /// <summary>It is for less than a year, as "€/kW/month" is.</summary>
    public bool IsForShortPeriod { get; private init; }

    /// <summary>The header above it, if it stands in a row and has one.</summary>
    public string? Column { get; private init; }

    /// <summary>Neither its header nor the words around it say that it is the values' unit.</summary>
    public bool MayBeUnrelated { get; private init; }

    /// <summary>It stands in a title that speaks of every sum, as "All costs in €/kW" does.</summary>
    public bool CoversSums { get; private init; }

    /// <summary>The currency that a header names.</summary>
    public static Label InHeader(string text)
    {
        var named = OurCurrency().Matches(text).Select(match => CurrencyOf(match.Value)).Distinct().ToList();
        return new Label(text)
        {
            Currency = named is [var only] ? only : null,
            IsOtherMoney = OtherCurrency().IsMatch(text),
        };
    }

    /// <returns>Null unless the whole cell is a currency, a unit or both, such as "GBP", "kW" or "€/MW/yr".</returns>
    public static Label? InCell(string text) =>
        text.Length <= MaxCellLength && LabelText.Mentions(text).FirstOrDefault() is { } only && only.Value == text
            ? Of(only)
            : null;

    /// <summary>Those of a cell beside the values. A note that says more, such as "was 40 €/MW", has none.</summary>
    public static IEnumerable<Label> InRow(string text, string header)
    {
        if (text.Length is 0 or > MaxCellLength || LabelText.Mentions(text).ToList() is not [_, ..] mentions)
        {
            return [];
        }

        var isNote = text.Any(char.IsAsciiDigit) && !mentions.Exists(mention => mention.Groups["scale"].Success);
        if (isNote || !LabelText.IsPlain(text))
        {
            return [];
        }

        return mentions.Select(mention =>
            Of(mention) with
            {
                Text = text,
                Column = header.Length > 0 ? header : null,
                MayBeUnrelated = header.Length > 0 && !HeadsUnits().IsMatch(header),
            }
        );
    }

    /// <summary>Every one that a title mentions, whatever else it says.</summary>
    public static List<Label> InTitle(string text)
    {
        var mayBeUnrelated = !LabelText.IsPlain(text);
        var coversSums = SpeaksOfSums().IsMatch(text);
        return
        [
            .. LabelText
                .Mentions(text)
                .Select(mention => Of(mention) with { MayBeUnrelated = mayBeUnrelated, CoversSums = coversSums }),
        ];
    }

    public static string WithoutCurrency(string text) =>
        OtherCurrency().Replace(OurCurrency().Replace(EitherCurrency().Replace(text, ""), ""), "");

    private static Label Of(Match mention)
    {
        var parts = mention.Groups;
        var money = InHeader(parts["money"].Value);
        var isMoney = parts["money"].Success || parts["small"].Success;
        return money with
        {
            Text = mention.Value,
            IsMoney = isMoney,
            IsOtherMoney = money.IsOtherMoney || parts["small"].Success,
            Unit = parts["unit"].Success ? SymbolOf(parts["unit"].Value.ToLowerInvariant()) : null,
            IsPer = isMoney || parts["per"].Success,
            IsScaled = parts["scale"].Success,
            IsForShortPeriod = parts["short"].Success,
        };
    }

    private static string SymbolOf(string unit)
    {
        var ending = unit.Contains("hour", StringComparison.Ordinal) ? "wh" : "w";
        return unit.Contains("watt", StringComparison.Ordinal) ? unit[0] + ending : unit;
    }

    private static Currency CurrencyOf(string word) =>
        word[0] is '€' or 'e' or 'E' ? Core.Quantities.Currency.Eur : Core.Quantities.Currency.Gbp;

    [GeneratedRegex(LabelText.OurMoney, Options)]
    private static partial Regex OurCurrency();

    [GeneratedRegex(LabelText.OtherMoney, Options)]
    private static partial Regex OtherCurrency();

    [GeneratedRegex($@"({LabelText.OurMoney})\s*(/|or)\s*({LabelText.OurMoney})", Options)]
    private static partial Regex EitherCurrency();

    [GeneratedRegex("unit|uom|measure|basis|quantity|size", Options)]
    private static partial Regex HeadsUnits();

    [GeneratedRegex(@"\b(costs|amounts|figures|values|incomes?)\b", Options)]
    private static partial Regex SpeaksOfSums();
}
