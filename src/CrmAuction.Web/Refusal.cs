using System.Diagnostics.CodeAnalysis;

namespace CrmAuction.Web;

/// <summary>A request that the service turns down, in words for its user.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;

    /// <summary>For a submission from an out-of-date view: what was changed since, a line for each unit.</summary>
    public IReadOnlyList<string>? Changes { get; init; }

    /// <summary>Refuses what is allowed, but not at this stage of the auction.</summary>
    public static void Unless([DoesNotReturnIf(false)] bool condition, string message)
    {
        if (!condition)
        {
            throw NotNow(message);
        }
    }

    public static Refusal SignIn() =>
        new(
            StatusCodes.Status401Unauthorized,
            "You are not signed in, or your sign-in has expired or been revoked. "
                + "Use your sign-in link, or ask the operator for a new one."
        );

    public static Refusal Forbidden(string message) => new(StatusCodes.Status403Forbidden, message);

    public static Refusal NotFound() =>
        new(StatusCodes.Status404NotFound, "There is nothing here, or nothing that you may see.");

    /// <summary>Allowed, but not at this stage of the auction.</summary>
    public static Refusal NotNow(string message) => new(StatusCodes.Status409Conflict, message);

    public static Refusal Invalid(string message) => new(StatusCodes.Status422UnprocessableEntity, message);

    public static Refusal Busy(string message) => new(StatusCodes.Status429TooManyRequests, message);
}
