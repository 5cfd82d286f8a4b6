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

    /// <summary>The value is as written, so "6%" has 6.</summary>
    public bool IsPercent { get; init; }

    /// <summary>It is as small as what a spreadsheet leaves when it subtracts equal numbers, such as 5.7e-14.</summary>
    public bool IsResidue => Math.Abs(Value) is >= 1e-20m and < 1e-10m;

    /// <returns>Zero, if the text is the dash by which an accounting format shows it; or else null.</returns>
    public static WrittenNumber? Dash(string text) =>
        text.Length <= 20 && DashShape().Match(text) is { Success: true } match
            ? new WrittenNumber(0, 0, CurrencyOf(match.Groups["currency"].Value))
            : null;

    /// <returns>Null if the text is no number when <paramref name="decimalMark"/> is the decimal mark.</returns>
    public static WrittenNumber? Parse(string text, char decimalMark = '.')
    {
        if (text.Length > 100)
        {
            return null;
        }

        // Accountants write a negative number in brackets.
        if (text.EndsWith(')') && Brackets().Match(text) is { Success: true } inside)
        {
            return Parse($"-{inside.Groups["before"]}{inside.Groups["inside"].Value.Trim()}", decimalMark);
        }

        if (text.EndsWith('%'))
        {
            return ParsePlain(text[..^1].TrimEnd(), decimalMark) is { Sign: null } percent
                ? percent with
                {
                    IsPercent = true,
                }
                : null;
        }

        return ParsePlain(text, decimalMark);
    }

    private static WrittenNumber? ParsePlain(string text, char decimalMark)
    {
        if (Shape().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var whole = match.Groups["whole"].Value;
        var mark = match.Groups["mark"].Value;
        var fraction = match.Groups["fraction"].Value;
        var group = match.Groups["group"].Value;

        // The pattern takes the point of "1.234" for a thousands separator, though it may be the decimal mark.
        if (group.Length > 0 && group[0] == decimalMark && mark.Length == 0 && match.Groups["more"].Captures.Count == 0)
        {
            fraction = whole[^3..];
            whole = whole[..^4];
            mark = group;
            group = "";
        }

        var wrongMark = (mark.Length > 0 && mark[0] != decimalMark) || (group.Length > 0 && group[0] == decimalMark);
        var noDigits = whole.Length + fraction.Length == 0;
        var repeatedSign = match.Groups["sign"].Captures.Count > 1 || match.Groups["currency"].Captures.Count > 1;
        if (wrongMark || noDigits || repeatedSign)
        {
            return null;
        }

        if (group.Length > 0)
        {
            whole = whole.Replace(group, "", StringComparison.Ordinal);
        }

        var digits = (whole + fraction).Trim('0').Length;
        var plain = $"0{whole}.{fraction}{match.Groups["exponent"].Value}";
        var fits = decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var parsed);
        var value = fits ? Math.Min(parsed, Huge) : Huge;

        // What is too small for a decimal must not pass for an exact zero.
        if (value == 0 && digits > 0)
        {
            value = 1e-28m;
        }

        var negative = match.Groups["sign"].Value is "-" or "\u2212";
        return new WrittenNumber(negative ? -value : value, digits, CurrencyOf(match.Groups["currency"].Value));
    }

    public static Currency? CurrencyOf(string text) =>
        text.ToUpperInvariant() switch
        {
            "€" or "EUR" => Currency.Eur,
            "£" or "GBP" => Currency.Gbp,
            _ => null,
        };

    /// <summary>
    /// The number meant, if it has no more decimals than this apart from a spreadsheet's binary noise.
    /// </summary>
    public decimal? ToDecimals(int decimals)
    {
        if (IsResidue)
        {
            return 0;
        }

        var rounded = Math.Round(Value, decimals, MidpointRounding.AwayFromZero);
        var noise = Digits >= DigitsOfADouble ? Math.Max(1e-10m, Math.Abs(Value) * 1e-14m) : 0;
        return Math.Abs(Value - rounded) <= noise ? rounded : null;
    }

    /// <summary>A ratio has no fixed precision, so only noise around a short number is dropped.</summary>
    public decimal ToRatio()
    {
        if (Digits > 15 && ToDecimals(8) is { } meant && Math.Abs(Value - meant) <= Math.Abs(Value) * 1e-15m)
        {
            return Exact.Trim(meant);
        }

        return Exact.Trim(Value);
    }

    [GeneratedRegex(@"^(?<currency>€|£)?\s*[-\u2013\u2014\u2212]\s*(?<currency>€|£)?\z")]
    private static partial Regex DashShape();

    [GeneratedRegex(@"^(?<before>€|£)?\s*\((?<inside>[^()]+)\)\z")]
    private static partial Regex Brackets();

    [GeneratedRegex(
        """
            ^(?<sign>[-+\u2212])? \s* (?<currency>€|£|EUR|GBP)? \s* (?<sign>[-+\u2212])?
            (?<whole> [1-9][0-9]{0,2} (?<group>[.,'\u2019\u0020\u00A0\u202F\u2009]) [0-9]{3}
                      (?<more>\k<group>[0-9]{3})*
                    | [0-9]* )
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
