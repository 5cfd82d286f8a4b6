namespace CrmAuction.Web.Storage;

/// <summary>
/// Shows that the service is running, and writes to the disk every few seconds, so that a failure is noticed even
/// while nobody submits.
/// </summary>
internal sealed class Heartbeat(Database database, Availability availability, ServiceOptions options)
    : PollingService(options)
{
    private static readonly TimeSpan BetweenWrites = TimeSpan.FromSeconds(5);

    private readonly TimeProvider clock = options.Clock;
    private long? lastWritten;

    protected override void Poll(CancellationToken stop)
    {
        availability.Beat();
        if (lastWritten is { } last && clock.GetElapsedTime(last) < BetweenWrites)
        {
            return;
        }

        database.Write(db => db.Run($"INSERT OR REPLACE INTO heartbeat (id, at) VALUES (1, {db.Now})"));
        lastWritten = clock.GetTimestamp();
    }
}
