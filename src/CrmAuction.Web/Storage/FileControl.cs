using System.Runtime.InteropServices;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Storage;

/// <summary>Two of SQLite's file controls, for which there is neither a pragma nor a managed call.</summary>
internal static partial class FileControl
{
    private const int PersistWal = 10;
    private const int HasMovedCode = 20;

    /// <summary>
    /// Leaves the -wal and -shm files in place at the close. Without them, a start on a full disk could not even read.
    /// </summary>
    public static void KeepSideFiles(this SqliteConnection connection)
    {
        var keep = 1;
        _ = Control(connection.Handle!, "main", PersistWal, ref keep);
    }

    /// <summary>Whether the path no longer leads to the open file. Never on Windows, which forbids that.</summary>
    public static bool HasMoved(this SqliteConnection connection)
    {
        var moved = 0;
        return Control(connection.Handle!, "main", HasMovedCode, ref moved) == SQLitePCL.raw.SQLITE_OK && moved != 0;
    }

    [LibraryImport("e_sqlite3", EntryPoint = "sqlite3_file_control", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Control(SafeHandle connection, string database, int operation, ref int value);
}
