using System.CommandLine;
using CrmAuction.Cli.Terminal;
using Microsoft.Extensions.DependencyInjection;
using Serilog;

namespace CrmAuction.Cli.Commands;

/// <summary>What a running command is given.</summary>
/// <param name="Stop">Cancelled by Ctrl+C.</param>
internal sealed record Invocation(ParseResult Parsed, IServiceProvider Services, CancellationToken Stop)
{
    public Printer Output => Service<Streams>().Output;

    public Printer Error => Service<Streams>().Error;

    public ILogger Log => Service<ILogger>();

    public T Service<T>()
        where T : notnull => Services.GetRequiredService<T>();

    /// <summary>Says why a proof is missing, and gives the exit code for that.</summary>
    public ExitCode OutOfTime()
    {
        Error.Line(
            Stop.IsCancellationRequested
                ? "Interrupted before all was proved. No file was written."
                : "Not all was proved in the time allowed. Run again with a longer --time-limit, or none."
        );
        return ExitCode.NotProven;
    }

    public T? Get<T>(Option<T> option) => Parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => Parsed.GetRequiredValue(argument);
}
