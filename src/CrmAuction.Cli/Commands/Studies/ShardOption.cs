using System.CommandLine;
using System.CommandLine.Parsing;
using CrmAuction.Core.Input;
using CrmAuction.Studies.Running;

namespace CrmAuction.Cli.Commands.Studies;

internal static class ShardOption
{
    private const int MaxShards = 1_000;

    public static Option<Shard?> Create() =>
        new("--shard")
        {
            Description = "Do only the I-th of N parts, counting from 1, for merge to join.",
            HelpName = "I/N",
            CustomParser = Parse,
        };

    public static void RequireFolder(Shard? shard, string? folder)
    {
        if (shard is not null && folder is null)
        {
            throw new InvalidInputException(new Place("--shard"), "a shard needs --out, to keep its work for merge.");
        }
    }

    private static Shard? Parse(ArgumentResult argument)
    {
        var text = argument.Tokens[0].Value;
        var shard = TryParse(text);
        if (shard is null)
        {
            argument.AddError(
                $"--shard is {Names.Quote(text)}, but must be I/N, with I from 1 to N and N at most {MaxShards:N0}."
            );
        }

        return shard;
    }

    private static Shard? TryParse(string text)
    {
        var parts = text.Split('/');
        if (parts.Length != 2 || !int.TryParse(parts[0], out var number) || !int.TryParse(parts[1], out var count))
        {
            return null;
        }

        var inRange = number >= 1 && number <= count && count <= MaxShards;
        return inRange ? new Shard(number, count) : null;
    }
}
