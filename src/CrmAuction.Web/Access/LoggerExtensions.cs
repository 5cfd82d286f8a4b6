using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Access;

internal static class LoggerExtensions
{
    /// <summary>An exception's message may quote an offer, so only its kind and place are logged.</summary>
    public static void LogFailure(this Serilog.ILogger log, string what, Exception e) =>
        log.Error(
            "{What} failed with {Kind} {Code} {Cause} {Trace}",
            what,
            e.Kinds(),
            (e as SqliteException)?.SqliteExtendedErrorCode,
            (e as StorageException)?.Fault.Cause,
            e.StackTrace
        );

    /// <summary>The exception's type, and the types of its causes.</summary>
    public static string Kinds(this Exception e) =>
        e.InnerException is { } cause ? $"{e.GetType().Name} from {cause.Kinds()}" : e.GetType().Name;
}
