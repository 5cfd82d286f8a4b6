using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Access;

/// <summary>Turns every failure into a clear answer.</summary>
internal sealed class ErrorMiddleware(RequestDelegate next, ServiceOptions options)
{
    public async Task InvokeAsync(HttpContext context)
    {
        try
        {
            await next(context);
        }
        catch (Exception e) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var refusal = AsRefusal(e, context);
            if (refusal.Status >= StatusCodes.Status500InternalServerError)
            {
                options.Log.LogFailure(RequestLoggingMiddleware.RouteOf(context), e);
            }

            await context.Refuse(refusal, (e as InvalidInputException)?.Faults);
        }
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
                $"The request is larger than the limit of {RequestValidationMiddleware.BodyLimit(context) >> 20} MB. "
                    + "Nothing was changed."
            ),
            BadHttpRequestException bad => new(
                bad.StatusCode,
                $"The request is not understood. {(bad.InnerException as JsonException)?.Message ?? bad.Message}"
            ),
            InvalidDataException or IOException => new(
                StatusCodes.Status400BadRequest,
                "The form is damaged, or has too many fields. Nothing was changed."
            ),
            StorageException storage => AsRefusal(storage, context.Request),
            _ => new(
                StatusCodes.Status500InternalServerError,
                "The service failed, and this is not your fault. Tell the operator."
            ),
        };

    private static Refusal AsRefusal(StorageException e, HttpRequest request)
    {
        var status =
            e.Fault == StorageFault.Full
                ? StatusCodes.Status507InsufficientStorage
                : StatusCodes.Status503ServiceUnavailable;
        var outcome = (e.IsWrite, request.OnlyReads()) switch
        {
            (true, false) => "The service could not store this, so it was NOT received and there is no receipt.",
            (true, true) => "The service could not record this request, and so cannot answer it.",
            (false, true) => "The service could not read its data.",
            (false, false) => "The service could not read its data. Once it can, check whether your change was made.",
        };
        return new(status, $"{outcome} Tell the operator that {e.Fault.Cause}.");
    }
}
