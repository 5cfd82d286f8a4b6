using System.Security.Claims;
using CrmAuction.Files;
using CrmAuction.Web.Api;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http.Features;

namespace CrmAuction.Web.Access;

/// <summary>Finds who is asking. The API takes only a bearer token and the pages only a cookie, so no other site can act through either.</summary>
internal static class Identity
{
    public const string Cookie = "crm-session";
    private const int MostBytes = 2 << 20;

    public static bool IsApi(this HttpContext context) => context.Request.Path.StartsWithSegments(ApiRoutes.Prefix);

    public static string Token(this HttpContext context) =>
        !context.IsApi() ? context.Request.Cookies[Cookie] ?? ""
        : $"{context.Request.Headers.Authorization}".Split(' ', 2) is [var scheme, var token]
        && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
            ? token.Trim()
        : "";

    public static long BodyLimit(this HttpContext context) =>
        context.Features.Get<User>()?.Role == Role.Operator ? InputFile.MostBytes : MostBytes;

    public static Task Attach(HttpContext context, RequestDelegate next)
    {
        if (
            context.Token() is { Length: > 0 } token
            && context
                .RequestServices.GetRequiredService<Accounts>()
                .Find(token, context.IsApi() ? TokenKind.Api : TokenKind.Session)
                is { } user
        )
        {
            context.Features.Set(user);
            context.User = new ClaimsPrincipal(
                new ClaimsIdentity([new Claim(ClaimTypes.NameIdentifier, $"{user.Id}")], "token")
            );
        }

        return next(context);
    }

    /// <summary>Holds the limit on size, and the anti-forgery token of every form.</summary>
    public static async Task CheckRequest(HttpContext context, RequestDelegate next)
    {
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = context.BodyLimit();
        if (context.Request.ContentLength > context.BodyLimit())
        {
            throw new BadHttpRequestException("", StatusCodes.Status413PayloadTooLarge);
        }

        if (context.GetEndpoint() is not RouteEndpoint)
        {
            // Routing stands in an endpoint of its own for a known path with the wrong method or content type.
            await (context.GetEndpoint()?.RequestDelegate ?? throw Refusal.NotFound())(context);
            throw new Refusal(
                context.Response.StatusCode,
                context.Response.StatusCode == StatusCodes.Status405MethodNotAllowed
                    ? $"This address takes {context.Response.Headers.Allow}, not {context.Request.Method}. Nothing was changed."
                    : "This address does not take that Content-Type. Send JSON as application/json. Nothing was changed."
            );
        }

        if (
            (context.Request.HasJsonContentType() || context.Request.HasFormContentType)
            && context.Request.GetTypedHeaders().ContentType?.Charset is { HasValue: true } charset
            && !charset.Equals("utf-8", StringComparison.OrdinalIgnoreCase)
        )
        {
            throw new Refusal(
                StatusCodes.Status415UnsupportedMediaType,
                "JSON and forms must be sent as charset=utf-8. Nothing was changed."
            );
        }

        if (!context.IsApi() && HttpMethods.IsPost(context.Request.Method))
        {
            _ = context.Request.HasFormContentType ? await context.Request.ReadFormAsync(context.RequestAborted) : null;
            if (
                !context.Request.HasFormContentType
                || !await context.RequestServices.GetRequiredService<IAntiforgery>().IsRequestValidAsync(context)
            )
            {
                throw new Refusal(
                    StatusCodes.Status400BadRequest,
                    "This form is out of date, or did not come from this site. Nothing was changed. Go back, reload the page and try again."
                );
            }
        }

        await next(context);
    }
}
