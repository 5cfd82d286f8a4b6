using System.Globalization;
using System.Text.RegularExpressions;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Files.Numbers;

/// <summary>A number as someone wrote it, before it is held to the precision of what it measures.</summary>
/// <param name="Digits">How many significant digits were written.</param>
/// <param name="Sign">The currency that was written with it, if any.</param>
internal readonly partial record struct WrittenNumber(decimal Value, int Digits, Currency? Sign)
{
    // Far past every limit, and small enough that any count of kW or cents fits a long.
    private const decimal Huge = 10_000_000_000_000m;

    // A double carries 15 to 17 digits, and nobody types 14.
    private const int DigitsOfADouble = 14;

    public bool IsHuge => Math.Abs(Value) >= Huge;

    /// <returns>Null if the text is no number when <paramref name="decimalMark"/> is the decimal mark.</returns>
    public static WrittenNumber? Parse(string text, char decimalMark = '.')
    {
        if (text.Length > 100 || Shape().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var (whole, mark, fraction) = (
            match.Groups["whole"].Value,
            match.Groups["mark"].Value,
            match.Groups["fraction"].Value
        );
        var group = match.Groups["group"].Value;
        if (group.Length > 0 && group[0] == decimalMark && mark.Length == 0 && match.Groups["more"].Captures.Count == 0)
        {
            (whole, mark, fraction, group) = (whole[..^4], group, whole[^3..], "");
        }

        if (
            (mark.Length > 0 && mark[0] != decimalMark)
            || (group.Length > 0 && group[0] == decimalMark)
            || whole.Length + fraction.Length == 0
            || match.Groups["sign"].Captures.Count > 1
            || match.Groups["currency"].Captures.Count > 1
        )
        {
            return null;
        }

        whole = group.Length > 0 ? whole.Replace(group, "", StringComparison.Ordinal) : whole;
        var digits = (whole + fraction).Trim('0').Length;
        var value = decimal.TryParse(
            $"0{whole}.{fraction}{match.Groups["exponent"].Value}",
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var parsed
        )
            ? Math.Min(parsed, Huge)
            : Huge;

        // What is too small for a decimal must not pass for an exact zero.
        value = value == 0 && digits > 0 ? 1e-28m : value;
        return new WrittenNumber(
            match.Groups["sign"].Value is "-" or "\u2212" ? -value : value,
            digits,
            CurrencyOf(match.Groups["currency"].Value)
        );
    }

    public static Currency? CurrencyOf(string text) =>
        text.ToUpperInvariant() switch
        {
            "€" or "EUR" => Currency.Eur,
            "£" or "GBP" => Currency.Gbp,
            _ => null,
        };

    /// <summary>The number meant, if it has no more decimals than this apart from a spreadsheet's binary noise.</summary>
    public decimal? ToDecimals(int decimals)
    {
        var rounded = Math.Round(Value, decimals, MidpointRounding.AwayFromZero);
        var noise = Digits >= DigitsOfADouble ? Math.Max(1e-10m, Math.Abs(Value) * 1e-14m) : 0;
        return Math.Abs(Value - rounded) <= noise ? rounded : null;
    }

    /// <summary>A ratio has no fixed precision, so only noise around a short number is dropped.</summary>
    public decimal ToRatio() =>
        Exact.Trim(
            Digits > 15 && ToDecimals(8) is { } meant && Math.Abs(Value - meant) <= Math.Abs(Value) * 1e-15m
                ? meant
                : Value
        );

    [GeneratedRegex(
        """
            ^(?<sign>[-+\u2212])? \s* (?<currency>€|£|EUR|GBP)? \s* (?<sign>[-+\u2212])?
            (?<whole> [1-9][0-9]{0,2} (?<group>[.,'\u2019\u0020\u00A0\u202F\u2009]) [0-9]{3} (?<more>\k<group>[0-9]{3})* | [0-9]* )
            ((?<mark>[.,]) (?<fraction>[0-9]*))? (?<exponent>E[-+]?[0-9]{1,3})?
            \s* (?<currency>€|£|EUR|GBP)?\z
            """,
        RegexOptions.IgnorePatternWhitespace
            | RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Shape();
}
