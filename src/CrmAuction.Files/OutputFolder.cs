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
            throw new InvalidInputException(new Place(path), $"the folder cannot be used: {e.Message}");
        }
    }

    public static void WriteFile(string path, Action<Stream> write, CancellationToken cancellation = default)
    {
        var folder = Path.GetDirectoryName(path);
        var file = new OutputFile(Path.GetFileName(path), write);
        Write(string.IsNullOrEmpty(folder) ? "." : folder, [file], cancellation);
    }

    public static void Write(string path, IEnumerable<OutputFile> files, CancellationToken cancellation = default)
    {
        Check(path);
        var tag = Guid.NewGuid().ToString("N")[..8];
        List<Swap> swaps = [];
        try
        {
            Directory.CreateDirectory(path);
            foreach (var file in files)
            {
                var swap = new Swap(Path.Combine(path, file.Name), Path.Combine(path, $".{file.Name}.{tag}"));
                swaps.Add(swap);
                using var stream = new FileStream(swap.Draft, FileMode.CreateNew, FileAccess.Write);
                file.Write(stream);
                stream.Flush(flushToDisk: true);
                cancellation.ThrowIfCancellationRequested();
            }

            PutInPlace(swaps);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException(
                new Place(path),
                $"nothing was written, and any earlier files are as they were: {e.Message}"
            );
        }
        finally
        {
            foreach (var swap in swaps.Where(swap => File.Exists(swap.Draft)))
            {
                File.Delete(swap.Draft);
            }
        }
    }

    // A file that is open in a spreadsheet cannot be replaced on Windows, so those already replaced are put back.
    private static void PutInPlace(List<Swap> swaps)
    {
        var done = 0;
        try
        {
            for (; done < swaps.Count; done++)
            {
                var swap = swaps[done];
                if (File.Exists(swap.Target))
                {
                    File.Replace(swap.Draft, swap.Target, swap.Earlier);
                }
                else
                {
                    File.Move(swap.Draft, swap.Target);
                }
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            RollBack(swaps.Take(done));
            var name = Path.GetFileName(swaps[done].Target);
            throw new IOException($"{name} cannot be replaced. Is it open in another program, or a folder?", e);
        }

        swaps.ForEach(swap => File.Delete(swap.Earlier));
    }

    private static void RollBack(IEnumerable<Swap> swaps)
    {
        foreach (var swap in swaps)
        {
            if (File.Exists(swap.Earlier))
            {
                File.Move(swap.Earlier, swap.Target, overwrite: true);
            }
            else
            {
                File.Delete(swap.Target);
            }
        }
    }

    private sealed record Swap(string Target, string Stem)
    {
        public string Draft => Stem + ".new";

        public string Earlier => Stem + ".old";
    }
}
