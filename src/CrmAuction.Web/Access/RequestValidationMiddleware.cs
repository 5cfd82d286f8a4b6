using CrmAuction.Files;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http.Features;

namespace CrmAuction.Web.Access;

/// <summary>Holds the limit on size, and the anti-forgery token of every form.</summary>
internal sealed class RequestValidationMiddleware(RequestDelegate next, IAntiforgery antiforgery)
{
    private const int MaxBytes = 2 << 20;

    public static long BodyLimit(HttpContext context) =>
        context.SignedInUser()?.Role == Role.Operator ? InputFile.MaxBytes : MaxBytes;

    public async Task InvokeAsync(HttpContext context)
    {
        LimitSize(context);
        await RequireRoute(context);
        RequireUtf8(context.Request);
        if (!context.IsApi() && HttpMethods.IsPost(context.Request.Method) && !await IsOwnForm(context))
        {
            throw new Refusal(
                StatusCodes.Status400BadRequest,
                "This form is out of date, or did not come from this site. Nothing was changed. "
                    + "Go back, reload the page and try again."
            );
        }

        await next(context);
    }

    private static void LimitSize(HttpContext context)
    {
        var limit = BodyLimit(context);
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = limit;
        if (context.Request.ContentLength > limit)
        {
            throw new BadHttpRequestException("", StatusCodes.Status413PayloadTooLarge);
        }
    }

    private static async Task RequireRoute(HttpContext context)
    {
        var endpoint = context.GetEndpoint();
        if (endpoint is RouteEndpoint)
        {
            return;
        }

        // Routing stands in an endpoint of its own for a known path with the wrong method or content type.
        var standIn = endpoint?.RequestDelegate ?? throw Refusal.NotFound();
        await standIn(context);

        var response = context.Response;
        var message =
            response.StatusCode == StatusCodes.Status405MethodNotAllowed
                ? $"This address takes {response.Headers.Allow}, not {context.Request.Method}."
                : "This address does not take that Content-Type. Send JSON as application/json.";
        throw new Refusal(response.StatusCode, $"{message} Nothing was changed.");
    }

    private static void RequireUtf8(HttpRequest request)
    {
        if (!request.HasJsonContentType() && !request.HasFormContentType)
        {
            return;
        }

        var charset = request.GetTypedHeaders().ContentType?.Charset ?? default;
        if (charset.HasValue && !charset.Equals("utf-8", StringComparison.OrdinalIgnoreCase))
        {
            throw new Refusal(
                StatusCodes.Status415UnsupportedMediaType,
                "JSON and forms must be sent as charset=utf-8. Nothing was changed."
            );
        }
    }

    private async Task<bool> IsOwnForm(HttpContext context)
    {
        if (!context.Request.HasFormContentType)
        {
            return false;
        }

        // Read here, so that a damaged or oversized form is refused as that, and not as a forgery.
        await context.Request.ReadFormAsync(context.RequestAborted);
        return await antiforgery.IsRequestValidAsync(context);
    }
}
