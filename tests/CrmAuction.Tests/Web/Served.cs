using System.Diagnostics;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web;

/// <summary>"crm-auction serve" in a process of its own.</summary>
/// <param name="Link">The operator's, if one was printed.</param>
internal sealed record Served(Process Process, string Address, string? Link) : IDisposable
{
    /// <summary>Returns at once, before the service listens.</summary>
    public static Process Launch(string data, params string[] options)
    {
        string[] arguments = [Repository.Program, "serve", "--data", data, "--urls", "http://127.0.0.1:0", .. options];
        return Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
    }

    public static async Task<Served> Start(string data, params string[] options)
    {
        var process = Launch(data, options);
        var line = await process.StandardOutput.ReadLineAsync() ?? "";
        var link = line.StartsWith("Operator: ", StringComparison.Ordinal) ? line.Split(' ')[1] : null;
        return new(process, new Uri(link ?? line.Split(' ', ',')[2]).GetLeftPart(UriPartial.Authority), link);
    }

    public void Kill() => Process.Kill();

    public void Dispose()
    {
        Kill();
        Process.WaitForExit();
    }
}
