using System.Globalization;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Times;
using CrmAuction.Reports.Pages;
using Microsoft.AspNetCore.Antiforgery;

namespace CrmAuction.Web.Pages;

/// <summary>Writes forms, and reads what they send.</summary>
internal static class Forms
{
    public static Html Form(this HttpContext context, string action, Html fields, string look = "row")
    {
        var tokens = context.RequestServices.GetRequiredService<IAntiforgery>().GetAndStoreTokens(context);
        return $"""
            <form class="{look}" method="post" action="{action}" enctype="multipart/form-data"><input type="hidden" name="{tokens.FormFieldName}" value="{tokens.RequestToken}">{fields}</form>

            """;
    }

    public static Html Input(
        string label,
        string name,
        string type = "text",
        string? value = null,
        bool required = true
    ) =>
        $"<label>{label}<input type=\"{type}\" name=\"{name}\"{Html.If(value is not null, $" value=\"{value}\"")}{Html.If(required, $" required")}></label>";

    public static Html Select(
        string label,
        string name,
        IEnumerable<(string Value, string Text)> options,
        string? chosen = null
    ) => $"<label>{label}<select name=\"{name}\">{Options(options, chosen)}</select></label>";

    public static Html Options(IEnumerable<(string Value, string Text)> options, string? chosen) =>
        Html.Each(options, option =>
            $"<option value=\"{option.Value}\"{Html.If(option.Value == chosen, $" selected")}>{option.Text}</option>"
        );

    public static Html Button(string text, string? action = null, bool quiet = false) =>
        $"<button{Html.If(action is not null, $" name=\"action\" value=\"{action}\"")}{Html.If(quiet, $" class=\"quiet\"")}>{text}</button>";

    public static string Field(this HttpContext context, string name) => $"{context.Request.Form[name]}";

    public static T Choice<T>(this HttpContext context, string name)
        where T : struct, Enum =>
        Enum.GetValues<T>().Cast<T?>().FirstOrDefault(value => value?.Word() == context.Field(name))
        ?? throw Refusal.Invalid($"Choose the {name}.");

    public static InputFile? Upload(this HttpContext context, string name)
    {
        if (context.Request.Form.Files[name] is not { } file)
        {
            return null;
        }

        using var bytes = new MemoryStream();
        file.CopyTo(bytes);
        return new InputFile(Names.Shorten(file.FileName.Split('/', '\\')[^1]), bytes.ToArray());
    }

    /// <returns>Null for an empty field.</returns>
    public static DateTimeOffset? IrishMoment(this HttpContext context, string name)
    {
        if (context.Field(name) is not { Length: > 0 } text)
        {
            return null;
        }

        return !DateTime.TryParseExact(
                text,
                ["yyyy-MM-dd'T'HH:mm", "yyyy-MM-dd'T'HH:mm:ss"],
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var clock
            ) || clock.Year is < 2000 or > 9000
                ? throw Refusal.Invalid($"{Names.Quote(text)} is not a date and time.")
            : IrishTime.Moments(clock) is [var moment] ? moment
            : throw Refusal.Invalid(
                $"The clocks change around {clock:d MMMM yyyy, HH:mm}, so it is not one moment in Irish time. Choose another."
            );
    }

    public static string? InField(this DateTimeOffset? moment) =>
        moment is { } known ? $"{IrishTime.Of(known):yyyy-MM-dd'T'HH:mm}" : null;
}
