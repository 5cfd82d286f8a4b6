using System.Text.Json;
using System.Text.Json.Serialization;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Studies.Security;

namespace CrmAuction.Studies.Planning;

/// <summary>
/// All that a study's results depend on. Its journal holds it, so that resuming and merging need nothing else.
/// </summary>
/// <param name="Vary">Each as KEY=A,B,C or KEY=FROM:TO:STEP.</param>
/// <param name="Uncertainty">Null for a sweep.</param>
/// <param name="Checks">How many rows to clear on the MIP as well.</param>
/// <param name="Security">Null unless each row's lost load is wanted.</param>
internal sealed record StudyRequest(
    AuctionFiles Auction,
    string[] Settings,
    string[] Vary,
    InputFile? StudyFile,
    bool FollowCaps,
    Uncertainty? Uncertainty,
    int Checks,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] SecurityInputs? Security = null
)
{
    public static StudyRequest FromBytes(byte[] bytes) =>
        JsonSerializer.Deserialize(bytes, StudyJson.Default.StudyRequest) ?? throw new JsonException();

    public byte[] ToBytes() => JsonSerializer.SerializeToUtf8Bytes(this, StudyJson.Default.StudyRequest);
}

[JsonSerializable(typeof(StudyRequest))]
[JsonSourceGenerationOptions(
    IgnoreReadOnlyProperties = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
internal sealed partial class StudyJson : JsonSerializerContext;
