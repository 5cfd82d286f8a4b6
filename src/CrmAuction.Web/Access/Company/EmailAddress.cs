using System.Net.Mail;
using CrmAuction.Core.Input;

namespace CrmAuction.Web.Access.Company;

internal static class EmailAddress
{
    /// <returns>What is wrong, as the end of a sentence; or null.</returns>
    public static string? Breach(string typed)
    {
        var isBare = MailAddress.TryCreate(typed, out var parsed) && parsed.Address == typed.Trim();
        return Limits.Breach(typed, required: true)
            ?? (isBare ? null : $"{Names.Quote(typed)} must be one address alone, such as desk@example.com.");
    }

    /// <summary>Only the letters A to Z match across case, as other alphabets have look-alikes of them.</summary>
    public static bool AreSame(string one, string? other) =>
        one == other || (other is not null && System.Text.Ascii.EqualsIgnoreCase(one, other));
}
