using System.Text.Json;
using System.Text.Json.Serialization;
using CrmAuction.Files;
using CrmAuction.Studies.Planning;

namespace CrmAuction.Studies.Years;

/// <summary>All that a study of years depends on. Its journal holds it, so that merging needs nothing else.</summary>
/// <param name="RunningAwards">Null if the first year has no record of any.</param>
internal sealed record YearsRequest(StudyRequest Study, YearsModel Model, InputFile? RunningAwards)
{
    // Tells its journals from those of other kinds of study.
    private static ReadOnlySpan<byte> Mark => "years\n"u8;

    public static bool IsIn(byte[] bytes) => bytes.AsSpan().StartsWith(Mark);

    public static YearsRequest FromBytes(byte[] bytes) =>
        JsonSerializer.Deserialize(bytes.AsSpan(Mark.Length), YearsJson.Default.YearsRequest)
        ?? throw new JsonException();

    public byte[] ToBytes() => [.. Mark, .. JsonSerializer.SerializeToUtf8Bytes(this, YearsJson.Default.YearsRequest)];
}

[JsonSerializable(typeof(YearsRequest))]
[JsonSourceGenerationOptions(IgnoreReadOnlyProperties = true, RespectNullableAnnotations = true)]
internal sealed partial class YearsJson : JsonSerializerContext;
