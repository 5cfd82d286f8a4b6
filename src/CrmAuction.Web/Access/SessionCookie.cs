using System.Text;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Access;

/// <summary>
/// Browsers share cookies among a host's ports, so each service names its own after its data folder. They are Lax, as a
/// Strict cookie is left out when a link is followed from webmail. Every form has a token, and no GET changes anything
/// but the return from company sign-in, which has a token of its own.
/// </summary>
internal sealed class SessionCookie(ServiceOptions options)
{
    private const string Stem = "crm-session";
    private const string SignedOut = "none";
    private const int MaxOthersTried = 8;

    private readonly string name = NameFor(Stem, options);

    public static string NameFor(string stem, ServiceOptions options)
    {
        var folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(options.Data));
        return $"{stem}-{AuditLog.Sha256(Encoding.UTF8.GetBytes(folder))[..8]}";
    }

    /// <summary>
    /// The tokens to try. Without its own cookie the service tries the others, since a sign-in must outlast a restore
    /// into another folder, and the first release used the bare stem.
    /// </summary>
    public IEnumerable<string> Candidates(HttpRequest request)
    {
        if (request.Cookies[name] is { } own)
        {
            return [own];
        }

        var others = request.Cookies.Where(cookie => cookie.Key.StartsWith(Stem, StringComparison.Ordinal));
        return others.Select(cookie => cookie.Value).Take(MaxOthersTried);
    }

    public void Set(HttpContext context, string token)
    {
        var cookie = new CookieOptions
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = context.Request.IsHttps,
            MaxAge = Tokens.Life(TokenKind.Session),
        };
        context.Response.Cookies.Append(name, token, cookie);
    }

    /// <summary>The cookie stays, so that an older one does not take its place.</summary>
    public void Clear(HttpContext context) => Set(context, SignedOut);
}
