using System.Text.Json;
using System.Text.Json.Serialization;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;

namespace CrmAuction.Studies.Planning;

/// <summary>All that a study's results depend on. Its journal holds it, so that resuming and merging need nothing else.</summary>
/// <param name="Vary">Each as KEY=A,B,C or KEY=FROM:TO:STEP.</param>
/// <param name="Uncertainty">Null for a sweep.</param>
/// <param name="Checks">How many rows to clear on the MIP as well.</param>
internal sealed record StudyRequest(
    AuctionFiles Auction,
    string[] Settings,
    string[] Vary,
    InputFile? StudyFile,
    bool FollowCaps,
    Uncertainty? Uncertainty,
    int Checks
)
{
    public static StudyRequest FromBytes(byte[] bytes) =>
        JsonSerializer.Deserialize(bytes, StudyJson.Default.StudyRequest) ?? throw new JsonException();

    public byte[] ToBytes() => JsonSerializer.SerializeToUtf8Bytes(this, StudyJson.Default.StudyRequest);
}

/// <summary>How a simulation draws. Each spread is the most that a value moves either way, as a share of itself; all values between are as likely.</summary>
/// <param name="UnitPrices">Drawn for each unit, and shared by its steps.</param>
/// <param name="MarketPrices">Drawn once for all offers.</param>
/// <param name="Withdrawal">Each unit's chance of opting out.</param>
internal sealed record Uncertainty(
    long Draws,
    long Seed,
    decimal UnitPrices,
    decimal MarketPrices,
    decimal Withdrawal,
    decimal Requirement,
    decimal Rate
)
{
    /// <summary>Our assumptions, not estimates: no data on real offers is public.</summary>
    public static Uncertainty Usual { get; } = new(1_000, 1, 0.1m, 0.05m, 0.02m, 0.02m, 0.03m);
}

[JsonSerializable(typeof(StudyRequest))]
[JsonSourceGenerationOptions(
    IgnoreReadOnlyProperties = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
internal sealed partial class StudyJson : JsonSerializerContext;
