using CrmAuction.Core.Input;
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
    private readonly DataFolder dataFolder;
    private readonly SqliteConnection writer;
    private readonly DatabaseWatch watch;
    private StorageFault? lastFault;

    public Database(string folder, TimeProvider clock, Availability availability)
    {
        this.clock = clock;
        this.availability = availability;
        file = FileIn(folder);
        dataFolder = new DataFolder(folder);
        try
        {
            writer = SqlColumns.Guarded(file, OpenWriter);
        }
        catch (InvalidInputException)
        {
            dataFolder.Dispose();
            throw;
        }

        // On Unix the -wal and -shm take the database's mode, but on Windows they take the folder's ACL.
        dataFolder.ProtectContents();
        watch = new DatabaseWatch(file, writer);
    }

    /// <inheritdoc cref="DataFolder.Warnings"/>
    public IReadOnlyList<string> Warnings => dataFolder.Warnings;

    private DateTimeOffset Now => DateTimeOffset.FromUnixTimeMilliseconds(clock.GetUtcNow().ToUnixTimeMilliseconds());

    public static string FileIn(string folder) => Path.Combine(folder, "service.db");

    /// <summary>Reads a data folder or a backup as it is, without locking or migrating it.</summary>
    public static T ReadWithoutOwning<T>(string path, Func<Sql, T> query)
    {
        var file = Directory.Exists(path) ? FileIn(path) : path;
        if (!File.Exists(file))
        {
            throw new InvalidInputException(new Place(file), "there is no such file, or this user may not see it.");
        }

        return SqlColumns.Guarded(file, () =>
        {
            using var connection = Sql.Open(file, SqliteOpenMode.ReadOnly);
            var db = new Sql(connection, default);
            return Migrations.VersionOf(db, file) > 0
                ? query(db)
                : throw new InvalidInputException(new Place(file), "this holds none of the service's data.");
        });
    }

    /// <exception cref="StorageException">The disk or the file is at fault.</exception>
    public T Read<T>(Func<Sql, T> query)
    {
        try
        {
            using var connection = Sql.Open(file, SqliteOpenMode.ReadOnly, pooled: true);
            return query(new Sql(connection, Now));
        }
        catch (SqliteException e)
        {
            if (RecordFailure(e) is { } fault)
            {
                throw new StorageException(fault, isWrite: false, e.SqliteExtendedErrorCode);
            }

            throw;
        }
    }

    /// <summary>All of the change is stored, or none of it.</summary>
    /// <exception cref="StorageException">The disk or the file is at fault.</exception>
    public T Write<T>(Func<Sql, T> change)
    {
        lock (writing)
        {
            try
            {
                watch.Look();
                return watch.Damage is { } damage ? throw new StorageException(damage, isWrite: true) : Commit(change);
            }
            catch (SqliteException e)
            {
                if (RecordFailure(e) is { } fault)
                {
                    throw new StorageException(fault, isWrite: true, e.SqliteExtendedErrorCode);
                }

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

    /// <summary>What is wrong with the storage now. It never waits for a write.</summary>
    /// <returns>Null if all is well.</returns>
    public StorageFault? Fault()
    {
        try
        {
            LookUnlessWriting();
            Read(db => db.Number($"SELECT count(*) FROM heartbeat"));
        }
        catch (SqliteException e)
        {
            return CauseOf(e) ?? StorageFault.Corrupt;
        }

        // Small writes may still fit into the write-ahead log when the disk has no room for a submission.
        var full = StorageFault.IsDiskFull(file) ? StorageFault.Full : null;
        return watch.Damage ?? lastFault ?? full ?? (watch.WasTouched ? StorageFault.Overwritten : null);
    }

    /// <summary>Looks for corruption in the pages that no request happens to read. Writes go on meanwhile.</summary>
    public void CheckIntegrity()
    {
        if (watch.Damage is null && !DatabaseWatch.IsSound(file))
        {
            watch.Found(StorageFault.Corrupt);
            availability.StorageFailed();
        }
    }

    public void Dispose()
    {
        Sql.ClearReaders(file);
        writer.Dispose();
        dataFolder.Dispose();
    }

    private SqliteConnection OpenWriter()
    {
        CreateUnlessLost();
        var connection = Sql.Open(file, SqliteOpenMode.ReadWrite);
        try
        {
            connection.KeepSideFiles();
            var db = new Sql(connection, clock.GetUtcNow());

            // With any limit on its size, the write-ahead log is emptied at the close.
            db.Run($"PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 67108864;");
            if (!DatabaseWatch.IsSound(file))
            {
                throw new InvalidInputException(new Place(file), $"{StorageFault.Corrupt}");
            }

            Migrations.Apply(db, file);
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    // SQLite would start afresh, and throw away the write-ahead log with the last offers in it.
    private void CreateUnlessLost()
    {
        static bool HasBytes(string path) => new FileInfo(path) is { Exists: true, Length: > 0 };
        if (!HasBytes(file) && HasBytes($"{file}-wal"))
        {
            throw new InvalidInputException(new Place(file), $"{StorageFault.Gone}");
        }

        try
        {
            OwnerOnly.CreateFile(file);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw DataFolder.Unwritable(file, e);
        }
    }

    private T Commit<T>(Func<Sql, T> change)
    {
        try
        {
            using var transaction = writer.BeginTransaction();
            var result = change(new Sql(writer, Now));
            transaction.Commit();
            availability.Stored();
            lastFault = null;
            return result;
        }
        finally
        {
            watch.Remember();
        }
    }

    private void LookUnlessWriting()
    {
        if (!writing.TryEnter())
        {
            return;
        }

        try
        {
            watch.Look();
        }
        finally
        {
            writing.Exit();
        }
    }

    /// <returns>Null if the statement is at fault, and not the storage.</returns>
    private StorageFault? RecordFailure(SqliteException e)
    {
        availability.StorageFailed();
        var fault = CauseOf(e);
        if (fault == StorageFault.Corrupt)
        {
            watch.Found(fault);
        }

        lastFault = fault ?? lastFault;
        return fault;
    }

    private StorageFault? CauseOf(SqliteException e) =>
        watch.Damage ?? (e as StorageException)?.Fault ?? StorageFault.Of(e, file);
}
