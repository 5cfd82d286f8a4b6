using System.Text.Json;
using System.Text.Json.Serialization;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Json;
using CrmAuction.Web.Api;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Evidence;

/// <summary>JSON that the service signs. The signature covers its values, so it outlasts a change of layout.</summary>
internal abstract record SignedDocument
{
    public const int CurrentVersion = 1;

    public static JsonSerializerOptions Json { get; } =
        new(JsonOutput.Options())
        {
            Converters = { new WordConverter() },
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
        };

    /// <summary>What it is, so that one kind cannot pass for another.</summary>
    [JsonPropertyOrder(-2)]
    public abstract string Document { get; }

    [JsonPropertyOrder(-1)]
    public int FormatVersion { get; init; } = CurrentVersion;

    /// <summary>The SubjectPublicKeyInfo of an ECDSA key on P-256, in hexadecimal.</summary>
    [JsonPropertyOrder(1)]
    public string PublicKey { get; init; } = "";

    /// <summary>The two numbers of 32 bytes, in hexadecimal.</summary>
    [JsonPropertyOrder(2)]
    public string Signature { get; init; } = "";

    /// <summary>What is signed: the hash of every member but the signature.</summary>
    public static byte[] HashOf(JsonElement document)
    {
        var members = document.EnumerateObject().Where(member => member.Name != "signature");
        return Convert.FromHexString(AuditLog.Digest(FieldsOf(members)));
    }

    public byte[] ToBytes() => [.. JsonSerializer.SerializeToUtf8Bytes(this, GetType(), Json), (byte)'\n'];

    private static IEnumerable<string> FieldsOf(IEnumerable<JsonProperty> members)
    {
        var inOrder = members.OrderBy(member => member.Name, StringComparer.Ordinal);
        return ["{", .. inOrder.SelectMany(member => FieldsOf(member.Value).Prepend($"\"{member.Name}")), "}"];
    }

    private static IEnumerable<string> FieldsOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => FieldsOf(value.EnumerateObject()),
            JsonValueKind.Array => ["[", .. value.EnumerateArray().SelectMany(FieldsOf), "]"],
            JsonValueKind.String => [$"\"{value.GetString()}"],
            JsonValueKind.Number when value.TryGetDecimal(out var number) => [$"{Exact.Trim(number)}"],
            _ => [value.GetRawText()],
        };
}
