using CrmAuction.Core.Input;
using CrmAuction.Files.Times;

namespace CrmAuction.Files;

/// <summary>A file's bytes and the name by which faults call it, from disk or from anywhere else.</summary>
internal sealed record InputFile(string Name, byte[] Bytes)
{
    public const int MaxBytes = 64 * 1024 * 1024;

    public Place Place => new(Name);

    /// <summary>What the user says about it, if it holds a trace.</summary>
    public TraceSettings Trace { get; init; } = new();

    /// <returns>Null if the file was refused.</returns>
    public static InputFile? Read(string path, Findings findings, string? name = null, int maxBytes = MaxBytes)
    {
        var place = new Place(name ?? path);
        try
        {
            // A spreadsheet program may have the file open.
            using var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            if (ReadAll(stream, maxBytes) is { } bytes)
            {
                return new InputFile(place.Source, bytes);
            }

            findings.Refuse(place, $"the file is larger than the limit of {maxBytes >> 20} MB.");
        }
        catch (Exception e) when (MeansNoSuchFile(e, path))
        {
            findings.Refuse(place, $"there is no such file.{WhyNot(path)}");
        }
        catch (IOException e) when (OpenFiles.Caused(e))
        {
            findings.Refuse(place, $"the file cannot be read: {OpenFiles.Describe([Path.GetFileName(path)])}");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            var problem = Directory.Exists(path)
                ? "this is a folder, not a file."
                : $"the file cannot be read: {e.Message}";
            findings.Refuse(place, problem);
        }

        return null;
    }

    // Windows calls a control character in a path bad syntax.
    private static bool MeansNoSuchFile(Exception e, string path) =>
        e is FileNotFoundException or DirectoryNotFoundException or ArgumentException
        || (e is IOException && path.Any(char.IsControl));

    private static string WhyNot(string path)
    {
        if (path.Any(char.IsControl))
        {
            return " In JSON, a backslash before b, f, n, r or t is an escape. In a path, write / instead.";
        }

        if (!OperatingSystem.IsWindows() && path.Contains('\\', StringComparison.Ordinal))
        {
            return " On this system a backslash does not separate folders: write / instead.";
        }

        // Windows hides a known ending, so people type it again.
        var doubled = path + Path.GetExtension(path);
        return File.Exists(doubled) ? $" There is {Path.GetFileName(doubled)}, with its ending twice." : "";
    }

    // A pipe has no length, so the limit is also held while reading.
    private static byte[]? ReadAll(Stream stream, int maxBytes)
    {
        var length = stream.CanSeek ? stream.Length : 0;
        if (length > maxBytes)
        {
            return null;
        }

        using var copy = new MemoryStream((int)length);
        var buffer = new byte[64 * 1024];
        int read;
        while ((read = stream.Read(buffer)) > 0)
        {
            if (copy.Length + read > maxBytes)
            {
                return null;
            }

            copy.Write(buffer, 0, read);
        }

        return copy.Length == copy.Capacity ? copy.GetBuffer() : copy.ToArray();
    }
}
