using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Health;

/// <summary>Has the whole database read now and then, so that corruption is found before the gate needs it.</summary>
internal sealed class IntegrityCheck(Database database, ServiceOptions options) : PollingService(options)
{
    private static readonly TimeSpan BetweenChecks = TimeSpan.FromMinutes(10);

    private readonly TimeProvider clock = options.Clock;

    // The database was checked as it was opened.
    private DateTimeOffset lastChecked = options.Clock.GetUtcNow();

    protected override void Poll(CancellationToken stop)
    {
        if ((clock.GetUtcNow() - lastChecked).Duration() >= BetweenChecks)
        {
            database.CheckIntegrity();
            lastChecked = clock.GetUtcNow();
        }
    }
}
