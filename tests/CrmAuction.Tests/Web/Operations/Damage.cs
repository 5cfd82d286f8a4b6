using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Tests.Web.Operations;

/// <summary>What other programs and bad disks do to a database.</summary>
internal static class Damage
{
    private const int PageSize = 4096;

    /// <summary>Holds the write lock until it is disposed.</summary>
    public static SqliteConnection Lock(string folder)
    {
        var other = Sql.Open(Database.FileIn(folder), SqliteOpenMode.ReadWrite);
        new Sql(other, default).Run($"BEGIN IMMEDIATE");
        return other;
    }

    /// <summary>Fills the first page of a table with nonsense. The file keeps its size and its time.</summary>
    public static void Spoil(string file, string table)
    {
        long page;
        using (var connection = Sql.Open(file, SqliteOpenMode.ReadOnly))
        {
            page = new Sql(connection, default).Number($"SELECT rootpage FROM sqlite_schema WHERE name = {table}");
        }

        var written = File.GetLastWriteTimeUtc(file);
        using (var handle = File.OpenHandle(file, FileMode.Open, FileAccess.Write, FileShare.ReadWrite))
        {
            RandomAccess.Write(handle, Enumerable.Repeat((byte)0xEE, PageSize).ToArray(), (page - 1) * PageSize);
        }

        File.SetLastWriteTimeUtc(file, written);
    }
}
