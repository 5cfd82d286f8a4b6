using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using CrmAuction.Cli.Commands;
using CrmAuction.Core.Input;

namespace CrmAuction.Cli.Terminal;

/// <summary>Answers a command line that cannot be understood.</summary>
internal static class Usage
{
    public static ExitCode Refuse(ParseResult parsed, Streams streams)
    {
        var command = parsed.CommandResult.Command;
        string[] known = [.. command.Subcommands.Select(sub => sub.Name), .. command.Options.Select(option => option.Name)];
        var problems = parsed.UnmatchedTokens.Count > 0
            ? [$"{Names.Quote(parsed.UnmatchedTokens[0])} is not understood here.{Names.Suggest(parsed.UnmatchedTokens[0], known)}"]
            : parsed.Errors.Select(error => error.Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal));
        foreach (var problem in problems)
        {
            streams.Error.Line($"error: {problem}");
        }

        streams.Error.Line($"See: {PathOf(command)} --help");
        return ExitCode.BadInput;
    }

    private static string PathOf(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent ? $"{PathOf(parent)} {command.Name}" : "crm-auction";
}

/// <summary>The usual help, then examples: a command's own, or the first of each command under it.</summary>
internal sealed class HelpWithExamples(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var code = usual.Invoke(parseResult);
        var (command, output) = (parseResult.CommandResult.Command, parseResult.InvocationConfiguration.Output);
        output.WriteLine("Examples:");
        foreach (var example in command is AuctionCommand own ? own.Examples : command.Subcommands.OfType<AuctionCommand>().Select(sub => sub.Examples[0]))
        {
            output.WriteLine($"  crm-auction {example}");
        }

        output.WriteLine();
        output.WriteLine("Exit codes: 0 done, 1 an unexpected failure, 2 bad input or usage, 3 not proven, 4 verification failed.");
        return code;
    }
}
