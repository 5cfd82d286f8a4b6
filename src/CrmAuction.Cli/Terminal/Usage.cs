using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using CrmAuction.Cli.Commands;
using CrmAuction.Core.Input;

namespace CrmAuction.Cli.Terminal;

/// <summary>Answers a command line that cannot be understood.</summary>
internal static class Usage
{
    public static bool Refuses(ParseResult parsed, Printer error)
    {
        var command = parsed.CommandResult.Command;
        string[] known =
        [
            .. command.Subcommands.Select(sub => sub.Name),
            .. command.Options.Select(option => option.Name),
        ];

        // The parser takes a mistyped option for a folder's name, and the next option for a missing value.
        var stray = parsed
            .Tokens.FirstOrDefault(token =>
                token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal)
            )
            ?.Value;
        List<string> problems =
            stray is not null && known.Contains(stray) ? [$"the option before {stray} needs a value."]
            : (stray ?? parsed.UnmatchedTokens.ElementAtOrDefault(0)) is { } word
                ? [$"{Names.Quote(word)} is not understood here.{Names.Suggest(word, known)}"]
            :
            [
                .. parsed.Errors.Select(fault =>
                    fault.Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal)
                ),
            ];
        problems.ForEach(problem => error.Line($"error: {problem}"));
        if (problems.Count > 0)
        {
            error.Line($"See: {PathOf(command)} --help");
        }

        return problems.Count > 0;
    }

    private static string PathOf(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent
            ? $"{PathOf(parent)} {command.Name}"
            : "crm-auction";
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
        foreach (
            var example in command is AuctionCommand own
                ? own.Examples
                : command.Subcommands.OfType<AuctionCommand>().Select(sub => sub.Examples[0])
        )
        {
            output.WriteLine($"  crm-auction {example}");
        }

        output.WriteLine();
        output.WriteLine(
            "Exit codes: 0 done, 1 an unexpected failure, 2 bad input or usage, 3 not proven, 4 verification failed."
        );
        return code;
    }
}
