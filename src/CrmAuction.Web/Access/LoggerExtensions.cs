using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Access;

internal static class LoggerExtensions
{
    /// <summary>An exception's message may quote an offer, so only its kind and place are logged.</summary>
    public static void LogFailure(this Serilog.ILogger log, string what, Exception e) =>
        log.Error(
            "{What} failed with {Kind} {Code} {Trace}",
            what,
            e.GetType().Name,
            (e as SqliteException)?.SqliteExtendedErrorCode,
            e.StackTrace
        );
}
