using System.Security.Claims;
using System.Text.Json;
using CrmAuction.Core.Input;

namespace CrmAuction.Web.Access.Company;

/// <summary>What the provider says of an account in one place: in the ID token, or as its user information.</summary>
/// <param name="IsVerified">Null if it does not say whether it has verified the address.</param>
internal sealed record IdentityClaims(string? Email, bool? IsVerified, string? Name)
{
    public static IdentityClaims Of(ClaimsPrincipal idToken) => Of(idToken.FindFirstValue);

    public static IdentityClaims Of(JsonElement userInformation) =>
        Of(key => userInformation.TryGetProperty(key, out var value) ? value.ToString() : null);

    /// <summary>An address is verified only by the place that gave it, and not if any place denies it.</summary>
    public static Identity Identify(string issuer, string subject, List<IdentityClaims> said, bool trustEmail)
    {
        var isDenied = said.Exists(claims => claims.IsVerified == false);
        var verified = said.Find(claims => claims.Email is not null && (claims.IsVerified ?? trustEmail));
        var name = said.Find(claims => claims.Name is not null)?.Name;
        return new Identity(issuer, subject, isDenied ? null : verified?.Email, name);
    }

    private static IdentityClaims Of(Func<string, string?> claim)
    {
        var email = Filled("email");
        var verified = Filled("email_verified");
        var name = Filled("name");
        return new IdentityClaims(
            email is not null && EmailAddress.Breach(email) is null ? email : null,
            verified?.Equals("true", StringComparison.OrdinalIgnoreCase),
            name is null ? null : Names.Shorten(name)
        );

        string? Filled(string key) => claim(key)?.Trim() is { Length: > 0 } text ? text : null;
    }
}
