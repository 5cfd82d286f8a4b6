namespace CrmAuction.Web.Storage;

/// <summary>What happens to the service itself, in words for the audit log.</summary>
internal static class ServiceEvents
{
    private const string StoppedAction = "service-stopped";
    private const string StartedAction = "service-started";

    public static void Started(Sql db, DateTimeOffset at)
    {
        var detail = $"The service started on {at.Irish()}.";
        if (db.Rows($"SELECT at FROM heartbeat", row => row.Time("at")) is [var lastSeen])
        {
            var how = WasStoppedInOrder(db)
                ? "It had been stopped"
                : "It had not been stopped in order, and was last seen running";
            detail += $" {how} on {lastSeen.Irish()}.";
        }

        db.AuditEverywhere(AuditLog.Service, StartedAction, detail);
    }

    public static void Stopped(Sql db) =>
        db.AuditEverywhere(AuditLog.Service, StoppedAction, "The service was stopped.");

    public static void Outage(Sql db, Outage outage) => db.AuditEverywhere(AuditLog.Service, "outage", $"{outage}");

    /// <summary>
    /// In every auction's log, since a restore can also undo what had ended. It works on every version.
    /// </summary>
    public static void Restored(Sql db)
    {
        var lastEntry = db.Rows($"SELECT at FROM audit ORDER BY at DESC LIMIT 1", row => row.Text("at")).Single();
        var detail =
            "The data was restored from a backup whose last entry is of "
            + $"{DateTimeOffset.Parse(lastEntry, null).Irish()}. "
            + "Whatever was done after that backup is lost, and that includes offers.";
        foreach (var chain in db.Rows($"SELECT id FROM auctions", row => row.Number("id")).Prepend(0))
        {
            db.Audit(chain, AuditLog.Service, "restored", detail);
        }
    }

    private static bool WasStoppedInOrder(Sql db)
    {
        var latest = db.Rows(
            $"""
            SELECT action FROM audit WHERE auction_id = 0 AND action IN ({StartedAction}, {StoppedAction})
            ORDER BY number DESC LIMIT 1
            """,
            row => row.Text("action")
        );
        return latest is [StoppedAction];
    }
}
