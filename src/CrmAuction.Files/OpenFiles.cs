using CrmAuction.Core.Input;

namespace CrmAuction.Files;

/// <summary>Recognises files that another program holds, as Excel on Windows does with all that it shows.</summary>
internal static class OpenFiles
{
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int WouldBlockOnLinux = 11;
    private const int WouldBlockOnMacOS = 35;

    public static bool Caused(Exception failure)
    {
        if (OperatingSystem.IsWindows())
        {
            return failure is IOException { HResult: SharingViolation or LockViolation };
        }

        var wouldBlock = OperatingSystem.IsMacOS() ? WouldBlockOnMacOS : WouldBlockOnLinux;
        return failure is IOException && failure.HResult == wouldBlock;
    }

    /// <returns>A sentence that names those of the files that are held; null if none is.</returns>
    public static string? Among(IEnumerable<string> paths)
    {
        var names = paths.Where(IsHeld).Select(path => Path.GetFileName(path)).ToList();
        return names.Count == 0 ? null : Describe(names);
    }

    public static string Describe(IReadOnlyList<string> names) =>
        names.Count == 1
            ? $"{names[0]} is open in Excel or another program. Close it, and run this again."
            : $"{Words.List(names)} are open in Excel or another program. Close them, and run this again.";

    private static bool IsHeld(string path)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete)
                .Dispose();
            return false;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return Caused(e);
        }
    }
}
