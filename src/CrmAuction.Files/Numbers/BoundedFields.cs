using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Times;

namespace CrmAuction.Files.Numbers;

/// <summary>Readings of a field that hold it to a range or a form.</summary>
internal static class BoundedFields
{
    public static Capacity? Size(this Field field) =>
        field.Megawatts() is { } size && Holds(field, Limits.Breach(size)) ? size : null;

    public static int? Whole(this Field field, int least, int most) =>
        field.Whole() is { } value && Holds(field, Limits.Breach(value, least, most)) ? value : null;

    /// <param name="part">The part of the field that holds the time, if not all of it does.</param>
    public static WrittenTime? Time(this Field field, DateOrder order, string? part = null)
    {
        var text = field.Text() ?? "";
        var time = TimeText.Parse(part ?? text, order, field.CountsDaysFrom1904);
        if (time is null)
        {
            field.Refuse($"is {Names.Quote(text)}, but must be {TimeText.Forms}.");
        }

        return time;
    }

    /// <summary>A time of day, whose date stands in another field.</summary>
    /// <param name="part">The part of the field that holds the time, if not all of it does.</param>
    public static WrittenTime? TimeOn(this Field field, WrittenTime date, string? part = null)
    {
        var text = field.Text() ?? "";
        if (date.Clock.TimeOfDay != TimeSpan.Zero)
        {
            field.Refuse("stands beside a date that has a time of its own. Keep one.");
            return null;
        }

        if (TimeText.OnDay(date.Clock, part ?? text) is not { } time)
        {
            field.Refuse($"is {Names.Quote(text)}, but must be a time such as 17:30.");
            return null;
        }

        return time with
        {
            On = time.On ?? date.On,
        };
    }

    private static bool Holds(Field field, string? breach)
    {
        if (breach is not null)
        {
            field.Refuse(breach);
        }

        return breach is null;
    }
}
