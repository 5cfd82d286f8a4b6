using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using CrmAuction.Cli.Commands;

namespace CrmAuction.Cli.Terminal;

/// <summary>The usual help, then examples: a command's own, or the first of each command under it.</summary>
internal sealed class HelpWithExamples(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var code = usual.Invoke(parseResult);
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (var example in ExamplesOf(parseResult.CommandResult.Command))
        {
            output.WriteLine($"  crm-auction {example}");
        }

        output.WriteLine();
        output.WriteLine(
            "Exit codes: 0 done, 1 an unexpected failure, 2 bad input or usage, 3 not proven, 4 verification failed."
        );
        return code;
    }

    private static IEnumerable<string> ExamplesOf(Command command) =>
        command is AuctionCommand own
            ? own.Examples
            : command.Subcommands.OfType<AuctionCommand>().Select(sub => sub.Examples[0]);
}
