using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Health;

/// <summary>Whether the service could take an offer and close a gate now. Anyone may ask.</summary>
internal sealed class HealthCheck(Database database, Availability availability, IEnumerable<IHostedService> services)
{
    public static IResult Answer(HealthCheck health) =>
        health.Problem() is { } problem
            ? Results.Text($"not ok: {problem}", statusCode: StatusCodes.Status503ServiceUnavailable)
            : Results.Text("ok");

    /// <summary>An exception's message may quote an offer, so only its kind is given.</summary>
    /// <returns>Null if none has failed.</returns>
    public string? BackgroundFailure() =>
        services.OfType<BackgroundService>().FirstOrDefault(service => service.ExecuteTask?.IsFaulted == true)
            is { ExecuteTask.Exception.InnerException: { } failure } failed
            ? $"the background service {failed.GetType().Name} ended with {failure.GetType().Name}"
            : null;

    private string? Problem() =>
        database.Fault()?.Cause
        ?? BackgroundFailure()
        ?? (availability.IsStalled ? "the heartbeat has stopped, so the disk may be hanging" : null);
}
