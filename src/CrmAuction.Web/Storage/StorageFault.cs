using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace CrmAuction.Web.Storage;

/// <summary>Why data could not be stored or read. The words name no path and no data, so anyone may see them.</summary>
internal sealed record StorageFault(string Cause, string Remedy)
{
    /// <summary>With less than this free, a disk counts as full.</summary>
    private const long MinFreeBytes = 1 << 20;

    private const string RestoreIt = "Restore a backup into a new folder.";

    public static StorageFault Full { get; } = new("the disk is full", "Free some space.");

    public static StorageFault Locked { get; } = new("another program has locked the database", "Close that program.");

    public static StorageFault Corrupt { get; } = new("the database is corrupt, or is no database", RestoreIt);

    public static StorageFault ReadOnly { get; } =
        new("the database or its disk is read-only", "Check its owner, its permissions and how the disk is mounted.");

    public static StorageFault InputOutput { get; } =
        new("the disk gave an input/output error", "Check the disk, its quota and the system's log.");

    public static StorageFault CannotOpen { get; } =
        new("the database cannot be opened", "Check the owner and permissions of the file and its folder.");

    public static StorageFault Gone { get; } = new("a database file was deleted or replaced", RestoreIt);

    public static StorageFault Overwritten { get; } = new("another program has written over the database", RestoreIt);

    /// <param name="file">The file that was in use.</param>
    /// <returns>Null if the statement is at fault, and not the storage.</returns>
    public static StorageFault? Of(SqliteException e, string file) =>
        e.SqliteErrorCode switch
        {
            SQLITE_FULL => Full,
            SQLITE_BUSY or SQLITE_LOCKED or SQLITE_PROTOCOL => Locked,
            SQLITE_CORRUPT or SQLITE_NOTADB => Corrupt,
            SQLITE_READONLY or SQLITE_PERM => ReadOnly,

            // SQLite says "full" only when a plain write fails, and not when a file cannot be made, sized or flushed.
            SQLITE_IOERR or SQLITE_CANTOPEN when IsDiskFull(file) => Full,
            SQLITE_IOERR => InputOutput,
            SQLITE_CANTOPEN => CannotOpen,
            _ => null,
        };

    /// <returns>False if that cannot be found out.</returns>
    public static bool IsDiskFull(string file)
    {
        try
        {
            var folder = Path.GetDirectoryName(Path.GetFullPath(file))!;
            return new DriveInfo(folder) is { TotalSize: > 0, AvailableFreeSpace: < MinFreeBytes };
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return false;
        }
    }

    public override string ToString() => $"{Cause}. {Remedy}";
}
