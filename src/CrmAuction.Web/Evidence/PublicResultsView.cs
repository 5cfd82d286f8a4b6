using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Results;
using CrmAuction.Reports.Auctions;
using CrmAuction.Web.Access;

namespace CrmAuction.Web.Api;

internal sealed record PublicAwardView(
    string Unit,
    string Participant,
    string? Zone,
    string Currency,
    decimal ClearedMw,
    decimal AwardPricePerMw,
    int Years,
    string? PaidAsBidBecause
);

/// <param name="OwnAwards">For a participant, each of its own steps with its reason.</param>
internal sealed record PublicResultsView(
    decimal ClearingPriceEurPerMw,
    decimal? ClearingPriceGbpPerMw,
    decimal ClearedMw,
    decimal AnnualCostEur,
    IEnumerable<ZoneRow> Zones,
    IEnumerable<PublicAwardView> Awards,
    IReadOnlyList<string> Notices,
    string LotSeed,
    IEnumerable<AwardRow>? OwnAwards = null
)
{
    /// <summary>The engine that proved the result, if the monitor accepted it on that one proof.</summary>
    public string? OnlyProofBy { get; init; }

    public static PublicResultsView Of(PublicResult open) =>
        new(
            open.Price.PerMegawatt,
            open.PriceInPounds?.PerMegawatt,
            open.Cleared.Megawatts,
            open.AnnualCost.Amount,
            open.Zones.Select(ZoneRow.Of),
            open.Awards.Select(award => new PublicAwardView(
                award.Unit,
                award.Participant,
                award.Zone,
                award.Currency.Code(),
                award.Cleared.Megawatts,
                award.Paid.PerMegawatt,
                award.Years,
                award.Reason?.Word()
            )),
            open.Notices,
            open.Terms.Parameters.LotSeed
        );

    public static PublicResultsView For(ClearingResult result, User user) =>
        Of(PublicResult.Of(result)) with
        {
            OwnAwards = result
                .Awards.Where(award => Names.Comparer.Equals(award.Step.Unit.Participant, user.Participant))
                .Select(AwardRow.Of),
        };
}
