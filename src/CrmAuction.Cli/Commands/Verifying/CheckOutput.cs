using System.CommandLine;
using System.CommandLine.Parsing;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Json;
using CrmAuction.Files.Results;

namespace CrmAuction.Cli.Commands.Verifying;

/// <summary>What the commands that verify have in common.</summary>
internal static class CheckOutput
{
    private const int HashLength = 64;

    public static Option<string?> KeyOption() =>
        new("--key")
        {
            Description = "The SHA-256 of the service's key, as published at opening. Any other key fails.",
            HelpName = "HASH",
            CustomParser = given => ParseHashes(given, "--key")[0],
        };

    public static string[] ParseHashes(ArgumentResult given, string option)
    {
        var hashes = given.Tokens.Select(token => token.Value.Trim().ToLowerInvariant()).ToArray();
        foreach (var wrong in hashes.Where(hash => hash.Length != HashLength || !hash.All(char.IsAsciiHexDigit)))
        {
            given.AddError($"{option} is {Names.Quote(wrong)}, but must be a hash of {HashLength} hexadecimal digits.");
        }

        return hashes;
    }

    [return: NotNullIfNotNull(nameof(path))]
    public static InputFile? Read(string? path)
    {
        var findings = new Findings();
        return path is null ? null : InputFile.Read(path, findings) ?? throw findings.Refusal();
    }

    public static JsonArray ToJson(IEnumerable<Check> checks) =>
        checks.ToJson(check => new JsonObject
        {
            ["name"] = check.Name,
            ["status"] = check.Status.Word(),
            ["claim"] = check.Claim,
            ["differences"] = check.Differences.ToJson(text => text),
        });

    public static ExitCode ExitCodeOf(IReadOnlyList<Check> checks) =>
        Check.StatusOf(checks) switch
        {
            CheckStatus.Passed => ExitCode.Done,
            CheckStatus.Failed => ExitCode.VerificationFailed,
            _ => ExitCode.NotProven,
        };
}
