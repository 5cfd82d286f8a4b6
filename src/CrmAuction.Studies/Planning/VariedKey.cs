using System.Globalization;
using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;

namespace CrmAuction.Studies.Planning;

/// <summary>A key of the auction and the values that a study gives it.</summary>
/// <param name="Label">
/// The value at an index: a decimal, or text. A range is never listed, as it may be very long.
/// </param>
internal sealed record VariedKey(string Key, long Count, Func<long, object> Label)
{
    /// <returns>Null if it was refused.</returns>
    public static VariedKey? Parse(string text, Place place, Findings findings)
    {
        var (key, values) = Setting.Split(text) ?? ("", "");
        if (values.Trim().Length == 0)
        {
            findings.Refuse(place, $"{Names.Quote(text)} must be KEY=A,B,C or KEY=FROM:TO:STEP.");
            return null;
        }

        if (values.TrimStart() is ['[' or '{', ..])
        {
            findings.Refuse(
                place,
                $"{Names.Shorten(key)} takes a list or an object, "
                    + "so give each of its values a scenario in a study file."
            );
            return null;
        }

        if (!values.Contains(':', StringComparison.Ordinal))
        {
            var list = values.Split(',', StringSplitOptions.TrimEntries);
            if (FaultOf(list) is { } fault)
            {
                findings.Refuse(place, $"{Names.Quote(text)} {fault}");
                return null;
            }

            return OfList(key, list);
        }

        var range = OfRange(key, values.Split(':'));
        if (range is null)
        {
            findings.Refuse(
                place,
                $"{Names.Quote(text)} must be KEY=FROM:TO:STEP, "
                    + "with three numbers and a step that leads from the first to the second."
            );
        }

        return range;
    }

    public JsonItem SettingAt(long index)
    {
        var value = Convert.ToString(Label(index), CultureInfo.InvariantCulture) ?? "";
        return new JsonItem(Key, JsonValueKind.String, value, [], new Place($"--vary {Names.Shorten(Key)}"));
    }

    private static string? FaultOf(string[] list)
    {
        if (list.Contains(""))
        {
            return "has an empty value.";
        }

        var counts = list.CountBy(value => value);
        var repeated = counts.FirstOrDefault(count => count.Value > 1).Key;
        if (repeated is null)
        {
            return null;
        }

        return $"has {Names.Quote(repeated)} twice. "
            + "Commas separate the values, so write numbers with a decimal point and no thousands separator.";
    }

    private static VariedKey OfList(string key, string[] list)
    {
        var isText = ParametersFile.Keys.Find(key)?.Name is "lot_seed" or "name";
        return new VariedKey(key, list.Length, i => isText ? list[i] : NumberOrText(list[i]));
    }

    /// <returns>Null unless the parts are three numbers, and the step leads from the first to the second.</returns>
    private static VariedKey? OfRange(string key, string[] parts)
    {
        if (Array.ConvertAll(parts, Number) is not [{ } from, { } to, { } step])
        {
            return null;
        }

        var leadsAway = Math.Sign(to - from) == -Math.Sign(step);
        if (step == 0 || leadsAway)
        {
            return null;
        }

        var count = Math.Floor((to - from) / step) + 1;
        return new VariedKey(key, (long)Math.Min(count, int.MaxValue), i => Exact.Trim(from + (i * step)));
    }

    private static object NumberOrText(string text) => Number(text) is { } number ? number : text;

    private static decimal? Number(string text)
    {
        if (!decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        return Math.Abs(number) < 1e12m && number.Scale <= 15 ? number : null;
    }
}
