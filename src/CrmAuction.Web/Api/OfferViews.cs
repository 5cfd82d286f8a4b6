using CrmAuction.Core;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Results;
using CrmAuction.Web.Auctions;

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
    bool OptedOut,
    StepView? DefaultOffer
)
{
    public static UnitView Of(Unit unit, Auction withoutOffers)
    {
        var defaultStep = withoutOffers.Steps.FirstOrDefault(step => step.Unit.Name == unit.Name);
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
            unit.OptedOut,
            defaultStep is null ? null : StepView.Of(defaultStep.AsOffered())
        );
    }
}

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
            position.WithoutOffers.Units.Select(unit => UnitView.Of(unit, position.WithoutOffers)),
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
