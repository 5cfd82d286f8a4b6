using System.Text.RegularExpressions;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Workbooks;

/// <summary>What a number format says about a number: a date, a currency, a percentage, a code like 007.</summary>
internal readonly partial record struct ShownAs
{
    private const int MaxCodeLength = 255;

    /// <summary>A date, a time or both.</summary>
    public bool IsDate { get; private init; }

    /// <summary>Hours that go on past midnight, as in 24:00.</summary>
    public bool IsElapsedTime { get; private init; }

    public Currency? Sign { get; private init; }

    public bool InDollars { get; private init; }

    public bool InOtherMoney { get; private init; }

    /// <summary>Such as "kW" or "€/MW".</summary>
    public Label? Unit { get; private init; }

    /// <summary>1200 is shown as 1.2.</summary>
    public bool IsScaled { get; private init; }

    /// <summary>0.06 is shown as 6%.</summary>
    public bool IsPercent { get; private init; }

    /// <summary>6 is shown as 6%.</summary>
    public bool HasPercentLabel { get; private init; }

    /// <summary>The width to which a whole number is filled with zeros.</summary>
    public int Digits { get; private init; }

    /// <summary>ECMA-376 part 1, 18.8.30.</summary>
    public static ShownAs BuiltIn(int id) =>
        new() { IsDate = id is (>= 14 and <= 22) or (>= 45 and <= 47), IsPercent = id is 9 or 10 };

    public static ShownAs Parse(string code)
    {
        code = code[..Math.Min(code.Length, MaxCodeLength)];
        var symbols = Literals().Replace(code, "");

        // "[$" opens a currency or a locale, and is no dollar sign.
        var labels = code.Replace("[$", "[", StringComparison.Ordinal);
        return new ShownAs
        {
            IsDate = symbols.Any(letter => char.ToLowerInvariant(letter) is 'd' or 'y' or 'h'),
            IsElapsedTime = code.StartsWith("[h", StringComparison.OrdinalIgnoreCase),
            Unit = UnitIn(code),
            IsScaled = ScalingComma().IsMatch(symbols),
            Sign = CurrencyIn(code),
            InDollars = labels.Contains('$', StringComparison.Ordinal),
            InOtherMoney = Label.InHeader(labels).IsOtherMoney,
            IsPercent = symbols.Contains('%', StringComparison.Ordinal),
            HasPercentLabel = Literals().Matches(code).Any(literal => literal.Value.Trim('"', '\\', ' ') == "%"),
            Digits = code.All(c => c == '0') ? code.Length : 0,
        };
    }

    private static Label? UnitIn(string code)
    {
        var forPositives = code.Split(';')[0];
        var words = AllButWords().Replace(forPositives, "").Trim();
        return Label.InCell(words) is { Unit: not null } label ? label : null;
    }

    private static Currency? CurrencyIn(string code)
    {
        if (code.Contains('€', StringComparison.Ordinal) || code.Contains("EUR", StringComparison.Ordinal))
        {
            return Currency.Eur;
        }

        if (code.Contains('£', StringComparison.Ordinal) || code.Contains("GBP", StringComparison.Ordinal))
        {
            return Currency.Gbp;
        }

        return null;
    }

    [GeneratedRegex(
        """
            "[^"]*"|\[[^\]]*\]|[\\_*].
            """
    )]
    private static partial Regex Literals();

    [GeneratedRegex(@"\[[^\]]*\]|[_*].|[""\\0#?,.]|General")]
    private static partial Regex AllButWords();

    [GeneratedRegex("[0#?],(?![0#?])")]
    private static partial Regex ScalingComma();
}
