namespace CrmAuction.Web.Access;

/// <summary>Logs a line for each request, with neither offers nor tokens.</summary>
internal sealed class RequestLoggingMiddleware(RequestDelegate next, ServiceOptions options)
{
    /// <summary>The route's pattern is logged, not the path, which may hold a sign-in token.</summary>
    public static string RouteOf(HttpContext context) =>
        (context.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText ?? "no route";

    public async Task InvokeAsync(HttpContext context)
    {
        await next(context);
        options.Log.Information(
            "{Method} {Route} by user {User}: {Status}",
            context.Request.Method,
            RouteOf(context),
            context.SignedInUser()?.Id,
            context.Response.StatusCode
        );
    }
}
