using CrmAuction.Core;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Results;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;

namespace CrmAuction.Web.Api;

internal sealed record StepView(string Unit, decimal Mw, decimal PricePerKw, bool Flexible, int Years)
{
    public static StepView Of(OfferStep step) =>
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
    int ExistingMaxYears,
    bool OptedOut,
    StepView? DefaultOffer
)
{
    public static UnitView Of(Unit unit, Auction withoutOffers)
    {
        var defaultOffer = OfferWording.DefaultOffer(unit, withoutOffers);
        return new(
            unit.Name,
            unit.Zone,
            unit.Currency.Code(),
            unit.Existing.Megawatts,
            unit.New.Megawatts,
            unit.MustOffer.Megawatts,
            unit.Capped.Megawatts,
            withoutOffers.Caps.CapOn(unit, Capacity.Zero).Price.PerKilowatt,
            withoutOffers.Caps.CapOn(unit, unit.Size).Price.PerKilowatt,
            unit.MaxYears,
            unit.ExistingMaxYears,
            unit.OptedOut,
            defaultOffer is null ? null : StepView.Of(defaultOffer)
        );
    }
}

/// <param name="Offers">Null if there are none, or if the auction lacks safeguards and another sent them.</param>
internal sealed record PositionView(
    IEnumerable<UnitView> Units,
    IEnumerable<StepView>? Offers,
    IReadOnlyList<Receipt> Receipts,
    IReadOnlyList<string> Warnings
)
{
    public static PositionView Of(Position position) =>
        new(
            position.WithoutOffers.Units.Select(unit => UnitView.Of(unit, position.WithoutOffers)),
            position.Offers?.Select(StepView.Of),
            position.Receipts,
            position.Warnings
        );
}

/// <param name="State">The auction's. Only an open one takes offers.</param>
/// <param name="Changes">Against the standing offers. Null if those are sealed from you.</param>
internal sealed record CheckView(
    int Steps,
    IEnumerable<StepView> DefaultOffers,
    IEnumerable<FaultRow> Warnings,
    AuctionState State,
    IEnumerable<UnitChange>? Changes
)
{
    public static CheckView Of(Auction own, AuctionRecord auction, Position position) =>
        new(
            own.Steps.Count(step => !step.IsDefault),
            own.Steps.Where(step => step.IsDefault).Select(step => StepView.Of(step.AsOffered())),
            own.Warnings.Select(FaultRow.Of),
            auction.State,
            position.ChangesTo(own.Input.Offers)
        );
}
