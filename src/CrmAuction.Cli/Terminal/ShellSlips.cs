using System.CommandLine;
using System.CommandLine.Parsing;
using CrmAuction.Core.Input;

namespace CrmAuction.Cli.Terminal;

/// <summary>Recognises arguments that a Windows shell has changed on their way to the program.</summary>
internal static class ShellSlips
{
    /// <summary>
    /// Windows PowerShell's Tab key ends a folder with a backslash. If the name has a space, that escapes the closing
    /// quotation mark, and the folder swallows the rest of the line.
    /// </summary>
    public static string? SwallowedLine(ParseResult parsed)
    {
        foreach (var argument in parsed.Tokens.Select(token => token.Value))
        {
            var isSwallowed =
                argument.Split('"') is [var folder, "" or [' ', ..], ..]
                && Directory.Exists(folder)
                && !Path.Exists(argument);
            if (isSwallowed)
            {
                return $"{Names.Quote(argument)} is a folder's name with a stray quotation mark. "
                    + "Leave out the backslash at the end of the name.";
            }
        }

        return null;
    }

    /// <returns>Advice, if the unknown argument follows a value from which the shell may have split it.</returns>
    public static string? SplitValue(ParseResult parsed, string unknown)
    {
        var before = parsed.Tokens.TakeWhile(token => token.Value != unknown).TakeLast(2).ToArray();
        return before is [{ Type: TokenType.Option, Value: "--set" or "--vary" } option, _]
            ? $" If it belongs to {option.Value}, put the whole KEY=VALUE in double quotation marks, "
                + "and use single ones inside it."
            : null;
    }
}
