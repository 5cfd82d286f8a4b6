using System.Text.Json;
using System.Text.Json.Nodes;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Results;
using CrmAuction.Reports.Auctions;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;

namespace CrmAuction.Web.Evidence;

internal sealed record PublicAwardView(
    string Unit,
    string Participant,
    string? Zone,
    string Currency,
    decimal ClearedMw,
    decimal AwardPricePerMw,
    int Years,
    string? PaidAsBidBecause
)
{
    public static PublicAwardView Of(PublicAward award) =>
        new(
            award.Unit,
            award.Participant,
            award.Zone,
            award.Currency.Code(),
            award.Cleared.Megawatts,
            award.Paid.PerMegawatt,
            award.Years,
            award.Reason?.Word()
        );
}

/// <summary>What a firm needs to know of one of its units to check its awards.</summary>
/// <param name="DefaultOfferMw">Null, with the price, for a unit that need not offer.</param>
internal sealed record OwnTermsView(
    string Unit,
    bool MultiYearExempt,
    decimal? DefaultOfferMw,
    decimal? DefaultOfferPerMw
)
{
    public static OwnTermsView Of(Unit unit, Auction auction)
    {
        var defaultOffer = OfferWording.DefaultOffer(unit, auction);
        return new(unit.Name, unit.MultiYearExempt, defaultOffer?.Quantity.Megawatts, defaultOffer?.Price.PerMegawatt);
    }
}

/// <summary>What binds published results to the receipts and the audit log.</summary>
/// <param name="CountedReceipts">Their hashes, sorted, so that the order tells nothing.</param>
/// <param name="LogHead">The hash of the log's entry of publication, which covers every entry before it.</param>
internal sealed record ResultEvidence(IReadOnlyList<string> CountedReceipts, string LogHead, string KeySha256);

/// <summary>Published results; and for a firm, also its own part in full.</summary>
/// <param name="OnlyProofBy">The engine that proved the result, if the monitor accepted it on that one proof.</param>
internal sealed record PublicResultsView(
    long Auction,
    AuctionState Stage,
    string Status,
    decimal ClearingPriceEurPerMw,
    decimal? ClearingPriceGbpPerMw,
    decimal ClearedMw,
    decimal AnnualCostEur,
    AppliedParameters Parameters,
    IReadOnlyList<ZoneRow> Zones,
    IReadOnlyList<PublicAwardView> Awards,
    IReadOnlyList<string> Notices,
    string LotSeed,
    string? OnlyProofBy,
    IReadOnlyList<string> CountedReceipts,
    string LogHead,
    string KeySha256
) : SignedDocument
{
    public const string Kind = "results";

    public override string Document => Kind;

    /// <summary>Null in the public results, as are the next three.</summary>
    public string? Participant { get; init; }

    /// <summary>Each of the firm's steps with its reason, as in results.json.</summary>
    public IReadOnlyList<AwardRow>? OwnAwards { get; init; }

    public IReadOnlyList<UnitRow>? OwnUnits { get; init; }

    public IReadOnlyList<OwnTermsView>? OwnTerms { get; init; }

    public static PublicResultsView Of(long auction, AuctionState stage, ClearingResult result, ResultEvidence evidence)
    {
        var open = PublicResult.Of(result);
        return new(
            auction,
            stage,
            open.Status.Word(),
            open.Price.PerMegawatt,
            open.PriceInPounds?.PerMegawatt,
            open.Cleared.Megawatts,
            open.AnnualCost.Amount,
            AppliedParameters.Of(result.Auction),
            [.. open.Zones.Select(ZoneRow.Of)],
            [.. open.Awards.Select(PublicAwardView.Of)],
            open.Notices,
            open.Terms.Parameters.LotSeed,
            OnlyProofBy: null,
            evidence.CountedReceipts,
            evidence.LogHead,
            evidence.KeySha256
        );
    }

    /// <returns>The keys of the public part in which the two differ.</returns>
    public IEnumerable<string> KeysDifferingFrom(PublicResultsView other)
    {
        var theirs = other.PublicPart();
        return PublicPart()
            .Where(member => !JsonNode.DeepEquals(member.Value, theirs[member.Key]))
            .Select(member => member.Key);
    }

    public PublicResultsView WithOwnPart(ClearingResult result, string participant)
    {
        var units = result.Units.Where(award => IsOwn(award.Unit)).ToList();
        return this with
        {
            Participant = participant,
            OwnAwards = [.. result.Awards.Where(award => IsOwn(award.Step.Unit)).Select(AwardRow.Of)],
            OwnUnits = units.ConvertAll(UnitRow.Of),
            OwnTerms = units.ConvertAll(award => OwnTermsView.Of(award.Unit, result.Auction)),
        };

        bool IsOwn(Unit unit) => Names.Comparer.Equals(unit.Participant, participant);
    }

    private JsonObject PublicPart()
    {
        var bare = this with
        {
            Participant = null,
            OwnAwards = null,
            OwnUnits = null,
            OwnTerms = null,
            PublicKey = "",
            Signature = "",
        };
        return JsonSerializer.SerializeToNode(bare, Json)!.AsObject();
    }
}
