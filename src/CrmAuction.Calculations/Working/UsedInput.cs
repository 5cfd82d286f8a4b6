using System.Security.Cryptography;
using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Json;

namespace CrmAuction.Calculations.Working;

internal enum InputOrigin
{
    File,
    Default,

    /// <summary>By an option or by --set.</summary>
    CommandLine,

    /// <summary>From the results of net-cone.</summary>
    Saved,

    /// <summary>From an earlier calculation of the same run.</summary>
    EarlierStep,
}

/// <summary>The record of one input of a calculation.</summary>
/// <param name="Key">As --set would name it.</param>
/// <param name="Value">As it was given; null if it was set to null.</param>
/// <param name="Sha256">Of the file that it names, if it names one.</param>
internal sealed record UsedInput(string Key, string Label, string? Value, InputOrigin Origin, string? Sha256 = null)
{
    public static UsedInput Given(Input input, JsonItem given, InputOrigin origin, object? parsed)
    {
        var bytes = parsed switch
        {
            InputFile file => file.Bytes,
            string path when input is FilePathInput => BytesOf(path),
            _ => null,
        };
        var text = parsed is bool ? Worksheet.Show(parsed) : TextOf(given);
        return new UsedInput(input.Key, input.Label, text, origin, bytes is null ? null : HashOf(bytes));
    }

    public static UsedInput Handed(Input input, InputFile file) =>
        new(input.Key, input.Label, file.Name, InputOrigin.EarlierStep, HashOf(file.Bytes));

    public static UsedInput ByDefault(Input input) =>
        new(
            input.Key,
            input.Label,
            Worksheet.Show(input.Default).Replace(",", "", StringComparison.Ordinal),
            InputOrigin.Default
        );

    /// <summary>The same, as a member of a list's entry.</summary>
    public UsedInput Within(ListInput list, string entry) =>
        this with
        {
            Key = $"{list.Key}.{entry}.{Key}",
            Label = $"{list.Label} ({entry}): {Uncapitalised(Label)}",
        };

    private static string HashOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private static string? TextOf(JsonItem item) =>
        item.Kind switch
        {
            JsonValueKind.Null => null,
            JsonValueKind.Array => string.Join(", ", item.Children.Select(TextOf)),
            _ => item.Text,
        };

    // A pipe has no length, and can be read only once. The calculation reports a file that cannot be read.
    private static byte[]? BytesOf(string path) =>
        File.Exists(path) && new FileInfo(path).Length > 0 ? InputFile.Read(path, new Findings())?.Bytes : null;

    private static string Uncapitalised(string label) =>
        label is [var first, var second, ..] && !char.IsUpper(second)
            ? char.ToLowerInvariant(first) + label[1..]
            : label;
}
