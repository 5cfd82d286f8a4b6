using System.Globalization;
using System.Text.RegularExpressions;

namespace CrmAuction.Tests.Mutations;

/// <summary>What turns up in a cell or under a key in place of the value that was meant.</summary>
internal static partial class OddValues
{
    /// <summary>At the edges of the usual ranges, so that readers accept many and the arithmetic meets them.</summary>
    private static readonly string[] Edges = Split(
        "0|0|0|1|1|-1|2|10|52|100|0.5|0.001|0.01|0.000001|0.999999|1.000001|1000|10000|99999.999|100000|1000000|"
            + "1000000000|1000000000000"
    );

    private static readonly string[] Extremes = Split(
        "-0|-0.001|-1000000|1e-9|5.7e-14|1e-28|1e-400|1e15|1e28|1e308|1e999|1e2147483648|2147483647|2147483648|"
            + "-2147483648|9223372036854775807|-9223372036854775808|79228162514264337593543950335|"
            + "-79228162514264337593543950335|79228162514264337593543950336|0.1234567890123456789012345678901234"
    );

    private static readonly string[] Dates = Split(
        "0001-01-01|0001-01-01 00:00|0001-01-01T00:00+14:00|9999-12-31|9999-12-31 23:30|9999-12-31 24:00|"
            + "9999-12-31T23:30-12:00|1899-12-30|1970-01-01|2200-12-31|2018-02-29|2020-02-29|2018-13-01|31/12/99|"
            + "01/02/2018|2018-03-25 01:30|2018-10-28 01:30|2018-10-28T01:00Z|2018-10-01 00:00:00.001|2018-10-01|"
            + "2019-09-30|24:00|25:61|Oct-18|2018-10|9999-12|43374.5|2958466|01.10.2018 00:00 - 01.10.2018 01:00"
    );

    private static readonly string[] Texts = Split(
        "|| |-|N/A|n/e|NaN|Infinity|#REF!|#DIV/0!|=A1+1|TRUE|yes|no|null|Total|EUR|GBP|UTC|CET|€|£5|$5|6%|%|(12.50)|"
            + "()|1,234|1.234,5|1 000|1e|.|+|−5|٣|５|\"|'|a\"b|a,b|a;b|a\nb|\t|\0|\u00A0|\u200B|\u202E|\uFEFF|e\u0301|"
            + "İ|ß|😀|_x0000_|_xD800_|<b>&|{0}|[red]|a.b|a\\b|dsu|autoproducer|interconnector|All wind|sep= "
    );

    private static readonly decimal[] Factors = [0, -1, 0.001m, 0.1m, 0.5m, 0.9m, 1.1m, 2, 10, 1000];

    /// <summary>Mostly of the same sort as the value that it replaces.</summary>
    public static string InPlaceOf(string value, Random random)
    {
        if (random.OneIn(4))
        {
            return Any(random);
        }

        if (decimal.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
        {
            return Number(value, random);
        }

        if (DateLike().IsMatch(value))
        {
            return random.OneIn(2) ? random.Pick(Dates) : WithOtherDigits(value, random);
        }

        return random.OneIn(2) ? random.Pick(Texts) : value.Insert(random.Next(value.Length + 1), random.Pick(Texts));
    }

    public static string Any(Random random) =>
        random.OneIn(30) ? new string('9', 5000) : random.Pick(random.Pick([Edges, Extremes, Dates, Texts, Texts]));

    /// <summary>A number, as JSON would write it.</summary>
    public static string Number(string near, Random random) =>
        random.Next(5) switch
        {
            0 => random.Pick(Extremes),
            1 or 2 => random.Pick(Edges),
            _ => Scaled(near, Factor(random)),
        };

    public static decimal Factor(Random random) => random.Pick(Factors);

    /// <returns>The value itself if it is no number of ordinary size.</returns>
    public static string Scaled(string value, decimal factor)
    {
        var isNumber = decimal.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (!isNumber || Math.Abs(number) > 1e20m)
        {
            return value;
        }

        return Math.Round(number * factor, number.Scale).ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>Changes one run of digits, wherever it stands: in a date, a name or a cell's reference.</summary>
    public static string WithOtherDigits(string text, Random random)
    {
        var runs = Digits().Matches(text);
        if (runs.Count == 0)
        {
            return text;
        }

        var run = runs[random.Next(runs.Count)];
        return text.Remove(run.Index, run.Length).Insert(run.Index, Number(run.Value, random));
    }

    private static string[] Split(string values) => values.Split('|');

    [GeneratedRegex("[0-9]+(\\.[0-9]+)?")]
    private static partial Regex Digits();

    [GeneratedRegex("[0-9][-/:][0-9]")]
    private static partial Regex DateLike();
}
