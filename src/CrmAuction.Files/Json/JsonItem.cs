using System.Text;
using System.Text.Json;
using CrmAuction.Core.Input;

namespace CrmAuction.Files.Json;

/// <summary>A JSON value that knows its line and keeps repeated keys, which the framework's own trees do not.</summary>
/// <param name="Key">Its key in the object that holds it, or empty.</param>
/// <param name="Text">A string's value, or a number or literal as written.</param>
internal sealed record JsonItem(
    string Key,
    JsonValueKind Kind,
    string Text,
    IReadOnlyList<JsonItem> Children,
    Place Place
)
{
    public const string BrokenEscape = "a text holds an escape that is not a whole character.";
    private const int MaxValues = 200_000;

    public static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    /// <returns>Null if the file was refused.</returns>
    public static JsonItem? Read(InputFile file, Findings findings) =>
        Utf8Of(file, findings) is { } utf8 ? Parse(utf8, file.Place, findings) : null;

    public static byte[]? Utf8Of(InputFile file, Findings findings)
    {
        using var reader = TextEncoding.Open(file, findings)?.Invoke();
        if (reader is null)
        {
            return null;
        }

        var text = reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        return Encoding.UTF8.GetBytes(text);
    }

    /// <returns>Null if the text was refused.</returns>
    public static JsonItem? Parse(byte[] utf8, Place place, Findings findings)
    {
        var builder = new Builder(utf8, place);
        try
        {
            var reader = new Utf8JsonReader(utf8, Lenient);
            reader.Read();
            var root = builder.Value(ref reader, "", null);
            reader.Read();
            return root;
        }
        catch (JsonException e)
        {
            findings.Refuse(place with { Line = (int?)e.LineNumber + 1 }, Explain(e));
        }
        catch (InvalidOperationException)
        {
            findings.Refuse(builder.Here, BrokenEscape);
        }

        return null;
    }

    /// <summary>The framework's reason, without its advice to programmers and its count of lines from zero.</summary>
    public static string Explain(JsonException e)
    {
        if (e.Message.Contains("any JSON tokens", StringComparison.Ordinal))
        {
            return "it is empty, but should hold JSON.";
        }

        if (e.LineNumber is null)
        {
            return e.Message;
        }

        if (
            e.Message.Contains("escapable character", StringComparison.Ordinal)
            || e.Message.Contains("hex digit", StringComparison.Ordinal)
        )
        {
            return "a backslash in a text begins an escape in JSON. "
                + "In a Windows path, write / or two backslashes instead.";
        }

        var reason = e.Message.Split([" LineNumber:", " Path:"], StringSplitOptions.None)[0];
        return $"this is not valid JSON: {Names.Shorten(reason)} "
            + "Look for a missing comma, bracket or straight quotation mark, or a number with a comma in it.";
    }

    private sealed class Builder(byte[] utf8, Place place)
    {
        private int line = 1;
        private int counted;
        private int values;

        public Place Here => place with { Line = line };

        public JsonItem Value(ref Utf8JsonReader reader, string key, Place? keyPlace)
        {
            values++;
            if (values > MaxValues)
            {
                throw new JsonException($"it holds more values than the limit of {MaxValues:N0}.");
            }

            var at = keyPlace ?? PlaceOf(ref reader);
            return reader.TokenType switch
            {
                JsonTokenType.StartObject => new(key, JsonValueKind.Object, "{...}", Children(ref reader), at),
                JsonTokenType.StartArray => new(key, JsonValueKind.Array, "[...]", Children(ref reader), at),
                JsonTokenType.String => new(key, JsonValueKind.String, reader.GetString()!, [], at),
                JsonTokenType.Number => new(key, JsonValueKind.Number, RawText(ref reader), [], at),
                JsonTokenType.True => new(key, JsonValueKind.True, "true", [], at),
                JsonTokenType.False => new(key, JsonValueKind.False, "false", [], at),
                _ => new(key, JsonValueKind.Null, "null", [], at),
            };
        }

        private static string RawText(ref Utf8JsonReader reader) => Encoding.UTF8.GetString(reader.ValueSpan);

        private List<JsonItem> Children(ref Utf8JsonReader reader)
        {
            List<JsonItem> children = [];
            while (reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
            {
                var at = PlaceOf(ref reader);
                var key = "";
                if (reader.TokenType == JsonTokenType.PropertyName)
                {
                    key = reader.GetString()!;
                    reader.Read();
                }

                children.Add(Value(ref reader, key, at));
            }

            return children;
        }

        private Place PlaceOf(ref Utf8JsonReader reader)
        {
            var start = (int)reader.TokenStartIndex;
            line += utf8.AsSpan(counted..start).Count((byte)'\n');
            counted = start;
            return Here;
        }
    }
}
