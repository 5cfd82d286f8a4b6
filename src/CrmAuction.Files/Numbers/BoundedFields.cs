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

    public static WrittenTime? Time(this Field field, DateOrder order)
    {
        var text = field.Text() ?? "";
        var time = TimeText.Parse(text, order);
        if (time is null)
        {
            field.Refuse($"is {Names.Quote(text)}, but must be {TimeText.Forms}.");
        }

        return time;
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
