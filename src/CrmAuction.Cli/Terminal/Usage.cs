using System.CommandLine;
using System.CommandLine.Parsing;
using CrmAuction.Core.Input;

namespace CrmAuction.Cli.Terminal;

/// <summary>Answers a command line that cannot be understood.</summary>
internal static class Usage
{
    public static bool Refuses(ParseResult parsed, Printer error)
    {
        var problems = Problems(parsed);
        if (problems.Count == 0)
        {
            return false;
        }

        foreach (var problem in problems)
        {
            error.Line($"error: {problem}");
        }

        error.Line($"See: {PathOf(parsed.CommandResult.Command)} --help");
        return true;
    }

    /// <summary>Offers that were valid are refused once a lower Net CONE has moved their caps.</summary>
    public static void SuggestFitting(ParseResult parsed, InvalidInputException refusal, Printer error)
    {
        const string FitOffers = "--fit-offers";
        var couldFit = parsed.CommandResult.Command.Options.Any(option => option.Name == FitOffers);
        if (couldFit && !parsed.GetValue<bool>(FitOffers) && refusal.Faults.Any(IsOutsideCaps))
        {
            error.Line($"If you moved the caps on purpose, add {FitOffers} to bring the prices inside them.");
        }
    }

    // Rule 3.1 has the APC among other things.
    private static bool IsOutsideCaps(Fault fault) =>
        fault.Rule is "2.4" or "3.3" || (fault.Rule is "3.1" && fault.Message.Contains("above the APC"));

    private static List<string> Problems(ParseResult parsed)
    {
        if (ShellSlips.SwallowedLine(parsed) is { } slip)
        {
            return [slip];
        }

        var command = parsed.CommandResult.Command;
        string[] known =
        [
            .. command.Subcommands.Select(sub => sub.Name),
            .. command.Options.Select(option => option.Name),
        ];

        // The parser takes a mistyped option for a folder's name, and the next option for a missing value.
        var stray = parsed.Tokens.FirstOrDefault(LooksLikeOption)?.Value;
        if (stray is not null && known.Contains(stray))
        {
            return [$"the option before {stray} needs a value."];
        }

        var unknown = stray ?? parsed.UnmatchedTokens.ElementAtOrDefault(0);
        if (unknown is not null)
        {
            var splitAdvice = stray is null ? ShellSlips.SplitValue(parsed, unknown) : null;
            return [$"{Names.Quote(unknown)} is not understood here.{splitAdvice ?? Names.Suggest(unknown, known)}"];
        }

        return [.. parsed.Errors.Select(error => OnOneLine(error.Message))];
    }

    private static bool LooksLikeOption(Token token) =>
        token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal);

    private static string OnOneLine(string message) =>
        message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal);

    private static string PathOf(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent
            ? $"{PathOf(parent)} {command.Name}"
            : "crm-auction";
}
