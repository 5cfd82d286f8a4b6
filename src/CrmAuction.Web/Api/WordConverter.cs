using System.Text.Json;
using System.Text.Json.Serialization;
using CrmAuction.Core.Input;

namespace CrmAuction.Web.Api;

/// <summary>An enum as exactly one of its words. The framework's converter would take "mock, real" for real.</summary>
internal sealed class WordConverter : JsonConverterFactory
{
    public static IEnumerable<string> WordsOf(Type type) => Enum.GetValues(type).Cast<Enum>().Select(WordOf);

    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter?)Activator.CreateInstance(typeof(Of<>).MakeGenericType(typeToConvert));

    private static string WordOf(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private sealed class Of<T> : JsonConverter<T>
        where T : struct, Enum
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var typed = reader.GetString();
            foreach (var value in Enum.GetValues<T>())
            {
                if (WordOf(value).Equals(typed, StringComparison.OrdinalIgnoreCase))
                {
                    return value;
                }
            }

            var words = Words.List(WordsOf(typeof(T)), "or");
            throw new JsonException($"{Names.Quote(typed ?? "null")} must be {words}.");
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(WordOf(value));
    }
}
