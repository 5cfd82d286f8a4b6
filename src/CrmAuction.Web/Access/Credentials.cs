using CrmAuction.Web.Api;

namespace CrmAuction.Web.Access;

/// <summary>
/// What a request shows of who is asking. The API takes only a bearer token and the pages only a cookie, so no other
/// site can act through either.
/// </summary>
internal static class Credentials
{
    public const string SessionCookie = "crm-session";

    public static bool IsApi(this HttpContext context) => context.Request.Path.StartsWithSegments(ApiRoutes.Prefix);

    /// <returns>Empty if there is none.</returns>
    public static string Token(this HttpContext context) =>
        context.IsApi() ? BearerToken(context.Request) : context.Request.Cookies[SessionCookie] ?? "";

    /// <returns>Null for a stranger.</returns>
    public static User? SignedInUser(this HttpContext context) => context.Features.Get<User>();

    public static string SignInLink(this HttpContext context, string token) =>
        $"{context.Request.Scheme}://{context.Request.Host}/sign-in/{token}";

    private static string BearerToken(HttpRequest request)
    {
        const string Scheme = "Bearer ";
        var header = request.Headers.Authorization.ToString();
        return header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) ? header[Scheme.Length..].Trim() : "";
    }
}
