using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Access.Company;

/// <summary>Whether people sign in at an OpenID Connect provider, and what follows from that.</summary>
internal sealed class CompanySignIn(IConfiguration configuration)
{
    public const string Path = "/company-sign-in";
    public const string CallbackPath = $"{Path}/callback";

    private readonly Lazy<CompanySettings?> settings = new(() => CompanySettings.Read(configuration));

    /// <summary>Null if people sign in by links alone.</summary>
    public CompanySettings? Settings => settings.Value;

    public bool IsOn => Settings is not null;

    public static Refusal NotSignedIn() =>
        new(
            StatusCodes.Status401Unauthorized,
            "You are not signed in, or your sign-in has expired or been revoked. "
                + "Sign in with your company account on the start page. API tokens are made on your account page."
        );

    /// <summary>It needs no link or token to come back.</summary>
    public bool Knows(User user) => IsOn && user.Identity is not null;

    /// <summary>It signed in before company sign-in was switched on, and has not done so since.</summary>
    public bool MustConnect(User user) => IsOn && user is { Identity: null, FirstSeenAt: not null };

    /// <returns>When the person can no longer get in; or null if that is so already.</returns>
    public DateTimeOffset? WayInEnds(Sql db, User user) =>
        Knows(user) ? DateTimeOffset.MaxValue : Tokens.LastExpiry(db, user);

    /// <returns>The only address that may use an invitation; or null if none was typed.</returns>
    public string? ExpectedEmail(string? typed)
    {
        if (string.IsNullOrWhiteSpace(typed))
        {
            return null;
        }

        if (!IsOn)
        {
            throw Refusal.Invalid("Only company sign-in can keep an invitation to one address. Leave the email out.");
        }

        return EmailAddress.Breach(typed) is { } breach ? throw Refusal.Invalid($"The email {breach}") : typed.Trim();
    }
}
