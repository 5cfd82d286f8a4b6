using CrmAuction.Core.Input;
using CrmAuction.Files;

namespace CrmAuction.Web.Storage;

/// <summary>Copies and restores the service's database. Copying only reads, so the service may be running.</summary>
internal static class BackupService
{
    public static void Backup(string folder, string target)
    {
        var targetFolder = Path.GetDirectoryName(Path.GetFullPath(target))!;
        OutputFolder.Guarded(targetFolder, () => Database.ReadWithoutOwning(folder, db => Copy(db, target)));
    }

    public static void Restore(string backup, string folder)
    {
        if (DataAudit.Of(backup).Problems is [var problem, ..])
        {
            throw new InvalidInputException(
                new Place(backup),
                $"the backup is not sound, so nothing was restored: {problem}."
            );
        }

        using var ownership = Database.Own(folder);
        if (Directory.GetFiles(folder, Path.GetFileName(Database.FileIn(folder)) + "*").Length > 0)
        {
            throw new InvalidInputException(
                new Place(folder),
                "the folder has a database already, and a restore never overwrites. Name a new folder."
            );
        }

        Backup(backup, Database.FileIn(folder));
    }

    /// <returns>The copy's path.</returns>
    private static string Copy(Sql db, string target)
    {
        if (Path.Exists(target))
        {
            throw new InvalidInputException(new Place(target), "this exists already, and a backup never overwrites.");
        }

        var draft = $"{target}.{Guid.NewGuid():N}.new";
        try
        {
            File.WriteAllBytes(draft, []);
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(draft, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            }

            db.Run($"VACUUM INTO {draft}");
            File.Move(draft, target);
            return target;
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
