using System.Diagnostics;
using System.Text.RegularExpressions;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web.Operations;

/// <summary>"crm-auction serve" in a process of its own, with all that it prints.</summary>
internal sealed partial class ServeProcess : IDisposable
{
    private static readonly TimeSpan MaxWait = TimeSpan.FromMinutes(2);

    private readonly Process process;
    private readonly Task<string> error;

    private ServeProcess(ProcessStartInfo start)
    {
        process = Process.Start(start)!;
        error = process.StandardError.ReadToEndAsync();
    }

    /// <summary>Up to the line that says where it listens.</summary>
    public string Output { get; private set; } = "";

    public string Address => ListeningAt().Match(Output).Groups[1].Value;

    public string Link => OperatorLink().Match(Output).Groups[1].Value;

    /// <summary>Returns at once, before it listens.</summary>
    public static ServeProcess Launch(string data, string[]? options = null, Action<ProcessStartInfo>? adjust = null)
    {
        options ??= [];
        string[] urls = options.Contains("--urls") ? [] : ["--urls", "http://127.0.0.1:0"];
        var start = new ProcessStartInfo("dotnet", [Repository.Program, "serve", "--data", data, .. urls, .. options])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        adjust?.Invoke(start);
        return new ServeProcess(start);
    }

    /// <summary>Returns once it listens, or has ended.</summary>
    public static async Task<ServeProcess> Start(
        string data,
        string[]? options = null,
        Action<ProcessStartInfo>? adjust = null
    )
    {
        var served = Launch(data, options, adjust);
        var output = served.process.StandardOutput;
        while (served.Address == "" && await output.ReadLineAsync().WaitAsync(MaxWait) is { } line)
        {
            served.Output += line + "\n";
        }

        return served;
    }

    /// <summary>Waits for it to end by itself.</summary>
    public async Task<Run> Ended()
    {
        await process.WaitForExitAsync().WaitAsync(MaxWait);
        return new Run(process.ExitCode, Output, await error);
    }

    /// <returns>Its standard error.</returns>
    public Task<string> Kill()
    {
        process.Kill();
        process.WaitForExit();
        return error;
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    [GeneratedRegex(@"Listening at ([^ ,]+)")]
    private static partial Regex ListeningAt();

    [GeneratedRegex(@"Operator: (\S+)")]
    private static partial Regex OperatorLink();
}
