using CrmAuction.Core.Input;
using CrmAuction.Files;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Storage;

/// <summary>
/// The data folder's SQLite file. Writes go one at a time and are on the disk before they return, which is
/// what makes a receipt mean "stored" and settles any race with the gate.
/// </summary>
internal sealed class Database : IDisposable
{
    private readonly Lock writing = new();
    private readonly TimeProvider clock;
    private readonly Availability availability;
    private readonly string file;
    private readonly FileStream ownership;
    private readonly SqliteConnection writer;

    public Database(string folder, TimeProvider clock, Availability availability)
    {
        this.clock = clock;
        this.availability = availability;
        file = FileIn(folder);
        ownership = Own(folder);
        try
        {
            writer = SqlColumns.Guarded(file, () =>
            {
                var db = new Sql(Sql.Open(file, SqliteOpenMode.ReadWriteCreate), clock.GetUtcNow());
                db.Run($"PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;");
                Migrations.Apply(db, file);
                return db.Connection;
            });
        }
        catch (InvalidInputException)
        {
            ownership.Dispose();
            throw;
        }
    }

    private DateTimeOffset Now => DateTimeOffset.FromUnixTimeMilliseconds(clock.GetUtcNow().ToUnixTimeMilliseconds());

    public static string FileIn(string folder) => Path.Combine(folder, "service.db");

    /// <summary>
    /// Makes the folder, for its owner's eyes only, and locks it until the stream is closed or the process ends.
    /// </summary>
    public static FileStream Own(string folder)
    {
        OutputFolder.Check(folder);
        try
        {
            if (OperatingSystem.IsWindows())
            {
                Directory.CreateDirectory(folder);
            }
            else
            {
                Directory.CreateDirectory(
                    folder,
                    UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
                );
            }

            return new FileStream(
                Path.Combine(folder, "service.lock"),
                FileMode.OpenOrCreate,
                FileAccess.ReadWrite,
                FileShare.None
            );
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException(
                new Place(folder),
                $"the data folder cannot be taken. Is another crm-auction serving from it? {e.Message}"
            );
        }
    }

    /// <summary>Reads a data folder or a backup as it is, without locking or migrating it.</summary>
    public static T ReadWithoutOwning<T>(string path, Func<Sql, T> query)
    {
        var file = Directory.Exists(path) ? FileIn(path) : path;
        if (!File.Exists(file))
        {
            throw new InvalidInputException(new Place(file), "there is no such file.");
        }

        return SqlColumns.Guarded(file, () =>
        {
            using var connection = Sql.Open(file, SqliteOpenMode.ReadOnly);
            var db = new Sql(connection, default);
            Migrations.VersionOf(db, file);
            return query(db);
        });
    }

    public T Read<T>(Func<Sql, T> query)
    {
        try
        {
            using var connection = Sql.Open(file, SqliteOpenMode.ReadOnly, pooled: true);
            return query(new Sql(connection, Now));
        }
        catch (SqliteException)
        {
            availability.StorageFailed();
            throw;
        }
    }

    /// <summary>All of the change is stored, or none of it.</summary>
    public T Write<T>(Func<Sql, T> change)
    {
        lock (writing)
        {
            try
            {
                using var transaction = writer.BeginTransaction();
                var result = change(new Sql(writer, Now));
                transaction.Commit();
                availability.Stored();
                return result;
            }
            catch (SqliteException)
            {
                availability.StorageFailed();
                throw;
            }
        }
    }

    public void Write(Action<Sql> change) =>
        Write(db =>
        {
            change(db);
            return true;
        });

    public void Dispose()
    {
        using (var reader = Sql.Open(file, SqliteOpenMode.ReadOnly, pooled: true))
        {
            SqliteConnection.ClearPool(reader);
        }

        writer.Dispose();
        ownership.Dispose();
    }
}
