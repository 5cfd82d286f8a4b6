using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Authentication;

namespace CrmAuction.Web.Access.Company;

/// <summary>Words a failed sign-in for the person and for the log, without any text that could be a secret.</summary>
internal static partial class ProviderFailures
{
    private const string Denied = "access_denied";

    public static Refusal Explain(Exception? failure, Serilog.ILogger log)
    {
        var causes = CausesOf(failure).ToList();
        var error = causes.Select(ErrorOf).FirstOrDefault(one => one is not null);
        var refusal = AsRefusal(causes, error);
        var level =
            refusal.Status >= StatusCodes.Status500InternalServerError
                ? Serilog.Events.LogEventLevel.Error
                : Serilog.Events.LogEventLevel.Information;
        log.Write(level, "Company sign-in failed with {Error} {Causes}", error, causes.Select(Describe));
        return refusal;
    }

    private static Refusal AsRefusal(List<Exception> causes, string? error)
    {
        if (error == Denied)
        {
            return Refusal.Forbidden(
                "Your company did not sign you in: you cancelled, or your account may not use this service. "
                    + "Try again, or ask your company's help desk."
            );
        }

        if (causes.Exists(cause => cause is HttpRequestException or IOException or OperationCanceledException))
        {
            return new Refusal(
                StatusCodes.Status502BadGateway,
                "Your company's sign-in is not answering. Try again in a minute. If it goes on, tell the operator."
            );
        }

        if (error is null && causes is [AuthenticationFailureException])
        {
            return new Refusal(
                StatusCodes.Status400BadRequest,
                "This sign-in has been used, took too long, or was not begun in this browser. Begin again."
            );
        }

        var what = error is null ? "gave an answer that cannot be trusted" : $"refused this service ({error})";
        return new Refusal(
            StatusCodes.Status502BadGateway,
            $"Your company's sign-in {what}. This is not your fault: tell the operator."
        );
    }

    private static IEnumerable<Exception> CausesOf(Exception? failure)
    {
        for (var cause = failure; cause is not null; cause = cause.InnerException)
        {
            yield return cause;
        }
    }

    // The handler words one error of the provider itself, and passes the others on as data.
    private static string? ErrorOf(Exception cause) =>
        cause switch
        {
            _ when cause.Data["error"] is string error => ErrorWord().IsMatch(error) ? error : "unknown_error",
            AuthenticationFailureException
                when cause.Message.StartsWith("Access was denied", StringComparison.Ordinal) => Denied,
            _ => null,
        };

    private static string Describe(Exception cause)
    {
        var detail = cause is HttpRequestException request
            ? request.StatusCode?.ToString() ?? $"{request.HttpRequestError}"
            : LibraryCode().Match(cause.Message).Value;
        return $"{cause.GetType().Name} {detail}".TrimEnd();
    }

    [GeneratedRegex(@"^[a-z_]{1,40}\z")]
    private static partial Regex ErrorWord();

    [GeneratedRegex(@"^IDX\d{5}")]
    private static partial Regex LibraryCode();
}
