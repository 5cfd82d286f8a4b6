using System.Text.Json.Nodes;
using CrmAuction.Cli;
using CrmAuction.Cli.Terminal;

namespace CrmAuction.Tests.Support;

/// <summary>A run of the command line, inside the test's process.</summary>
internal sealed record Run(int Exit, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    public static Task<Run> Of(params string[] args) => Until(CancellationToken.None, args);

    public static async Task<Run> Done(params string[] args)
    {
        var run = await Of(args);
        return run.Exit == 0 ? run : throw new InvalidOperationException($"exit {run.Exit}: {run.Error}");
    }

    public static async Task<Run> Until(CancellationToken interrupt, params string[] args)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var exit = await CommandLineApp.RunAsync(args, new Streams(new Printer(output), new Printer(error)), interrupt);
        return new Run(exit, output.ToString(), error.ToString());
    }
}
