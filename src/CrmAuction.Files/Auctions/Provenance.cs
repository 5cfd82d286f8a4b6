using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;
using CrmAuction.Core;
using CrmAuction.Files.Json;
using CrmAuction.Files.Results;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Auctions;

/// <param name="Role">What the file is to the run, such as "offers".</param>
internal sealed record UsedFile(string Role, string Name, string Sha256)
{
    public static UsedFile Of(string role, InputFile file) =>
        new(role, file.Name, Convert.ToHexStringLower(SHA256.HashData(file.Bytes)));

    /// <summary>For a file that has just been read, and may be too large to hold twice.</summary>
    public static UsedFile At(string role, string path)
    {
        using var file = File.OpenRead(path);
        return new(role, Path.GetFileName(path), Convert.ToHexStringLower(SHA256.HashData(file)));
    }
}

/// <summary>What a study of an auction was made from, which each of its outputs records.</summary>
/// <param name="Auction">As it was understood, with the settings applied.</param>
/// <param name="Settings">Each --set, as it was typed.</param>
internal sealed record Provenance(Auction Auction, IReadOnlyList<UsedFile> Files, IReadOnlyList<string> Settings)
{
    /// <summary>Each --vary, as it was typed.</summary>
    public IReadOnlyList<string> Varied { get; init; } = [];

    /// <summary>With the columns of a calculation's record of its inputs.</summary>
    public OutputTable Table =>
        new(
            "inputs",
            ["key", "value", "origin", "sha256"],
            [
                .. Files.Select(file => new object?[] { file.Role, file.Name, "file", file.Sha256 }),
                .. Settings.Select(setting => AssignmentRow(setting, "command-line")),
                .. Varied.Select(varied => AssignmentRow(varied, "varied")),
            ]
        );

    /// <param name="files">Those from which the auction was read, so none is null.</param>
    public static Provenance Of(Auction auction, AuctionFiles files, IReadOnlyList<string> settings) =>
        new(
            auction,
            [
                UsedFile.Of("parameters", files.Parameters!),
                UsedFile.Of("units", files.Units!),
                UsedFile.Of("offers", files.Offers!),
            ],
            settings
        );

    /// <returns>The same object.</returns>
    public JsonObject AddTo(JsonObject figures)
    {
        var table = Table;
        var parameters = AppliedParameters.Of(Auction);
        figures["input_sha256"] = Auction.Sha256;
        figures["settings"] = Settings.ToJson(setting => setting);
        figures["parameters"] = JsonSerializer.SerializeToNode(parameters, ResultFiles.Json.AppliedParameters);
        figures["inputs"] = table.Rows.ToJson(row => RowAsJson(table.Headers, row));
        return figures;
    }

    private static object?[] AssignmentRow(string assignment, string origin)
    {
        var (key, value) = Setting.Split(assignment) ?? (assignment, "");
        return [key, value, origin, null];
    }

    private static JsonObject RowAsJson(IReadOnlyList<string> headers, object?[] row) =>
        new(headers.Zip(row, (header, cell) => KeyValuePair.Create(header, (JsonNode?)(string?)cell)));
}
