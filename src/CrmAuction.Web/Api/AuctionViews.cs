using CrmAuction.Core;
using CrmAuction.Core.Clearing;
using CrmAuction.Files.Results;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Api;

/// <param name="LotSeed">Null until results are published.</param>
/// <param name="KeySha256">The fingerprint of the key that signs receipts and results. Null until opening.</param>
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
    ClearingProgressView? ClearingProgress,
    bool Safeguards,
    string? HoldReason,
    string? CancellationReason,
    string? KeySha256
)
{
    public static AuctionView Of(AuctionRecord auction, User? user, RunningClearing? running = null)
    {
        var inside = user?.Oversees == true;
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
            inside && auction.IsClearing && running is not null ? ClearingProgressView.Of(running) : null,
            auction.Safeguards,
            auction.State == AuctionState.Held ? auction.HoldReason : null,
            auction.CancellationReason,
            auction.KeySha256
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
        new(setup.IsValid, setup.Faults.Select(FaultRow.Of), setup.Warnings.Select(FaultRow.Of));
}

internal sealed record RegisteredUnitView(string Participant, UnitView Unit);

internal sealed record RegisterView(IEnumerable<RegisteredUnitView> Units, IEnumerable<FaultRow> Warnings)
{
    public static RegisterView Of(Setup setup)
    {
        var auction = setup.Ready;
        var units = auction.Units.Select(unit => new RegisteredUnitView(unit.Participant, UnitView.Of(unit, auction)));
        return new(units, setup.Warnings.Select(FaultRow.Of));
    }
}

internal sealed record ZoneView(string Name, string? Parent, decimal MinimumMw);

internal sealed record TermsView(
    AppliedParameters Parameters,
    IEnumerable<CurveRow> DemandCurve,
    IEnumerable<ZoneView> Zones
)
{
    public static TermsView Of(Auction withoutOffers) =>
        new(
            AppliedParameters.Of(withoutOffers),
            withoutOffers.Curve.Points.Select(point => new CurveRow(point.Quantity.Megawatts, point.Price.PerMegawatt)),
            withoutOffers.Zones.Select(zone => new ZoneView(zone.Name, zone.Parent, zone.Minimum.Megawatts))
        );
}

internal sealed record LinkView(string Link, string Token, DateTimeOffset ExpiresAt)
{
    public static LinkView Of(HttpContext context, IssuedToken issued) =>
        new(context.SignInLink(issued.Token), issued.Token, issued.ExpiresAt);
}
