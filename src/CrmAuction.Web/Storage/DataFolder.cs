using CrmAuction.Core.Input;
using CrmAuction.Files;

namespace CrmAuction.Web.Storage;

/// <summary>The data folder, kept from other users, and locked until this is disposed or the process ends.</summary>
internal sealed class DataFolder : IDisposable
{
    private const string LockName = "service.lock";
    private const string KeysName = "keys";

    private readonly string path;
    private readonly FileStream ownership;
    private readonly List<string> warnings = [];

    /// <summary>Makes the folder if there is none.</summary>
    /// <exception cref="InvalidInputException">It is in use, or cannot be written.</exception>
    public DataFolder(string path)
    {
        this.path = path;
        OutputFolder.Check(path);
        ownership = Lock(path);
        ProtectFolder();
        ProtectContents();
    }

    /// <summary>What other users could read, and what was done about it.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>The database, with SQLite's write-ahead log and that log's index.</summary>
    public static string[] DatabaseFiles(string file) => [file, $"{file}-wal", $"{file}-shm"];

    /// <summary>The system's refusal of a file or folder, as a fault of that place.</summary>
    public static InvalidInputException Unwritable(string place, Exception e) =>
        new(new Place(place), $"nothing can be written here: {e.Message}");

    public void ProtectContents()
    {
        var keys = new DirectoryInfo(Path.Combine(path, KeysName));
        FileSystemInfo[] contents =
        [
            .. DatabaseFiles(Database.FileIn(path)).Select(file => new FileInfo(file)),
            new FileInfo(Path.Combine(path, LockName)),
            keys,
            .. keys.GetFiles("key-*.xml", new EnumerationOptions { IgnoreInaccessible = true }),
        ];
        foreach (var entry in contents.Where(entry => entry.Exists))
        {
            Protect(entry);
        }
    }

    public void Dispose() => ownership.Dispose();

    private static FileStream Lock(string path)
    {
        var file = Path.Combine(path, LockName);
        try
        {
            OwnerOnly.CreateFolder(path);
            OwnerOnly.CreateFolder(Path.Combine(path, KeysName));
            OwnerOnly.CreateFile(file);
            return new FileStream(file, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException e) when (MeansInUse(e))
        {
            throw new InvalidInputException(new Place(path), "another crm-auction is using this data folder.");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw Unwritable(path, e);
        }
    }

    private static bool MeansInUse(IOException e)
    {
        const int SharingViolationOnWindows = unchecked((int)0x80070020);
        const int WouldBlockOnLinux = 11;
        const int WouldBlockOnMacOS = 35;
        return e.HResult is SharingViolationOnWindows or WouldBlockOnLinux or WouldBlockOnMacOS;
    }

    private void ProtectFolder()
    {
        var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (!IsShared(folder))
        {
            Protect(folder);
        }
        else if (OwnerOnly.IsOpenToOthers(folder))
        {
            warnings.Add(
                $"{folder.FullName} is open to other users, and is left so because it has other uses. "
                    + "Anyone who can write to it can replace the data. Give the service a folder of its own."
            );
        }
    }

    /// <summary>Closing such a folder, like /tmp or a home, could lock others out of what is theirs.</summary>
    private bool IsShared(DirectoryInfo folder)
    {
        var databaseFiles = DatabaseFiles(Database.FileIn(path)).Select(Path.GetFileName);
        string?[] usual = [.. databaseFiles, LockName, KeysName, "lost+found"];
        var entries = folder.EnumerateFileSystemInfos("*", new EnumerationOptions { AttributesToSkip = 0 });
        return folder.FullName == Environment.CurrentDirectory
            || (!OperatingSystem.IsWindows() && folder.UnixFileMode.HasFlag(UnixFileMode.StickyBit))
            || entries.Any(entry => !usual.Contains(entry.Name));
    }

    private void Protect(FileSystemInfo entry)
    {
        try
        {
            if (!OwnerOnly.IsOpenToOthers(entry))
            {
                return;
            }

            OwnerOnly.Restrict(entry);
            entry.Refresh();
            Warn(entry, OwnerOnly.IsOpenToOthers(entry) ? "Its disk keeps it so." : "It is now its owner's alone.");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            Warn(entry, $"That cannot be changed: {e.Message}");
        }
    }

    private void Warn(FileSystemInfo entry, string outcome)
    {
        var warning = $"{entry.FullName} was open to other users. {outcome}";
        if (!warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }
}
