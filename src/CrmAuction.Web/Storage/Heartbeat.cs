using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Storage;

/// <summary>
/// Shows that the service is running, and writes to the disk every few seconds, so that a failure is noticed even
/// while nobody submits. It puts starts, stops and outages into the audit log as soon as the disk allows.
/// </summary>
internal sealed class Heartbeat(Database database, Availability availability, ServiceOptions options)
    : PollingService(options)
{
    private static readonly TimeSpan BetweenWrites = TimeSpan.FromSeconds(5);

    private readonly TimeProvider clock = options.Clock;
    private readonly DateTimeOffset startedAt = options.Clock.GetUtcNow();
    private DateTimeOffset outagesLoggedUntil = DateTimeOffset.MinValue;
    private long? lastWritten;

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        IfTheDiskAllows(Write);
        return base.StartAsync(cancellationToken);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        IfTheDiskAllows(() =>
        {
            Write();
            database.Write(ServiceEvents.Stopped);
        });
    }

    protected override void Poll(CancellationToken stop)
    {
        availability.Beat();
        if (lastWritten is not { } last || clock.GetElapsedTime(last) >= BetweenWrites)
        {
            Write();
        }
    }

    private static void IfTheDiskAllows(Action write)
    {
        try
        {
            write();
        }
        catch (SqliteException)
        {
            // The database has noted the failure, and polling reports it. Starting and stopping must go on.
        }
    }

    private void Write()
    {
        var outages = availability.EndedAfter(outagesLoggedUntil);
        database.Write(db =>
        {
            if (lastWritten is null)
            {
                ServiceEvents.Started(db, startedAt);
            }

            outages.ForEach(outage => ServiceEvents.Outage(db, outage));
            db.Run($"INSERT OR REPLACE INTO heartbeat (id, at) VALUES (1, {db.Now})");
        });
        outagesLoggedUntil = outages.Select(outage => outage.To).Append(outagesLoggedUntil).Max();
        lastWritten = clock.GetTimestamp();
    }
}
