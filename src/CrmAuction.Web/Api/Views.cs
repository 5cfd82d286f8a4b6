using System.Text.Json.Nodes;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Results;
using CrmAuction.Reports.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Api;

/// <param name="LotSeed">Null until results are published.</param>
/// <param name="Clearing">For the operator and the monitor.</param>
/// <param name="OnlyProofBy">The engine that proved the result, if the other gave no second proof.</param>
internal sealed record AuctionView(
    long Id,
    string Name,
    AuctionKind Kind,
    AuctionState State,
    DateTimeOffset? OpensAt,
    DateTimeOffset? ClosesAt,
    string? LotSeedSha256,
    string? LotSeed,
    SolveState? Clearing,
    string? ClearingNote,
    string? SignedOffBy,
    string? OnlyProofBy,
    ClearingProgressView? ClearingProgress
)
{
    public static AuctionView Of(AuctionRecord auction, User? user, RunningClearing? running = null)
    {
        var inside = user?.Role is Role.Operator or Role.Monitor;
        return new(
            auction.Id,
            auction.Name,
            auction.Kind,
            auction.State,
            auction.OpensAt,
            auction.ClosesAt,
            auction.SeedHash,
            auction.IsPublished ? auction.LotSeed : null,
            inside ? auction.Solve : null,
            inside ? auction.SolveNote : null,
            inside || auction.IsPublished ? auction.SignedBy : null,
            inside || auction.IsPublished ? auction.OnlyProofBy : null,
            inside && auction.IsClearing && running is not null ? ClearingProgressView.Of(running) : null
        );
    }
}

/// <param name="GapEur">The most by which the engine's best choice so far can be improved.</param>
internal sealed record EngineProgressView(string Engine, SolveStage Stage, decimal GapEur);

internal sealed record ClearingProgressView(ClearingPhase Phase, long Seconds, IEnumerable<EngineProgressView> Engines)
{
    public static ClearingProgressView Of(RunningClearing running) =>
        new(
            running.Phase,
            (long)running.Elapsed.TotalSeconds,
            running.Watch.Engines.Select(progress => new EngineProgressView(
                progress.Engine,
                progress.Stage,
                progress.GapInCents.Amount
            ))
        );
}

internal sealed record SetupView(bool Ready, IEnumerable<FaultRow> Faults, IEnumerable<FaultRow> Warnings)
{
    public static SetupView Of(Setup setup) =>
        new(setup.Silent is not null, setup.Faults.Select(FaultRow.Of), setup.Warnings.Select(FaultRow.Of));
}

internal sealed record ZoneView(string Name, string? Parent, decimal MinimumMw);

internal sealed record TermsView(
    AppliedParameters Parameters,
    IEnumerable<CurveRow> DemandCurve,
    IEnumerable<ZoneView> Zones
)
{
    public static TermsView Of(Auction silent) =>
        new(
            AppliedParameters.Of(silent),
            silent.Curve.Points.Select(point => new CurveRow(point.Quantity.Megawatts, point.Price.PerMegawatt)),
            silent.Zones.Select(zone => new ZoneView(zone.Name, zone.Parent, zone.Minimum.Megawatts))
        );
}

/// <param name="Link">Shown only this once.</param>
internal sealed record InvitationView(User User, string Link, string Token);

internal sealed record LinkView(string Link, string Token, DateTimeOffset ExpiresAt)
{
    public static LinkView Of(HttpContext context, IssuedToken issued) =>
        new(Pages.AccountPages.Link(context, issued.Token), issued.Token, issued.ExpiresAt);
}

internal sealed record StepView(string Unit, decimal Mw, decimal PricePerKw, bool Flexible, int Years)
{
    public static StepView Of(Core.Offers.OfferStep step) =>
        new(step.Unit, step.Quantity.Megawatts, step.Price.PerKilowatt, step.Flexible, step.Years);
}

/// <summary>Prices are in the unit's currency.</summary>
internal sealed record UnitView(
    string Unit,
    string? Zone,
    string Currency,
    decimal ExistingMw,
    decimal NewMw,
    decimal MustOfferMw,
    decimal CappedMw,
    decimal CapPerKw,
    decimal ApcPerKw,
    int MaxYears,
    bool OptedOut,
    StepView? DefaultOffer
);

/// <param name="Offers">Null if there are none, or if a colleague sent them and the gate has not closed.</param>
internal sealed record PositionView(
    IEnumerable<UnitView> Units,
    IEnumerable<StepView>? Offers,
    IReadOnlyList<Receipt> Receipts,
    IReadOnlyList<string> Warnings
)
{
    public static PositionView Of(Position position) =>
        new(
            position.Silent.Units.Select(unit => new UnitView(
                unit.Name,
                unit.Zone,
                unit.Currency.Code(),
                unit.Existing.Megawatts,
                unit.New.Megawatts,
                unit.MustOffer.Megawatts,
                unit.Capped.Megawatts,
                position.Silent.Caps.CapOn(unit, Capacity.Zero).Price.PerKilowatt,
                position.Silent.Caps.CapOn(unit, unit.Size).Price.PerKilowatt,
                unit.MaxYears,
                unit.OptedOut,
                position
                    .Silent.Steps.Where(step => step.Unit.Name == unit.Name)
                    .Select(step => StepView.Of(step.AsOffered()))
                    .FirstOrDefault()
            )),
            position.Offers?.Select(StepView.Of),
            position.Receipts,
            position.Warnings
        );
}

internal sealed record CheckView(int Steps, IEnumerable<StepView> DefaultOffers, IEnumerable<FaultRow> Warnings)
{
    public static CheckView Of(Auction own) =>
        new(
            own.Steps.Count(step => !step.IsDefault),
            own.Steps.Where(step => step.IsDefault).Select(step => StepView.Of(step.AsOffered())),
            own.Warnings.Select(FaultRow.Of)
        );
}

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
    public static PublicResultsView Of(PublicResult open) =>
        new(
            open.Price.PerMegawatt,
            open.PriceInPounds?.PerMegawatt,
            open.Cleared.Megawatts,
            open.AnnualCost.Amount,
            open.Zones.Select(ZoneRow.Of),
            open.Awards.Select(a => new PublicAwardView(
                a.Unit,
                a.Participant,
                a.Zone,
                a.Currency.Code(),
                a.Cleared.Megawatts,
                a.Paid.PerMegawatt,
                a.Years,
                a.Reason?.Word()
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

internal static class Documents
{
    /// <summary>In the shape of results.json.</summary>
    public static IResult Of(ClearingResult result) =>
        Results.Bytes(ResultFiles.ResultsFile(result).ToBytes(), "application/json");

    public static IResult Of(JsonNode document) => Results.Json(document);
}
