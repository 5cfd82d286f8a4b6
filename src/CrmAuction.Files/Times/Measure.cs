using System.Text.RegularExpressions;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Times;

/// <summary>What a header, a title or a label says that a trace is measured in.</summary>
/// <param name="Text">As written.</param>
internal sealed partial record Measure(string Text)
{
    private const int MaxLength = 200;
    private const RegexOptions Options =
        RegexOptions.IgnoreCase
        | RegexOptions.CultureInvariant
        | RegexOptions.ExplicitCapture
        | RegexOptions.IgnorePatternWhitespace;

    private const string UnitPattern = """
        ( (?<prefix>[kmg]) w (?<energy>h)? | (?<prefix>kilo|mega|giga) watts? ([\s-]? (?<energy>h) ours?)? )
        ( \s* (/|per) \s* ( (?<half> half[\s-]?hour | hh | 30\s?min[a-z]* )
                          | (?<quarter> quarter[\s-]?hour | 15\s?min[a-z]* )
                          | (?<hour> hour | hr? )
                          | period ) )?
        (?![a-z])
        """;

    private const string MoneyPattern =
        @"(US)? (\p{Sc} | EUR|GBP|USD|CHF | euros?|pounds?|sterling|dollars?|cents?|pence)";

    public Currency? Currency { get; private init; }

    public bool IsOtherMoney { get; private init; }

    public bool IsMoney => Currency is not null || IsOtherMoney;

    /// <summary>How many MW or MWh its unit is. Null if it names none.</summary>
    public decimal? Size { get; private init; }

    public bool IsEnergy { get; private init; }

    /// <summary>The time to which an energy belongs, if it says: 0.5 for "MWh per half hour".</summary>
    public decimal? Hours { get; private init; }

    /// <summary>It names a unit that no trace can be in, a multiple of one, or several.</summary>
    public bool IsUnusable { get; private init; }

    /// <summary>Its other words, in lower case.</summary>
    public string[] OtherWords { get; private init; } = [];

    /// <summary>It stands among words that leave open whether it is the values' unit.</summary>
    public bool IsInPassing { get; private init; }

    /// <summary>Whatever a header mentions.</summary>
    public static Measure InHeader(string text)
    {
        var spaced = WordBreak().Replace(text[..Math.Min(text.Length, MaxLength)], " ");
        var money = Label.InHeader(spaced);
        var units = Unit().Matches(spaced).DistinctBy(unit => unit.Value.ToUpperInvariant()).ToList();
        var rest = Unit().Replace(Label.WithoutCurrency(spaced), " ");
        var measure = new Measure(text)
        {
            Currency = money.Currency,
            IsOtherMoney = money.IsOtherMoney || SmallChange().IsMatch(spaced),
            IsUnusable = units.Count > 1 || Unusable().IsMatch(rest),
            OtherWords = [.. Word().Matches(rest).Select(word => word.Value.ToLowerInvariant())],
        };
        return units is [var only] ? measure.In(only) : measure;
    }

    /// <summary>A label that is set off as one: "GW", "Demand (GW)", "in GW" or "Unit: GW".</summary>
    public static Measure? InRemark(string text) =>
        text.Length <= MaxLength && Remark().Match(text) is { Success: true } match
            ? InHeader(match.Groups["label"].Value)
            : null;

    /// <summary>Every currency, unit and scale that a title or another cell mentions.</summary>
    public static List<Measure> InProse(string text)
    {
        var setOff = InRemark(text)?.Text;
        var mentions =
            from mention in LabelText.Mentions(text)
            let measure = InHeader(mention.Value)
            let isScaled = mention.Groups["scale"].Success
            where isScaled || measure.IsMoney || mention.Groups["unit"].Success
            select measure with
            {
                IsUnusable = measure.IsUnusable || isScaled,
                IsInPassing = mention.Value != setOff && !LabelText.IsPlain(text),
            };
        return [.. mentions];
    }

    private Measure In(Match unit)
    {
        var isEnergy = unit.Groups["energy"].Success;
        return this with
        {
            Size = char.ToLowerInvariant(unit.Groups["prefix"].Value[0]) switch
            {
                'k' => 0.001m,
                'g' => 1000,
                _ => 1,
            },
            IsEnergy = isEnergy,
            Hours = isEnergy ? HoursIn(unit) : null,
        };
    }

    private static decimal? HoursIn(Match unit) =>
        unit.Groups["hour"].Success ? 1
        : unit.Groups["half"].Success ? 0.5m
        : unit.Groups["quarter"].Success ? 0.25m
        : null;

    [GeneratedRegex("_|(?<=[a-z])(?=[A-Z])(?!Wh?(?![a-z]))")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex(UnitPattern, Options)]
    private static partial Regex Unit();

    [GeneratedRegex(@"(?<![a-z]) (c|ct|p) \s* (/|per|(?=[km]wh))", Options)]
    private static partial Regex SmallChange();

    [GeneratedRegex(
        """
            % | (?<![0-9]) 1?,?000s? (?![0-9])
            | (?<![a-z]) (percent | p\.?u | thousands? | millions? | [kmg]var? | twh? | wh? | watts? | therms? | gj
                         | (?<=(/|per)\s*) (day|week|month|year|yr|s) ) (?![a-z])
            """,
        Options
    )]
    private static partial Regex Unusable();

    [GeneratedRegex(
        $$"""
            (^ | [(\[:_] | \bin\s) \s*
            (?<label> (({{MoneyPattern}} | c|ct|p) \s* (/|per) \s*)? {{UnitPattern}} | {{MoneyPattern}} )
            \s* (\z | [)\].,;])
            """,
        Options
    )]
    private static partial Regex Remark();
}
