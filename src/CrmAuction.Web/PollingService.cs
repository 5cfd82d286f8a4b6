using CrmAuction.Web.Access;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web;

/// <summary>
/// Work that the service does by itself, on a thread of its own, from what the database says. So a restart loses none.
/// </summary>
internal abstract class PollingService(ServiceOptions options) : BackgroundService
{
    /// <summary>After the database has failed. A full disk may be freed.</summary>
    protected static readonly TimeSpan PauseAfterFailure = TimeSpan.FromSeconds(5);

    private static readonly TimeSpan UsualPause = TimeSpan.FromMilliseconds(100);

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.Factory.StartNew(
            () => PollUntil(stoppingToken),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    protected abstract void Poll(CancellationToken stop);

    private void PollUntil(CancellationToken stop)
    {
        var pause = TimeSpan.Zero;
        while (!stop.WaitHandle.WaitOne(pause))
        {
            try
            {
                Poll(stop);
                pause = UsualPause;
            }
            catch (SqliteException e)
            {
                options.Log.LogFailure(GetType().Name, e);
                pause = PauseAfterFailure;
            }
            catch (OperationCanceledException) when (stop.IsCancellationRequested)
            {
                return;
            }
            catch (Exception e)
            {
                // This stops the host: a service that no longer closes its gates must not go on taking offers.
                options.Log.LogFailure(GetType().Name, e);
                throw;
            }
        }
    }
}
