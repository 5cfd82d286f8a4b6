using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Storage;

/// <summary>
/// Notices that the database's file is not as the service left it. SQLite does not: it goes on committing to a deleted
/// file. Only SQLite may open the file, since closing any other handle to it would drop the process's POSIX locks.
/// </summary>
internal sealed class DatabaseWatch(string file, SqliteConnection writer)
{
    private (long Length, DateTime Written) left = Stamp(file);

    /// <summary>While there is any, nothing is stored, for a receipt could not be honoured. It lasts.</summary>
    public StorageFault? Damage { get; private set; }

    /// <summary>Something else wrote to the file, though it may still be sound.</summary>
    public bool WasTouched { get; private set; }

    /// <summary>Reads every page, on a connection that has none cached.</summary>
    public static bool IsSound(string file)
    {
        try
        {
            using var connection = Sql.Open(file, SqliteOpenMode.ReadOnly);
            return new Sql(connection, default).Rows($"PRAGMA quick_check(1)", row => row.GetString(0)) is ["ok"];
        }
        catch (SqliteException e) when (StorageFault.Of(e, file) == StorageFault.Corrupt)
        {
            return false;
        }
    }

    public void Found(StorageFault damage) => Damage ??= damage;

    /// <summary>No write may be under way.</summary>
    public void Look()
    {
        if (Damage is null && FindDamage() is { } damage)
        {
            Found(damage);
        }
    }

    /// <summary>After each write, since a commit may have moved the write-ahead log into the file.</summary>
    public void Remember() => left = Stamp(file);

    private StorageFault? FindDamage()
    {
        var now = Stamp(file);
        if (writer.HasMoved())
        {
            return StorageFault.Gone;
        }

        if (now.Length != left.Length)
        {
            return StorageFault.Overwritten;
        }

        if (!Array.TrueForAll(DataFolder.DatabaseFiles(file), File.Exists))
        {
            return StorageFault.Gone;
        }

        if (now.Written == left.Written)
        {
            return null;
        }

        var isSound = IsSound(file);
        WasTouched = true;
        left = now;
        return isSound ? null : StorageFault.Overwritten;
    }

    // Windows may put off recording the time of the service's own writes.
    private static (long Length, DateTime Written) Stamp(string file) =>
        new FileInfo(file) is { Exists: true } info
            ? (info.Length, OperatingSystem.IsWindows() ? default : info.LastWriteTimeUtc)
            : default;
}
