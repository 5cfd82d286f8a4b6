using System.Globalization;
using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;

namespace CrmAuction.Studies.Planning;

/// <summary>A key of the auction and the values that a study gives it.</summary>
/// <param name="Label">The value at an index: a decimal, or text. A range is never listed, as it may be very long.</param>
internal sealed record VariedKey(string Key, long Count, Func<long, object> Label)
{
    /// <returns>Null if it was refused.</returns>
    public static VariedKey? Parse(string text, Place place, Findings findings)
    {
        if (Setting.Split(text) is not var (key, values) || values.Trim().Length == 0)
        {
            return Refuse($"{Names.Quote(text)} must be KEY=A,B,C or KEY=FROM:TO:STEP.");
        }

        if (values.TrimStart() is ['[' or '{', ..])
        {
            return Refuse(
                $"{Names.Shorten(key)} takes a list or an object, so give each of its values a scenario in a study file."
            );
        }

        var isText = ParametersFile.Keys.Find(key)?.Name is "lot_seed" or "name";
        var parts = values.Split(':');
        if (parts.Length == 1)
        {
            var list = values.Split(',', StringSplitOptions.TrimEntries);
            return list.Contains("") ? Refuse($"{Names.Quote(text)} has an empty value.")
                : list.CountBy(value => value).FirstOrDefault(value => value.Value > 1).Key is { } twice
                    ? Refuse(
                        $"{Names.Quote(text)} has {Names.Quote(twice)} twice. Commas part the values, so write numbers with a decimal point and no thousands separator."
                    )
                : new(key, list.Length, i => !isText && Number(list[i]) is { } number ? number : list[i]);
        }

        if (
            Array.ConvertAll(parts, Number) is not [{ } from, { } to, { } step]
            || step == 0
            || Math.Sign(to - from) == -Math.Sign(step)
        )
        {
            return Refuse(
                $"{Names.Quote(text)} must be KEY=FROM:TO:STEP, with three numbers and a step that leads from the first to the second."
            );
        }

        return new(key, (long)Math.Min(Math.Floor((to - from) / step) + 1, int.MaxValue), i =>
            Exact.Trim(from + (i * step))
        );

        VariedKey? Refuse(string message)
        {
            findings.Refuse(place, message);
            return null;
        }
    }

    public JsonItem SettingAt(long index) =>
        new(
            Key,
            JsonValueKind.String,
            Convert.ToString(Label(index), CultureInfo.InvariantCulture) ?? "",
            [],
            new Place($"--vary {Names.Shorten(Key)}")
        );

    private static decimal? Number(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) < 1e12m
        && number.Scale <= 15
            ? number
            : null;
}
