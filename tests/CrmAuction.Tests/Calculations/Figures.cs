using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

/// <summary>Runs a calculation as a user would, and picks figures from its JSON.</summary>
internal static class Figures
{
    public static string Input(string name) => Repository.PathTo($"fixtures/{name}");

    public static async Task<JsonNode> Of(string command, params string[] args) =>
        (await Run.Done([.. command.Split(' '), .. args, "--json"])).Json;

    public static async Task Refused(string words, string command, params string[] args)
    {
        var run = await Run.Of([.. command.Split(' '), .. args]);
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
        Assert.Equal(2, run.Exit);
    }

    public static decimal Number(this JsonNode json, string key) => (decimal)json[key]!;

    public static decimal[] Numbers(this JsonNode json, params string[] keys) => Array.ConvertAll(keys, json.Number);

    public static decimal[] Column(this JsonNode json, string table, string column) =>
        [.. json[table]!.AsArray().Select(row => row!.Number(column))];

    public static JsonNode Row(this JsonNode json, string table, string subject) =>
        json[table]!.AsArray().Single(row => row![0]!.ToString() == subject)!;

    public static decimal[] Lines(this JsonNode json, string start) =>
        [
            .. json["working"]!
                .AsArray()
                .Where(line => line!["line"]!.ToString().StartsWith(start, StringComparison.Ordinal))
                .Select(line => line!.Number("value")),
        ];

    /// <summary>A trace in UTC.</summary>
    public static string Trace(string column, string start, int minutes, IEnumerable<decimal> values)
    {
        var first = DateTime.Parse(start, null);
        var rows = values.Select((value, index) => $"{first.AddMinutes(minutes * index):yyyy-MM-ddTHH:mm}Z,{value}\n");
        return $"time,{column}\n{string.Concat(rows)}";
    }
}
