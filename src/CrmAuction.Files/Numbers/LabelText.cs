using System.Text.RegularExpressions;

namespace CrmAuction.Files.Numbers;

/// <summary>Finds the currencies, units, scales and periods in free text, however it is punctuated.</summary>
internal static partial class LabelText
{
    public const string OurMoney = "€|£|(?<![a-z])(EUR|GBP|euros?|pounds?|sterling|stg)(?![a-z])";
    public const string OtherMoney =
        @"[\p{Sc}-[€£]]|(?<![a-z])(USD|CHF|JPY|CAD|AUD|NOK|SEK|DKK|PLN|dollars?|cents?|pence)(?![a-z])";

    private const int MaxLength = 2_000;
    private const RegexOptions Options =
        RegexOptions.IgnoreCase
        | RegexOptions.CultureInvariant
        | RegexOptions.ExplicitCapture
        | RegexOptions.IgnorePatternWhitespace;

    private const string Money = $@"( (US\s?)? ({OurMoney}|{OtherMoney}) )";
    private const string Per = @"( / | (?<![a-z]) per (?![a-z]) )";
    private const string PowerUnit = @"( [kmg]wh? | (kilo|mega|giga) watts? ([\s-]? hours?)? )";
    private const string FuelUnit = "( therm | th | gj | mmbtu | bbl | barrel | litre )";
    private const string Multiple = "( thousands? | millions? | billions? )";
    private const string ShortPeriod = "( month | mth | mo | quarter | week | wk | day | d )";
    private const string YearNumber = "( (19|20) [0-9]{2} (?![0-9]) )";

    private const string MoneyWithScale = $$"""
        ( (?<![a-z]) (?<scale>[km]) (?<money> €|£|\$ | (EUR|GBP|USD) (?![a-z]) )
        | (?<money>{{Money}}) ( \s? (?<scale> ['’]? 000s? | 1,?000s | k | mn? | bn | {{Multiple}} ) (?![a-z0-9]) )?
        | (?<![a-z]) (?<small> c | ct | p ) (?= \s* {{Per}} \s* ({{PowerUnit}}|{{FuelUnit}}) ) )
        """;

    private const string UnitOrPerUnit = $$"""
        ( (?<per>{{Per}}) \s* (de-?rated \s+)? (?<unit> {{PowerUnit}} | {{FuelUnit}} )
        | (?<![a-z]) (?<unit>{{PowerUnit}}) )
        (?![a-z0-9])
        """;

    private const string Period = $$"""
        ( ( \s* ({{Per}}|-) \s* | \s+ an? \s+ )
          ( year | yr | y | annum | a | (?<short> {{ShortPeriod}} )
          | (?<short> (half|quarter) [\s-]? hour | hh | (15|30) \s? min[a-z]* | hour | hr? | period ) )
        | \s* p\.?a\.? )
        (?![a-z])
        """;

    private const string ScaleAlone = """
        (?<![a-z0-9,.]) (?<scale> ['’]000s? | 000s | 1,?000s | (?<=(\bin|\bx|×) \s*) 1,?000 ) (?![0-9,.]?[0-9])
        """;

    // With only these around it, a currency or a unit can be about nothing but the values.
    private static readonly HashSet<string> PlainWords =
    [
        .. "a all and are as at by expressed for given in is of per quoted shown stated the".Split(' '),
        .. "amounts basis currency data figures measure numbers unit units uom value values".Split(' '),
        .. "annual annually nominal real year yearly yr us canadian australian british".Split(' '),
        .. "bid bids cost costs offer offers price prices imbalance market".Split(' '),
        .. "capacity derated quantities quantity size sizes volume volumes".Split(' '),
        .. "actual availability demand energy forecast generation load output power reserve wind".Split(' '),
        .. "half hourly ie ireland island ni northern roi sem system total".Split(' '),
    ];

    /// <summary>Each match has the groups money, small (change), scale, per, unit and short (period).</summary>
    public static IEnumerable<Match> Mentions(string text) => Mention().Matches(WithoutAsides(text));

    /// <summary>It says nothing but what values are measured in, as "All figures are kW" does.</summary>
    public static bool IsPlain(string text) =>
        text.Length <= MaxLength
        && !Aside().IsMatch(text)
        && Word().Matches(Mention().Replace(text, " ")).All(word => PlainWords.Contains(word.Value.ToLowerInvariant()));

    public static bool MentionsPercent(string text) => Percent().IsMatch(text);

    private static string WithoutAsides(string text) => Aside().Replace(text[..Math.Min(text.Length, MaxLength)], ";");

    [GeneratedRegex(
        $$"""
            {{MoneyWithScale}} (\s* {{UnitOrPerUnit}})? ({{Period}})?
            | {{UnitOrPerUnit}} ({{Period}})?
            | {{ScaleAlone}}
            | \b (?<scale>{{Multiple}}) \b
            | \b per \s+ (?<short>{{ShortPeriod}}) \b
            | \b (?<short> monthly | quarterly | weekly | daily ) \s+ (price|cost)s? \b
            """,
        Options
    )]
    private static partial Regex Mention();

    // In order: a sum, a size, an exchange rate, a choice of currency, a former unit, "per cent", and a firm's name.
    [GeneratedRegex(
        $$"""
            \p{Sc} (?! 000 | 1,?000s | {{YearNumber}} ) [0-9][0-9,.]* (\s* {{UnitOrPerUnit}} ({{Period}})?)?
            | (?<![a-z0-9/:,.'’-]) (?<!(\bin|\bx|×) \s*) (?! 000 | {{YearNumber}} )
              [0-9][0-9,.]* \s? ({{PowerUnit}}|{{Multiple}}) \b
            | {{Money}} [\s0-9.]{0,12} = [\s0-9.]{0,12} {{Money}}
            | {{Money}} \s* ({{Per}}|or) \s* {{Money}}
            | \b converted \s+ from \s+ {{Money}}? (\s* {{UnitOrPerUnit}})?
            | \b per \s cent \b
            | \b (euro|pound|sterling|dollar) \s+ (power|energy|group|holdings|renewables) \b (?! \s+ (price|cost))
            | \b (euro|pound|sterling|dollar|{{PowerUnit}}) (\s+ (?-i:\p{Lu}\p{L}*)){0,3} \s+ (ltd|limited|plc|dac) \b
            """,
        Options
    )]
    private static partial Regex Aside();

    [GeneratedRegex(@"(?<![0-9]\s?) (% | \b per\s?cent(age)? \b)", Options)]
    private static partial Regex Percent();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();
}
