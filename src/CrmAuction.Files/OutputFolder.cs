using CrmAuction.Core.Input;

namespace CrmAuction.Files;

/// <summary>Writes a set of files so that a failure or an interruption leaves the earlier set as it was.</summary>
internal static class OutputFolder
{
    /// <summary>Refuses a folder that cannot be one, before any work is spent on what would go into it.</summary>
    public static void Check(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new InvalidInputException(new Place("the output folder"), "its name is empty.");
        }

        for (var part = Path.GetFullPath(path); part is not null; part = Path.GetDirectoryName(part))
        {
            if (File.Exists(part))
            {
                throw new InvalidInputException(
                    new Place(path),
                    $"nothing can be written here, because {Path.GetFileName(part)} is a file, not a folder."
                );
            }
        }
    }

    /// <summary>Writes inputs, which must never replace a user's own.</summary>
    public static void WriteNew(string path, IReadOnlyList<OutputFile> files, CancellationToken cancellation = default)
    {
        Check(path);
        var existing = Directory.Exists(path) ? new DirectoryInfo(path).GetFileSystemInfos() : [];
        var existingNames = existing.Select(entry => entry.Name);
        var newNames = files.Select(file => file.Name);
        var taken = existingNames.Intersect(newNames, StringComparer.OrdinalIgnoreCase).Order().ToList();
        if (taken.Count > 0)
        {
            throw new InvalidInputException(
                new Place(path),
                $"the folder already has {Words.List(taken)}. Nothing was overwritten: name another folder."
            );
        }

        Write(path, files, cancellation);
    }

    /// <summary>Makes the folder and works in it, reporting a disk's refusal as a fault of that folder.</summary>
    public static T Guarded<T>(string path, Func<T> work)
    {
        Check(path);
        try
        {
            Directory.CreateDirectory(path);
            return work();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // A study's rows are open to a spreadsheet while it runs. Its journal is held only by another run.
            var open = OpenFiles.Caused(e) ? OpenFiles.Among(Directory.GetFiles(path, "*.csv")) : null;
            throw new InvalidInputException(new Place(path), open ?? $"the folder cannot be used: {e.Message}");
        }
    }

    public static void WriteFile(string path, Action<Stream> write, CancellationToken cancellation = default)
    {
        var folder = Path.GetDirectoryName(path);
        var file = new OutputFile(Path.GetFileName(path), write);
        Write(string.IsNullOrEmpty(folder) ? "." : folder, [file], cancellation);
    }

    public static void Write(string path, IEnumerable<OutputFile> files, CancellationToken cancellation = default) =>
        Write(path, files, File.Delete, cancellation);

    /// <param name="delete">See <see cref="FileSwaps"/>.</param>
    public static void Write(
        string path,
        IEnumerable<OutputFile> files,
        Action<string> delete,
        CancellationToken cancellation = default
    )
    {
        Check(path);
        using var swaps = new FileSwaps(path, delete);
        try
        {
            Directory.CreateDirectory(path);
            foreach (var file in files)
            {
                swaps.Draft(file);
                cancellation.ThrowIfCancellationRequested();
            }

            swaps.PutInPlace();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException(
                new Place(path),
                $"nothing was written here, and any earlier files are as they were: {e.Message}"
            );
        }
    }

    /// <summary>A warning of replaced files that could not be deleted. They may hold sealed offers.</summary>
    public static IEnumerable<Fault> OldCopiesIn(string path)
    {
        var names = Directory.Exists(path) ? FileSwaps.OldCopiesIn(path) : [];
        if (names.Count > 0)
        {
            yield return new Fault(
                new Place(path),
                $"old copies of replaced files could not be deleted: {Words.List(names)}. "
                    + "Delete them before you hand the folder on."
            );
        }
    }
}
