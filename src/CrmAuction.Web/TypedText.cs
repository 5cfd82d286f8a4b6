using CrmAuction.Core.Input;

namespace CrmAuction.Web;

/// <summary>Checks the free text that people type.</summary>
internal static class TypedText
{
    public const int MaxLength = 1_000;

    /// <param name="what">The start of the refusal, such as "The auction's name".</param>
    public static string Name(string? typed, string what) =>
        Limits.Breach(typed, required: true) is { } breach ? throw Refusal.Invalid($"{what} {breach}") : typed!.Trim();

    public static string Reason(string typed) => Paragraph(typed, "a reason");

    /// <summary>On one line, as the audit log holds it.</summary>
    public static string Paragraph(string typed, string what)
    {
        var text = typed.ReplaceLineEndings(" ").Trim();
        if (text.Length is 0 or > MaxLength)
        {
            throw Refusal.Invalid($"Give {what} of up to {MaxLength:N0} characters. It goes into the audit log.");
        }

        return Names.Visible(text);
    }
}
