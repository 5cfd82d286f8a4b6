using System.Globalization;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Times;
using CrmAuction.Web.Pages.Confirming;

namespace CrmAuction.Web.Pages;

/// <summary>Reads the fields that a form sends.</summary>
internal static class FormReading
{
    private static readonly string[] TimeFormats = ["yyyy-MM-dd'T'HH:mm", "yyyy-MM-dd'T'HH:mm:ss"];

    /// <returns>Empty if the field is missing.</returns>
    public static string Field(this HttpRequest request, string name) => request.Form[name].ToString();

    /// <summary>The form comes from a page that has shown the consequences.</summary>
    public static bool IsConfirmed(this HttpRequest request) => request.Field(ConfirmationModel.Field) == "yes";

    public static long WholeNumber(this HttpRequest request, string name) =>
        long.TryParse(request.Field(name), out var number)
            ? number
            : throw Refusal.Invalid($"The {name} must be a whole number.");

    public static T Choice<T>(this HttpRequest request, string name)
        where T : struct, Enum
    {
        var chosen = request.Field(name);
        foreach (var value in Enum.GetValues<T>())
        {
            if (value.Word() == chosen)
            {
                return value;
            }
        }

        throw Refusal.Invalid($"Choose the {name}.");
    }

    /// <returns>Null if no file was chosen.</returns>
    public static InputFile? Upload(this HttpRequest request, string name)
    {
        if (request.Form.Files[name] is not { } file)
        {
            return null;
        }

        using var bytes = new MemoryStream();
        file.CopyTo(bytes);
        var fileName = file.FileName.Split('/', '\\')[^1];
        return new InputFile(Names.Shorten(fileName), bytes.ToArray());
    }

    /// <returns>Null for an empty field.</returns>
    public static DateTimeOffset? IrishMoment(this HttpRequest request, string name)
    {
        var text = request.Field(name);
        if (text.Length == 0)
        {
            return null;
        }

        var isTime = DateTime.TryParseExact(text, TimeFormats, CultureInfo.InvariantCulture, default, out var clock);
        if (!isTime || clock.Year is < 2000 or > 9000)
        {
            throw Refusal.Invalid($"{Names.Quote(text)} is not a date and time.");
        }

        if (IrishTime.Moments(clock) is not [var moment])
        {
            throw Refusal.Invalid(
                $"The clocks change around {clock:d MMMM yyyy, HH:mm}, so it is not one moment in Irish time. "
                    + "Choose another."
            );
        }

        return moment;
    }
}
