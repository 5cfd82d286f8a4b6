using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Web.Evidence;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Storage;

/// <summary>Copies and restores the service's database. Copying only reads, so the service may be running.</summary>
internal static class BackupService
{
    public static void Backup(string folder, string target)
    {
        if (Path.EndsInDirectorySeparator(target) || Directory.Exists(target))
        {
            throw new InvalidInputException(new Place(target), "this is a folder. Name the backup's file.");
        }

        if (Path.Exists(target))
        {
            throw new InvalidInputException(new Place(target), "this exists already, and a backup never overwrites.");
        }

        Database.ReadWithoutOwning(folder, db => Copy(db, target));
    }

    /// <returns>Warnings: of what other users could read, and of a missing key.</returns>
    public static List<string> Restore(string backup, string folder)
    {
        if (DataAudit.Of(backup).Problems is [var problem, ..])
        {
            throw new InvalidInputException(
                new Place(backup),
                $"the backup is not sound, so nothing was restored: {problem}."
            );
        }

        using var dataFolder = new DataFolder(folder);
        if (Directory.GetFiles(folder, Path.GetFileName(Database.FileIn(folder)) + "*").Length > 0)
        {
            throw new InvalidInputException(
                new Place(folder),
                "the folder has a database already, and a restore never overwrites. Name a new folder."
            );
        }

        Database.ReadWithoutOwning(backup, db => Copy(db, Database.FileIn(folder), amend: LogRestore));
        List<string> warnings = [.. dataFolder.Warnings];
        if (!Database.ReadWithoutOwning(backup, ServiceKey.IsIn))
        {
            warnings.Add(
                "the backup is from before the service had a signing key, so the next start makes a new one. "
                    + "What was signed since then is under the old key: tell the firms and the monitor."
            );
        }

        if (new FileInfo(backup) is { Exists: true } source && OwnerOnly.IsOpenToOthers(source))
        {
            warnings.Add($"{backup} is open to other users, and it holds every sealed offer.");
        }

        return warnings;
    }

    /// <summary>One statement reads the database and writes its copy, so only the error tells which failed.</summary>
    /// <returns>Null if it was the database.</returns>
    public static InvalidInputException? FaultOfTarget(SqliteException e, string target)
    {
        var fault = StorageFault.Of(e, target);
        var wasReading =
            e.SqliteExtendedErrorCode is SQLitePCL.raw.SQLITE_IOERR_READ or SQLitePCL.raw.SQLITE_IOERR_SHORT_READ;
        return !wasReading && (fault == StorageFault.Full || fault == StorageFault.InputOutput)
            ? new InvalidInputException(new Place(target), $"nothing was written here, because {fault}")
            : null;
    }

    private static void LogRestore(string file)
    {
        using var connection = Sql.Open(file, SqliteOpenMode.ReadWrite);
        using var transaction = connection.BeginTransaction();
        ServiceEvents.Restored(new Sql(connection, DateTimeOffset.UtcNow));
        transaction.Commit();
    }

    /// <param name="amend">Changes the copy before it is put in place.</param>
    /// <returns>The copy's path.</returns>
    private static string Copy(Sql db, string target, Action<string>? amend = null)
    {
        var targetFolder = Path.GetDirectoryName(Path.GetFullPath(target))!;
        OutputFolder.Check(targetFolder);
        var draft = Path.Combine(targetFolder, $"{Guid.NewGuid():N}.new");
        try
        {
            OwnerOnly.CreateFolder(targetFolder);
            OwnerOnly.CreateFile(draft);
            db.Run($"VACUUM INTO {draft}");
            amend?.Invoke(draft);
            FlushToDisk(draft);
            File.Move(draft, target);
            return target;
        }
        catch (SqliteException e) when (FaultOfTarget(e, target) is { } fault)
        {
            throw fault;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw DataFolder.Unwritable(target, e);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    private static void FlushToDisk(string file)
    {
        using var stream = new FileStream(file, FileMode.Open, FileAccess.ReadWrite);
        stream.Flush(flushToDisk: true);
    }
}
