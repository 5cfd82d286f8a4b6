using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Release;

/// <summary>
/// What a program can rely on in a series of answers, as an <see cref="Outline"/>: how each ended, its files, their
/// JSON keys with the kind of each value, and their CSV columns. Figures and wording are left out.
/// </summary>
internal sealed class Transcript
{
    private readonly StringBuilder text = new();

    public void Begin(string request, string ending) => text.Append($"{request}\n  {ending}\n");

    public void Add(string name, string content)
    {
        text.Append($"  {name}\n");
        foreach (var part in PartsOf(name, content).Distinct())
        {
            text.Append($"    {part}\n");
        }
    }

    /// <summary>Holds it against what a release answered. More may be given, but nothing less.</summary>
    /// <param name="knownLosses">The entries that are meant to be gone. Each of them must be.</param>
    public void Keeps(string recorded, params string[] knownLosses)
    {
        var file = Repository.PathTo(recorded);
        if (!File.Exists(file))
        {
            Golden.Matches(recorded, text.ToString());
        }

        var lost = Outline.Lost(File.ReadAllText(file), text.ToString());
        Assert.True(lost.SequenceEqual(knownLosses), $"No longer as in {recorded}:\n{string.Join('\n', lost)}");
    }

    private static IEnumerable<string> PartsOf(string name, string content) =>
        Path.GetExtension(name) switch
        {
            ".json" => Keys("$", Parse(content)),
            ".jsonl" => Lines(content).SelectMany(line => Keys("$", Parse(line))),
            ".csv" => Lines(content).Take(1).SelectMany(header => header.Split(',')),
            _ => [],
        };

    private static string[] Lines(string content) => content.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static JsonNode? Parse(string json) =>
        JsonNode.Parse(json, documentOptions: new() { CommentHandling = JsonCommentHandling.Skip });

    private static IEnumerable<string> Keys(string path, JsonNode? node) =>
        node switch
        {
            JsonObject members => members
                .SelectMany(member => Keys($"{path}.{member.Key}", member.Value))
                .Prepend(path),
            JsonArray items => items.SelectMany(item => Keys($"{path}[]", item)).Prepend(path),
            JsonValue value => [path, $"{path}: {KindOf(value)}"],
            _ => [path],
        };

    private static string KindOf(JsonValue value) =>
        value.GetValueKind() switch
        {
            JsonValueKind.String => "text",
            JsonValueKind.Number => "number",
            _ => "true or false",
        };
}
