using CrmAuction.Core.Input;
using CrmAuction.Files.Results;
using CrmAuction.Web.Pages;
using CrmAuction.Web.Pages.Errors;
using Microsoft.AspNetCore.WebUtilities;

namespace CrmAuction.Web.Access;

/// <summary>Writes a refusal: as an RFC 9457 problem for the API, and otherwise as a page.</summary>
internal static class RefusalResponses
{
    public static Task Refuse(this HttpContext context, Refusal refusal, IReadOnlyList<Fault>? faults = null)
    {
        if (refusal.Status == StatusCodes.Status429TooManyRequests)
        {
            context.Response.Headers.RetryAfter = "1";
        }

        if (refusal.Status == StatusCodes.Status401Unauthorized)
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
        }

        var answer = context.IsApi()
            ? Problem(refusal, faults)
            : new PageResult<RefusalPage>(new RefusalModel(refusal, faults ?? []), refusal.Status);
        return answer.ExecuteAsync(context);
    }

    private static IResult Problem(Refusal refusal, IReadOnlyList<Fault>? faults)
    {
        Dictionary<string, object?> extensions = [];
        if (faults is not null)
        {
            extensions["faults"] = faults.Select(FaultRow.Of);
        }

        if (refusal.Changes is not null)
        {
            extensions["changes"] = refusal.Changes;
        }

        return Results.Problem(
            detail: refusal.Message,
            statusCode: refusal.Status,
            title: ReasonPhrases.GetReasonPhrase(refusal.Status),
            extensions: extensions
        );
    }
}
