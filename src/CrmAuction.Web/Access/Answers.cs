using CrmAuction.Core.Input;
using CrmAuction.Files.Results;
using CrmAuction.Web.Pages;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Access;

/// <summary>Gives every answer its safety headers, turns every failure into a clear answer, and logs neither offers nor tokens.</summary>
internal static class Answers
{
    public static async Task Guard(HttpContext context, RequestDelegate next)
    {
        var log = context.RequestServices.GetRequiredService<ServiceOptions>().Log;
        var route = (context.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText ?? "no route";
        context.Response.OnStarting(() =>
        {
            var headers = context.Response.Headers;
            headers.ContentSecurityPolicy =
                "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
            (headers.XContentTypeOptions, headers["Referrer-Policy"], headers.CacheControl) = (
                "nosniff",
                "no-referrer",
                "no-store"
            );
            headers.StrictTransportSecurity = context.Request.IsHttps
                ? "max-age=31536000"
                : headers.StrictTransportSecurity;
            return Task.CompletedTask;
        });
        try
        {
            await next(context);
        }
        catch (Exception e) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var refusal = AsRefusal(e, context);
            if (refusal.Status >= StatusCodes.Status500InternalServerError)
            {
                Failed(log, route, e);
            }

            await Refuse(context, refusal, (e as InvalidInputException)?.Faults);
        }

        // The route's pattern is logged, not the path, which may hold a sign-in token.
        log.Information(
            "{Method} {Route} by user {User}: {Status}",
            context.Request.Method,
            route,
            context.Features.Get<User>()?.Id,
            context.Response.StatusCode
        );
    }

    /// <summary>An exception's message may quote an offer, so only its kind and place are logged.</summary>
    public static void Failed(Serilog.ILogger log, string what, Exception e) =>
        log.Error(
            "{What} failed with {Kind} {Code} {Trace}",
            what,
            e.GetType().Name,
            (e as SqliteException)?.SqliteExtendedErrorCode,
            e.StackTrace
        );

    public static Task Refuse(HttpContext context, Refusal refusal, IReadOnlyList<Fault>? faults = null)
    {
        var headers = context.Response.Headers;
        headers.RetryAfter = refusal.Status == StatusCodes.Status429TooManyRequests ? "1" : headers.RetryAfter;
        headers.WWWAuthenticate =
            refusal.Status == StatusCodes.Status401Unauthorized ? "Bearer" : headers.WWWAuthenticate;
        var title = ReasonPhrases.GetReasonPhrase(refusal.Status);
        var answer = context.IsApi()
            ? Results.Problem(
                refusal.Message,
                null,
                refusal.Status,
                title,
                extensions: faults is null
                    ? null
                    : new Dictionary<string, object?> { ["faults"] = faults.Select(FaultRow.Of) }
            )
            : Layout.Refused(context, refusal, faults ?? []);
        return answer.ExecuteAsync(context);
    }

    private static Refusal AsRefusal(Exception e, HttpContext context) =>
        e switch
        {
            Refusal refusal => refusal,
            InvalidInputException input => Refusal.Invalid(
                $"Refused, with {Words.Count(input.Faults.Count, "fault")}. Nothing was changed."
            ),
            BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => new(
                StatusCodes.Status413PayloadTooLarge,
                $"The request is larger than the limit of {context.BodyLimit() >> 20} MB. Nothing was changed."
            ),
            BadHttpRequestException bad => new(
                bad.StatusCode,
                $"The request is not understood. {(bad.InnerException as System.Text.Json.JsonException)?.Message ?? bad.Message}"
            ),
            InvalidDataException or IOException => new(
                StatusCodes.Status400BadRequest,
                "The form is damaged, or has too many fields. Nothing was changed."
            ),
            SqliteException => new(
                StatusCodes.Status507InsufficientStorage,
                "The service could not store this, so it was NOT received and there is no receipt. Its disk may be full: tell the operator."
            ),
            _ => new(
                StatusCodes.Status500InternalServerError,
                "The service failed, and this is not your fault. Tell the operator."
            ),
        };
}
