using System.Text.RegularExpressions;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Files.Numbers;

/// <summary>What a header, or a cell beside the values, says that they are measured in.</summary>
/// <param name="Text">As written.</param>
internal sealed partial record Label(string Text)
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string Ours = "€|£|(?<![a-z])(EUR|GBP|euros?|pounds?|sterling|stg)(?![a-z])";
    private const string Others =
        @"[\p{Sc}-[€£]]|(?<![a-z])(USD|CHF|JPY|CAD|AUD|NOK|SEK|DKK|PLN|dollars?|cents?|pence)(?![a-z])";
    private const string FuelUnits = @"(?<=(/|per)\s*)(therm|th|gj|mmbtu|bbl|barrel|litre)";

    /// <summary>Null if it names none, or both.</summary>
    public Currency? Currency { get; private init; }

    public bool IsOtherMoney { get; private init; }

    /// <summary>
    /// In lower case, such as "kw". It is the unit of quantities, or with <see cref="IsPer"/> of prices.
    /// </summary>
    public string? Unit { get; private init; }

    public bool IsPer { get; private init; }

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
    public static Label? InCell(string text)
    {
        if (text.Length is 0 or > 30 || WholeCell().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var unit = match.Groups["unit"];
        return InHeader(text) with
        {
            Unit = unit.Success ? unit.Value.ToLowerInvariant() : null,
            IsPer = match.Groups["per"].Success || match.Groups["money"].Success,
        };
    }

    public static string WithoutCurrency(string text) =>
        OtherCurrency().Replace(OurCurrency().Replace(EitherCurrency().Replace(text, ""), ""), "");

    private static Currency CurrencyOf(string word) =>
        word[0] is '€' or 'e' or 'E' ? Core.Quantities.Currency.Eur : Core.Quantities.Currency.Gbp;

    [GeneratedRegex(Ours, Options)]
    private static partial Regex OurCurrency();

    [GeneratedRegex(Others, Options)]
    private static partial Regex OtherCurrency();

    [GeneratedRegex($@"({Ours})\s*(/|or)\s*({Ours})", Options)]
    private static partial Regex EitherCurrency();

    [GeneratedRegex(
        $@"^(?<money>(US)?({Ours}|{Others})|[cp](?=\s*/))?"
            + $@"(\s*(?<per>/|per)?\s*(?<unit>[kmg]wh?|{FuelUnits})(\s*(/|per|-)\s*(year|yr))?)?$",
        Options
    )]
    private static partial Regex WholeCell();
}
