using System.CommandLine.Parsing;

namespace CrmAuction.Tests.Support;

/// <summary>
/// A temporary folder that is the current directory until it is disposed, so that commands run in it as a user types
/// them. A process has one current directory, so a test that uses this joins the collection <see cref="Alone"/>.
/// </summary>
internal sealed class WorkingFolder : IDisposable
{
    public const string Alone = "In a working folder";

    private readonly string before = Directory.GetCurrentDirectory();

    public WorkingFolder(IReadOnlyDictionary<string, byte[]> files)
    {
        Write(files, Folder);
        Directory.SetCurrentDirectory(Folder);
    }

    public string Folder { get; } = Directory.CreateTempSubdirectory("crm-auction-").FullName;

    /// <summary>Every file under a folder, by its relative path with forward slashes.</summary>
    public static Dictionary<string, byte[]> Read(string folder) =>
        Directory
            .GetFiles(folder, "*", SearchOption.AllDirectories)
            .ToDictionary(file => Path.GetRelativePath(folder, file).Replace('\\', '/'), File.ReadAllBytes);

    public static void Write(IReadOnlyDictionary<string, byte[]> files, string folder)
    {
        foreach (var (name, bytes) in files)
        {
            var path = Path.Combine(folder, name);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(path, bytes);
        }
    }

    /// <summary>The arguments of a command line, in which double quotation marks hold words together.</summary>
    public static string[] Arguments(string command) => [.. CommandLineParser.SplitCommandLine(command)];

    /// <summary>Runs commands in turn among the files, and stops at the first that does not exit 0.</summary>
    /// <returns>The last run.</returns>
    /// <exception cref="TimeoutException">A command gave no answer. It is told to stop, but may not.</exception>
    public static async Task<Run> RunAmong(IReadOnlyDictionary<string, byte[]> files, IEnumerable<string> commands)
    {
        using var folder = new WorkingFolder(files);
        Run? last = null;
        foreach (var command in commands)
        {
            last = await Watched(command);
            if (last.Exit != 0)
            {
                break;
            }
        }

        return last ?? throw new ArgumentException("There is no command to run.", nameof(commands));
    }

    public void Dispose()
    {
        Directory.SetCurrentDirectory(before);
        Directory.Delete(Folder, recursive: true);
    }

    private static async Task<Run> Watched(string command)
    {
        const int MaxSeconds = 120;
        using var interrupt = new CancellationTokenSource();
        var running = Task.Run(() => Run.Until(interrupt.Token, Arguments(command)));
        try
        {
            return await running.WaitAsync(TimeSpan.FromSeconds(MaxSeconds));
        }
        catch (TimeoutException)
        {
            await interrupt.CancelAsync();
            throw new TimeoutException($"No answer in {MaxSeconds} s from: {command}");
        }
    }
}
