using System.Globalization;
using CrmAuction.Core.Input;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Storage;

/// <summary>
/// Runs SQL whose holes are always parameters, never text. Times are stored in milliseconds, and enums by name.
/// </summary>
/// <param name="Now">The one moment at which everything in a transaction happens.</param>
internal sealed record Sql(SqliteConnection Connection, DateTimeOffset Now)
{
    /// <summary>Only another program can hold the lock, and every submission queues behind the wait.</summary>
    private const int MaxSecondsForLock = 5;

    public static SqliteConnection Open(string file, SqliteOpenMode mode, bool pooled = false)
    {
        var connection = Unopened(file, mode, pooled);
        connection.Open();
        if (mode != SqliteOpenMode.ReadOnly)
        {
            // On macOS, fsync leaves the data in the drive's cache. Other systems ignore these.
            new Sql(connection, default).Run($"PRAGMA fullfsync = ON; PRAGMA checkpoint_fullfsync = ON;");
        }

        return connection;
    }

    /// <summary>Closes the pooled readers, even of a file that is gone.</summary>
    public static void ClearReaders(string file)
    {
        using var reader = Unopened(file, SqliteOpenMode.ReadOnly, pooled: true);
        SqliteConnection.ClearPool(reader);
    }

    public int Run(FormattableString sql)
    {
        using var command = Command(sql);
        return command.ExecuteNonQuery();
    }

    public long Number(FormattableString sql) => Rows(sql, row => row.GetInt64(0)).FirstOrDefault();

    public List<T> Rows<T>(FormattableString sql, Func<SqliteDataReader, T> read)
    {
        using var command = Command(sql);
        using var reader = command.ExecuteReader();
        List<T> rows = [];
        while (reader.Read())
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    private static SqliteConnection Unopened(string file, SqliteOpenMode mode, bool pooled) =>
        new(
            new SqliteConnectionStringBuilder
            {
                DataSource = file,
                Mode = mode,
                Pooling = pooled,
                ForeignKeys = true,
                DefaultTimeout = MaxSecondsForLock,
            }.ToString()
        );

    private SqliteCommand Command(FormattableString sql)
    {
        var command = Connection.CreateCommand();
        command.CommandText = string.Format(
            CultureInfo.InvariantCulture,
            sql.Format,
            [.. Enumerable.Range(0, sql.ArgumentCount).Select(i => $"$p{i}")]
        );
        foreach (var (i, value) in sql.GetArguments().Index())
        {
            command.Parameters.AddWithValue(
                $"$p{i}",
                value switch
                {
                    null => DBNull.Value,
                    DateTimeOffset time => time.ToUnixTimeMilliseconds(),
                    Enum => $"{value}",
                    _ => value,
                }
            );
        }

        return command;
    }
}

internal static class SqlColumns
{
    public static long Number(this SqliteDataReader row, string column) => row.GetInt64(row.GetOrdinal(column));

    public static bool Flag(this SqliteDataReader row, string column) => row.Number(column) != 0;

    public static string Text(this SqliteDataReader row, string column) => row.GetString(row.GetOrdinal(column));

    public static string? TextOrNull(this SqliteDataReader row, string column) => row[column] as string;

    public static DateTimeOffset Time(this SqliteDataReader row, string column) =>
        DateTimeOffset.FromUnixTimeMilliseconds(row.Number(column));

    public static DateTimeOffset? TimeOrNull(this SqliteDataReader row, string column) =>
        row[column] is long ? row.Time(column) : null;

    public static T Word<T>(this SqliteDataReader row, string column)
        where T : struct, Enum => Enum.Parse<T>(row.Text(column));

    public static T? WordOrNull<T>(this SqliteDataReader row, string column)
        where T : struct, Enum => row[column] is string ? row.Word<T>(column) : null;

    /// <summary>SQLite's own failures, as faults of the file.</summary>
    public static T Guarded<T>(string file, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SqliteException e)
        {
            throw new InvalidInputException(
                new Place(file),
                StorageFault.Of(e, file)?.ToString() ?? $"this cannot be used as the service's database: {e.Message}"
            );
        }
    }
}
