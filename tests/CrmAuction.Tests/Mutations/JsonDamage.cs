using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CrmAuction.Tests.Mutations;

/// <summary>What editing does to the keys and values of JSON.</summary>
internal static partial class JsonDamage
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowDuplicateProperties = false,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private static readonly string[] WrongTypes =
    [
        "null",
        "true",
        "false",
        "0",
        "\"\"",
        "[]",
        "{}",
        "[null]",
        "[[]]",
        "[{}]",
        "[1, \"a\"]",
        "{\"\": null}",
    ];

    private static readonly string[] Escapes = [@"\ud800", @"\udc00", @"\u0000", @"\uffff", @"C:\Users\", @"data\new"];

    /// <param name="keys">Keys that the command knows, to reach inputs that no sample gives.</param>
    public static byte[] Apply(byte[] bytes, IReadOnlyList<string> keys, Random random)
    {
        if (Parse(bytes) is not JsonObject { Count: > 0 } root)
        {
            return TableDamage.Apply(bytes, random);
        }

        if (random.OneIn(12))
        {
            return Encoding.UTF8.GetBytes(WithTextEdited(root.ToString(), random));
        }

        if (keys.Count > 0 && random.OneIn(4))
        {
            var value = random.OneIn(4) ? OddValues.Any(random) : OddValues.Number("100", random);
            root[random.Pick(keys)] = AsJson(value);
        }
        else
        {
            Edit(root, random);
        }

        return Encoding.UTF8.GetBytes(root.ToString());
    }

    /// <summary>What no JSON writer would write: a key given twice, or a backslash that was meant as itself.</summary>
    private static string WithTextEdited(string json, Random random)
    {
        var text = random.Pick<Match>(Strings().Matches(json));
        var isKey = json.AsSpan(text.Index + text.Length).StartsWith(':');
        return isKey && random.OneIn(2)
            ? json.Insert(text.Index, $"{text.Value}: {random.Pick(WrongTypes)}, ")
            : json.Insert(text.Index + 1, random.Pick(Escapes));
    }

    /// <returns>Null if earlier damage has left no JSON.</returns>
    private static JsonNode? Parse(byte[] bytes)
    {
        try
        {
            // A node decodes its text only when asked, and writing it asks for all.
            var root = JsonNode.Parse(ByteDamage.TextOf(bytes), documentOptions: Lenient);
            return root is null ? null : JsonNode.Parse(root.ToString());
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private static void Edit(JsonObject root, Random random)
    {
        var nodes = Descendants(root).ToList();
        if (nodes.Count == 0)
        {
            return;
        }

        var node = random.PickEvenly(nodes, Role);
        var role = Role(node);
        var peers = nodes.FindAll(other => Role(other) == role);
        switch (random.Next(10))
        {
            case 0:
                node.ReplaceWith(JsonNode.Parse(random.Pick(WrongTypes)));
                break;
            case 1:
                Remove(node);
                break;
            case 2:
                node.ReplaceWith(random.Pick(random.OneIn(2) ? peers : nodes).DeepClone());
                break;
            case 3 or 4:
                var shared = InPlaceOf(node, random);
                peers.ForEach(peer => peer.ReplaceWith(shared?.DeepClone()));
                break;
            default:
                node.ReplaceWith(InPlaceOf(node, random));
                break;
        }
    }

    private static JsonNode? InPlaceOf(JsonNode node, Random random)
    {
        switch (node)
        {
            case JsonArray { Count: > 0 } list:
                var items = list.ToList();
                random.Disorder(items);
                return new JsonArray([.. items.Select(item => item?.DeepClone())]);
            case JsonValue flag when flag.GetValueKind() is JsonValueKind.True or JsonValueKind.False:
                return !(bool)flag;
            case JsonValue value:
                return AsJson(OddValues.InPlaceOf(value.ToString(), random));
            default:
                return JsonNode.Parse(random.Pick(WrongTypes));
        }
    }

    // Encoding fixes half of a character, which the JSON writer would refuse.
    private static JsonNode? AsJson(string value) =>
        JsonNumber().IsMatch(value) ? JsonNode.Parse(value) : Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(value));

    private static void Remove(JsonNode node)
    {
        if (node.Parent is JsonArray list)
        {
            list.Remove(node);
            return;
        }

        node.Parent!.AsObject().Remove(node.GetPropertyName());
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode owner)
    {
        IEnumerable<JsonNode?> children = owner switch
        {
            JsonObject members => members.Select(member => member.Value),
            JsonArray items => items,
            _ => [],
        };
        return children.OfType<JsonNode>().SelectMany(child => Descendants(child).Prepend(child));
    }

    /// <summary>A path without its indexes, which the same key has in every row of a list.</summary>
    private static string Role(JsonNode node) =>
        node.Parent switch
        {
            null => "",
            JsonArray list => $"{Role(list)}[]",
            var owner => $"{Role(owner)}.{node.GetPropertyName()}",
        };

    [GeneratedRegex(@"^-?(0|[1-9][0-9]*)(\.[0-9]+)?(e-?[0-9]+)?\z")]
    private static partial Regex JsonNumber();

    [GeneratedRegex(@"""(\\.|[^""\\])*""")]
    private static partial Regex Strings();
}
