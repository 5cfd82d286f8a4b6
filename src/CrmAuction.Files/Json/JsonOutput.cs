using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace CrmAuction.Files.Json;

/// <summary>How all JSON is written: the same bytes on every system.</summary>
internal static class JsonOutput
{
    public static JsonSerializerOptions Options() =>
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            WriteIndented = true,
            NewLine = "\n",

            // Accents and currency signs stay readable. This JSON is never put inside a page.
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };

    public static JsonArray ToJson<T>(this IEnumerable<T> items, Func<T, JsonNode?> convert) =>
        new([.. items.Select(convert)]);

    /// <summary>The same values, with all else escaped. Valid JSON has other characters only within its texts.</summary>
    public static string InAscii(string json)
    {
        if (Ascii.IsValid(json))
        {
            return json;
        }

        var escaped = new StringBuilder(json.Length);
        foreach (var character in json)
        {
            if (char.IsAscii(character))
            {
                escaped.Append(character);
            }
            else
            {
                escaped.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:X4}");
            }
        }

        return escaped.ToString();
    }

    public static void Write<T>(Stream stream, T value, JsonSerializerContext context)
    {
        JsonSerializer.Serialize(stream, value, typeof(T), context);
        stream.WriteByte((byte)'\n');
    }
}
