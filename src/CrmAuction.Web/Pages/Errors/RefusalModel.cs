using CrmAuction.Core.Input;

namespace CrmAuction.Web.Pages.Errors;

internal sealed record RefusalModel(Refusal Refusal, IReadOnlyList<Fault> Faults)
{
    public string Title =>
        Refusal.Status switch
        {
            StatusCodes.Status401Unauthorized => "Sign in first",
            StatusCodes.Status403Forbidden => "No access",
            StatusCodes.Status404NotFound => "Not found",
            StatusCodes.Status409Conflict => "Not at this stage",
            StatusCodes.Status410Gone => "Cancelled",
            StatusCodes.Status429TooManyRequests => "Too many requests",
            >= StatusCodes.Status500InternalServerError => "The service failed",
            _ => "Refused",
        };
}
