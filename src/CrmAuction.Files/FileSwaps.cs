using System.Text.RegularExpressions;
using CrmAuction.Core.Input;

namespace CrmAuction.Files;

/// <summary>Drafts of a folder's files, which take their places all together or not at all.</summary>
/// <param name="delete">Deletes a file. Tests give one that fails, as a virus scanner can make it.</param>
internal sealed partial class FileSwaps(string folder, Action<string> delete) : IDisposable
{
    private readonly string tag = Guid.NewGuid().ToString("N")[..8];
    private readonly List<Swap> swaps = [];

    /// <summary>The names of earlier files that were replaced, but could not be deleted.</summary>
    public static List<string> OldCopiesIn(string folder)
    {
        var hiddenToo = new EnumerationOptions { AttributesToSkip = FileAttributes.None };
        var names = Directory.EnumerateFiles(folder, "*.old", hiddenToo).Select(path => Path.GetFileName(path));
        return [.. names.Where(name => OldCopyName().IsMatch(name)).Order(StringComparer.Ordinal)];
    }

    public void Draft(OutputFile file)
    {
        var swap = new Swap(Path.Combine(folder, file.Name), Path.Combine(folder, $".{file.Name}.{tag}"));
        swaps.Add(swap);
        using var stream = new FileStream(swap.Draft, FileMode.CreateNew, FileAccess.Write);
        file.Write(stream);
        stream.Flush(flushToDisk: true);
    }

    /// <exception cref="IOException">Nothing has changed.</exception>
    /// <exception cref="InvalidInputException">Some files changed, and could not be put back.</exception>
    public void PutInPlace()
    {
        if (OpenFiles.Among(swaps.Select(swap => swap.Target)) is { } open)
        {
            throw new IOException(open);
        }

        foreach (var (done, swap) in swaps.Index())
        {
            try
            {
                PutInPlace(swap);
            }
            catch (Exception e) when (IsRefusal(e))
            {
                var cause = WhyNot(swap, e);
                RollBack(swaps[..done], swap, cause);
                throw new IOException(cause, e);
            }
        }

        // The new files are in place, so an old copy that stays is no failure. OldCopiesIn finds it.
        swaps.ForEach(swap => TryDelete(swap.Earlier));
    }

    public void Dispose() => swaps.ForEach(swap => TryDelete(swap.Draft));

    private static bool IsRefusal(Exception e) => e is IOException or UnauthorizedAccessException;

    private static void PutInPlace(Swap swap)
    {
        if (File.Exists(swap.Target))
        {
            File.Replace(swap.Draft, swap.Target, swap.Earlier);
        }
        else
        {
            File.Move(swap.Draft, swap.Target);
        }
    }

    private static string WhyNot(Swap swap, Exception failure)
    {
        if (OpenFiles.Caused(failure))
        {
            return OpenFiles.Describe([swap.Name]);
        }

        return Directory.Exists(swap.Target)
            ? $"{swap.Name} cannot be replaced, because it is a folder."
            : $"{swap.Name} cannot be replaced. Is it read-only, or open in Excel or another program?";
    }

    [GeneratedRegex(@"^\..+\.[0-9a-f]{8}\.old$")]
    private static partial Regex OldCopyName();

    private void RollBack(List<Swap> done, Swap failed, string cause)
    {
        // A replacement can fail after it has moved the earlier file aside.
        List<Swap> changed = File.Exists(failed.Earlier) ? [.. done, failed] : done;
        var stuck = changed.FindAll(swap => !TryPutBack(swap));
        if (stuck.Count > 0)
        {
            throw new InvalidInputException(
                new Place(folder),
                $"the folder mixes new files with earlier ones, as {Words.List(stuck.Select(swap => swap.Name))} "
                    + $"could not be put back after this failure: {cause}"
            );
        }
    }

    private bool TryPutBack(Swap swap)
    {
        if (!File.Exists(swap.Earlier))
        {
            return TryDelete(swap.Target);
        }

        try
        {
            File.Move(swap.Earlier, swap.Target, overwrite: true);
            return true;
        }
        catch (Exception e) when (IsRefusal(e))
        {
            return false;
        }
    }

    private bool TryDelete(string path)
    {
        try
        {
            if (File.Exists(path))
            {
                delete(path);
            }

            return true;
        }
        catch (Exception e) when (IsRefusal(e))
        {
            return false;
        }
    }

    private sealed record Swap(string Target, string Stem)
    {
        public string Name => Path.GetFileName(Target);

        public string Draft => Stem + ".new";

        public string Earlier => Stem + ".old";
    }
}
