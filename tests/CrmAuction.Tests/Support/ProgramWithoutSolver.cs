using System.Diagnostics;

namespace CrmAuction.Tests.Support;

/// <summary>A copy of the built program that lacks OR-Tools' native libraries.</summary>
public sealed class ProgramWithoutSolver : IDisposable
{
    private readonly Scratch folder = new();

    public ProgramWithoutSolver()
    {
        var built = AppContext.BaseDirectory;
        var sqlite = Directory.GetFiles(Path.Combine(built, "runtimes"), "*e_sqlite3*", SearchOption.AllDirectories);
        foreach (var file in Directory.GetFiles(built).Concat(sqlite))
        {
            var copy = folder[Path.GetRelativePath(built, file)];
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    public string Assembly => folder["crm-auction.dll"];

    public void Dispose() => folder.Dispose();

    internal async Task<Run> Run(params string[] args)
    {
        var start = new ProcessStartInfo("dotnet", [Assembly, .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var said = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new Run(process.ExitCode, said[0], said[1]);
    }
}
