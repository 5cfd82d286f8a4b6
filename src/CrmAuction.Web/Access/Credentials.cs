using System.Globalization;
using CrmAuction.Web.Api;

namespace CrmAuction.Web.Access;

/// <summary>Who is asking, and the token that showed it.</summary>
internal sealed record SignIn(User User, string Token, StoredToken Stored)
{
    public static ValueTask<SignIn> BindAsync(HttpContext context) =>
        ValueTask.FromResult(context.Features.Get<SignIn>() ?? throw Refusal.SignIn());
}

/// <summary>One from before company sign-in. It serves only to connect the person's company account.</summary>
internal sealed record EarlierSignIn(User User, string Token);

/// <summary>Marks a route that an <see cref="EarlierSignIn"/> may still use.</summary>
internal sealed class AllowsEarlierSignIn;

/// <summary>
/// What a request shows of who is asking. The API takes only a bearer token and the pages only a cookie, so no other
/// site can act through either.
/// </summary>
internal static class Credentials
{
    public static bool IsApi(this HttpContext context) => context.Request.Path.StartsWithSegments(ApiRoutes.Prefix);

    /// <returns>Empty for a stranger.</returns>
    public static string Token(this HttpContext context) => context.Features.Get<SignIn>()?.Token ?? "";

    /// <returns>Null for a stranger.</returns>
    public static User? SignedInUser(this HttpContext context) => context.Features.Get<SignIn>()?.User;

    /// <returns>When the token of this request expires; or null for a stranger.</returns>
    public static DateTimeOffset? SignInEnds(this HttpContext context) =>
        context.Features.Get<SignIn>()?.Stored.ExpiresAt;

    /// <returns>The auction in the address, or null.</returns>
    public static long? AuctionId(this HttpContext context) =>
        context.GetRouteValue("id") is { } id ? Convert.ToInt64(id, CultureInfo.InvariantCulture) : null;

    public static string SignInLink(this HttpContext context, string token) =>
        $"{context.Request.Scheme}://{context.Request.Host}/sign-in/{token}";

    /// <returns>Empty if there is none.</returns>
    public static string BearerToken(this HttpRequest request)
    {
        const string Scheme = "Bearer ";
        var header = request.Headers.Authorization.ToString();
        return header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) ? header[Scheme.Length..].Trim() : "";
    }
}
