using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;

namespace CrmAuction.Files.Times;

/// <summary>The names by which files give their clock: UTC, CET/CEST, GMT+1, +01:00, Europe/Dublin.</summary>
internal static partial class ClockNames
{
    private const int MaxLength = 200;
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private static readonly WallClock Eastern = new(
        "Eastern European time",
        DateTimeZoneProviders.Tzdb["Europe/Athens"]
    );

    private static readonly WallClock Gmt = WallClock.Utc with { Name = "GMT", Rival = WallClock.Irish };
    private static readonly WallClock Bst = Ahead(1) with { Name = "BST", Rival = WallClock.Irish };
    private static readonly WallClock Ist = Ahead(1) with { Name = "IST", Rival = WallClock.Irish };

    public static WallClock Cet { get; } = WallClock.Central with { Name = "CET", Rival = Ahead(1) };

    public static WallClock Cest { get; } = Ahead(2) with { Name = "CEST", Rival = WallClock.Central };

    private static Dictionary<string, WallClock> ByName { get; } =
        new(StringComparer.OrdinalIgnoreCase)
        {
            ["Z"] = WallClock.Utc,
            ["UTC"] = WallClock.Utc,
            ["GMT"] = Gmt,
            ["BST"] = Bst,
            ["IST"] = Ist,
            ["WET"] = WallClock.Irish with { Name = "WET", Rival = WallClock.Utc },
            ["WEST"] = Ahead(1) with { Name = "WEST", Rival = WallClock.Irish },
            ["CET"] = Cet,
            ["CEST"] = Cest,
            ["EET"] = Eastern with { Name = "EET", Rival = Ahead(2) },
            ["EEST"] = Ahead(3) with { Name = "EEST", Rival = Eastern },
            ["GMT/BST"] = WallClock.Irish,
            ["GMT/IST"] = WallClock.Irish,
            ["WET/WEST"] = WallClock.Irish,
            ["CET/CEST"] = WallClock.Central,
            ["EET/EEST"] = Eastern,
            ["Irish"] = WallClock.Irish,
            ["local"] = WallClock.Irish,
            ["Central European"] = WallClock.Central,
            ["Coordinated Universal"] = WallClock.Utc,
            ["Universal"] = WallClock.Utc,
            ["Zulu"] = WallClock.Utc,
            ["Greenwich Mean"] = Gmt,
            ["British Summer"] = Bst,
            ["Irish Summer"] = Ist,
            ["Irish Standard"] = Ist,
        };

    /// <returns>Null unless the whole text names a clock.</returns>
    public static WallClock? Parse(string text)
    {
        if (text.Length > MaxLength)
        {
            return null;
        }

        if (ByName.TryGetValue(text, out var named))
        {
            return named;
        }

        if (OffsetShape().Match(text) is { Success: true } offset)
        {
            return WallClock.AheadBy(OffsetIn(offset));
        }

        if (Pair().Match(text) is { Success: true } pair)
        {
            return ByName.GetValueOrDefault($"{pair.Groups["winter"]}/{pair.Groups["summer"]}");
        }

        var zone = text.Contains('/', StringComparison.Ordinal) ? DateTimeZoneProviders.Tzdb.GetZoneOrNull(text) : null;
        return zone is null ? null : new WallClock(zone.Id, zone);
    }

    /// <summary>For a cell in any column, where "West" or "+1" is more likely to be something else.</summary>
    public static WallClock? Unmistakable(string text) =>
        text.Length <= MaxLength && UnmistakableStart().IsMatch(text) ? Parse(text) : null;

    public static bool IsMentioned(string text) => Mention().IsMatch(text);

    /// <summary>The one clock that a header or a title names, and its other words.</summary>
    /// <returns>The text whole if it names none, or several that differ.</returns>
    public static (WallClock? Clock, string Others) In(string text)
    {
        if (text.Length > MaxLength)
        {
            return (null, text);
        }

        var named = Mention().Matches(text).Select(mention => Parse(mention.Value)).Distinct().ToList();
        return named is [{ } clock] ? (clock, Mention().Replace(text, " ")) : (null, text);
    }

    private static WallClock Ahead(int hours) => WallClock.AheadBy(TimeSpan.FromHours(hours));

    private static TimeSpan OffsetIn(Match offset)
    {
        var hours = int.Parse(offset.Groups["hours"].ValueSpan, CultureInfo.InvariantCulture);
        var minutes = int.Parse($"0{offset.Groups["minutes"]}", CultureInfo.InvariantCulture);
        var size = new TimeSpan(hours, minutes, 0);
        return offset.Groups["sign"].Value == "+" ? size : -size;
    }

    [GeneratedRegex(
        @"^((UTC|GMT)\s*)?(?<sign>[-+\u2212])\s*(?<hours>0?[0-9]|1[0-3])(:?(?<minutes>[0-5][0-9]))?\z",
        Options
    )]
    private static partial Regex OffsetShape();

    [GeneratedRegex(@"^(?<winter>[a-z]{3})[\s/_-]+(?<summer>[a-z]{3,4})\z", Options)]
    private static partial Regex Pair();

    [GeneratedRegex("^(UTC|GMT|[BI]ST|[CE]ES?T|WET.|[-+][0-9]{2}:|[a-z]+/)", Options)]
    private static partial Regex UnmistakableStart();

    // A name may be joined to the word before it by a change of case, as in "StartTimeUTC".
    [GeneratedRegex(
        """
            ((?<![a-z]) | (?-i:(?<=[a-z])(?=[A-Z])))
            ( (UTC|GMT) \s* [-+\u2212] \s* [0-9]{1,2} (:?[0-9]{2})?
            | (?<![0-9]) [-+] [0-9]{2} : [0-9]{2}
            | (GMT|[WCE]ET) [\s/_-]+ ([BI]ST|[WCE]EST)
            | (Europe|Etc|America|Asia|Australia) / [a-z_]+
            | UTC | GMT | [BI]ST | [CE]ES?T | (?-i:WET) | Central\x20European
            | ((Coordinated\x20)? Universal | Greenwich\x20Mean | British\x20Summer | Irish\x20(Summer|Standard))
              (?=\x20time)
            | Zulu
            | (Irish|local) (?=[\s_]*(time|clock|\)|\]|\z)) )
            (?!(?-i:[a-z]))
            """,
        Options | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Mention();
}
