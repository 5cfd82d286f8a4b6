using System.Text.Json;
using System.Text.Json.Serialization;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;

namespace CrmAuction.Studies.Bidding;

/// <summary>All that the results depend on. A journal holds it, for resuming and merging.</summary>
/// <param name="Checks">How many clearings to prove on both engines.</param>
internal sealed record BiddingRequest(
    AuctionFiles Auction,
    string[] Settings,
    InputFile Costs,
    BiddingQuestion Question,
    int Checks
)
{
    // Tells it from the request of a sweep or a simulation.
    private static ReadOnlySpan<byte> Mark => "what-to-offer\n"u8;

    public static bool IsIn(byte[] bytes) => bytes.AsSpan().StartsWith(Mark);

    public static BiddingRequest FromBytes(byte[] bytes) =>
        JsonSerializer.Deserialize(bytes.AsSpan(Mark.Length), BiddingJson.Default.BiddingRequest)
        ?? throw new JsonException();

    public byte[] ToBytes() =>
        [.. Mark, .. JsonSerializer.SerializeToUtf8Bytes(this, BiddingJson.Default.BiddingRequest)];

    /// <exception cref="InvalidInputException">The auction, the costs or the question is refused.</exception>
    public BiddingStudy Read(Findings findings)
    {
        var auction = Auction.Read(Settings, fitOffers: true, findings).Auction;
        var rows = TableReader.Read(Costs, CostsTable.Schema, findings);
        var costs = CostsTable.Read(rows, Costs.Place, auction.Units, findings);

        var ofAuction = Provenance.Of(auction, Auction, Settings);
        var provenance = ofAuction with { Files = [.. ofAuction.Files, UsedFile.Of("costs", Costs)] };
        return new BiddingStudy(this, new BiddingPlan(auction, costs, Question), provenance);
    }
}

/// <summary>A request whose files have been read.</summary>
internal sealed record BiddingStudy(BiddingRequest Request, BiddingPlan Plan, Provenance Provenance);

[JsonSerializable(typeof(BiddingRequest))]
[JsonSourceGenerationOptions(
    IgnoreReadOnlyProperties = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
internal sealed partial class BiddingJson : JsonSerializerContext;
