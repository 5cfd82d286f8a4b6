using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace CrmAuction.Tests.Support;

/// <summary>A case.json of fixtures/commands: commands to run, and the endings of which any one is right.</summary>
internal sealed record CommandCase
{
    private const string FileName = "case.json";
    private const int MaxRefusalLines = 25;

    // A misspelt key would otherwise drop an ending in silence.
    private static readonly JsonSerializerOptions Strict = new(JsonSerializerDefaults.Web)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    };

    public required string Why { get; init; }

    [JsonPropertyName("run")]
    public required string[] Commands { get; init; }

    /// <summary>Exit 0, and the JSON printed has these numbers. A key is a path, such as areas.0.hhi.</summary>
    public Dictionary<string, double> Values { get; init; } = [];

    public double Within { get; init; } = 0.005;

    /// <summary>Exit 0, and standard output has this text.</summary>
    public string? Text { get; init; }

    /// <summary>Exit 0, and standard error has one of these words.</summary>
    public string[] Warning { get; init; } = [];

    /// <summary>Exit 2, and standard error is short and has one of these words.</summary>
    public string[] Refusal { get; init; } = [];

    /// <summary>Each case's folder under fixtures/commands, as group/name.</summary>
    public static IEnumerable<string> Names(string root) =>
        Directory
            .GetDirectories(root)
            .SelectMany(Directory.GetDirectories)
            .Select(folder => Path.GetRelativePath(root, folder).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    public static CommandCase Parse(string json) => JsonSerializer.Deserialize<CommandCase>(json, Strict)!;

    public static CommandCase Read(string folder) => Parse(File.ReadAllText(Path.Combine(folder, FileName)));

    public static Dictionary<string, byte[]> Inputs(string folder)
    {
        var files = WorkingFolder.Read(folder);
        files.Remove(FileName);
        return files;
    }

    /// <returns>Null if the run ended in one of the right ways.</returns>
    public string? FaultOf(Run run)
    {
        if (run.Exit != 0)
        {
            var isShort = run.Error.Count(letter => letter == '\n') <= MaxRefusalLines;
            return run.Exit == 2 && isShort && Says(run, Refusal) ? null : $"exit {run.Exit}: {run.Error}";
        }

        var hasText = Text is not null && run.Output.Contains(Text, StringComparison.Ordinal);
        if (hasText || Says(run, Warning))
        {
            return null;
        }

        if (Values.Count == 0)
        {
            return $"accepted, and the cause was not named: {run.Error}";
        }

        var differences = Differences(run).ToList();
        return differences.Count == 0 ? null : string.Join("; ", differences);
    }

    private static bool Says(Run run, string[] words) =>
        words.Any(word => run.Error.Contains(word, StringComparison.OrdinalIgnoreCase));

    private static double? NumberAt(JsonNode? json, string path)
    {
        var found = path.Split('.').Aggregate(json, Child);
        return found?.GetValueKind() == JsonValueKind.Number ? (double)found : null;
    }

    private static JsonNode? Child(JsonNode? owner, string key) =>
        owner switch
        {
            JsonArray list => list.ElementAtOrDefault(int.Parse(key, CultureInfo.InvariantCulture)),
            JsonObject members => members[key],
            _ => null,
        };

    private IEnumerable<string> Differences(Run run)
    {
        var json = run.Json;
        foreach (var (path, expected) in Values)
        {
            if (NumberAt(json, path) is not { } found)
            {
                yield return $"{path} is no number, expected {expected}";
            }
            else if (Math.Abs(found - expected) > Within)
            {
                yield return $"{path} is {found}, expected {expected}";
            }
        }
    }
}
