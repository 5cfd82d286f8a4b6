using System.Text.Json.Serialization;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Files.Results;

/// <summary>
/// The shape of results.json. Nothing in it may depend on the engine, the machine or how the input was saved.
/// </summary>
/// <param name="Settings">Only where the result is printed. Beside results.json, run.json has them.</param>
internal sealed record ResultsDocument(
    int FormatVersion,
    string Status,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] decimal? GapEur,
    string InputSha256,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyList<string>? Settings,
    decimal ClearingPriceEurPerMw,
    decimal? ClearingPriceGbpPerMw,
    decimal ScheduledMw,
    decimal ClearedMw,
    decimal NetSocialWelfareEur,
    decimal AnnualCostEur,
    StepName? PriceSettingStep,
    NoticeRow[] Notices,
    AppliedParameters Parameters,
    CurveRow[] DemandCurve,
    ZoneRow[] Zones,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] ZoneCostRow[]? ZoneCosts,
    UnitRow[] Units,
    AwardRow[] Awards
)
{
    public const int CurrentVersion = 1;

    public static ResultsDocument Of(ClearingResult result, IReadOnlyList<ZoneCost>? zoneCosts = null) =>
        new(
            CurrentVersion,
            result.Status.Word(),
            result.Status == ClearingStatus.Optimal ? null : result.GapInCents.Amount,
            result.Auction.Sha256,
            Settings: null,
            result.Price.Euro.PerMegawatt,
            result.Price.Pounds?.PerMegawatt,
            result.Scheduled.Megawatts,
            result.Cleared.Megawatts,
            result.Welfare.ToMoney().Amount,
            result.AnnualCost.Amount,
            result.Price.SetBy is { } step ? new StepName(step.Unit.Name, step.Number) : null,
            [.. result.Notices.Select(NoticeRow.Of)],
            AppliedParameters.Of(result.Auction),
            [
                .. result.Auction.Curve.Points.Select(point => new CurveRow(
                    point.Quantity.Megawatts,
                    point.Price.PerMegawatt
                )),
            ],
            [.. result.Zones.Select(ZoneRow.Of)],
            zoneCosts?.Select(ZoneCostRow.Of).ToArray(),
            [.. result.Units.Select(UnitRow.Of)],
            [.. result.Awards.Select(AwardRow.Of)]
        );
}

internal sealed record StepName(string Unit, int Step);

internal sealed record NoticeRow(string Kind, string? Unit, string Message)
{
    public static NoticeRow Of(Notice notice) => new(notice.Kind.Word(), notice.Unit?.Name, notice.Message);
}

internal sealed record CurveRow(decimal Mw, decimal PricePerMw);

internal sealed record ZoneRow(string Name, string? Parent, decimal MinimumMw, decimal ClearedMw, decimal ShortfallMw)
{
    public static ZoneRow Of(ZoneResult result) =>
        new(
            result.Zone.Name,
            result.Zone.Parent,
            result.Zone.Minimum.Megawatts,
            result.Cleared.Megawatts,
            result.Shortfall.Megawatts
        );
}

/// <summary>All but the name are null if the cost was not proved in time.</summary>
internal sealed record ZoneCostRow(string Name, bool? Binding, decimal? WelfareCostEur, decimal? PaymentCostEur)
{
    public static ZoneCostRow Of(ZoneCost cost) =>
        cost.Proven
            ? new(cost.Zone.Name, cost.Binding, cost.Welfare.ToMoney().Amount, cost.Payments.Amount)
            : new(cost.Zone.Name, null, null, null);
}

internal sealed record AppliedParameters(
    string? Name,
    DeliveryPeriod? Delivery,
    decimal CapacityRequirementMw,
    decimal NonParticipatingMw,
    decimal AlreadyAwardedMw,
    decimal NetConePerMw,
    decimal ApcPerMw,
    decimal EcpcPerMw,
    decimal? ApcGbpPerMw,
    decimal? EcpcGbpPerMw,
    decimal? GbpPerEur,
    decimal? EurPerGbp,
    string Format,
    decimal OfferPriceClearanceRatio,
    string PriceRule,
    string LotSeed
)
{
    public static AppliedParameters Of(Auction auction)
    {
        var given = auction.Parameters;
        var caps = auction.Caps;
        return new(
            given.Name,
            given.Delivery,
            given.Requirement.Megawatts,
            given.NonParticipating.Megawatts,
            given.AlreadyAwarded.Megawatts,
            given.NetCone.PerMegawatt,
            caps.Apc.PerMegawatt,
            caps.Ecpc.PerMegawatt,
            caps.ApcInPounds?.PerMegawatt,
            caps.EcpcInPounds?.PerMegawatt,
            given.Rate?.QuotedIn == Currency.Gbp ? given.Rate.Quote : null,
            given.Rate?.QuotedIn == Currency.Eur ? given.Rate.Quote : null,
            given.Format.Word(),
            Exact.Trim(given.OfferPriceClearanceRatio),
            given.PriceRule.Word(),
            given.LotSeed
        );
    }
}

internal sealed record UnitRow(
    string Unit,
    string Participant,
    string Kind,
    string? Zone,
    string? Technology,
    string Currency,
    decimal ClearedExistingMw,
    decimal ClearedNewMw,
    decimal AnnualPayment
)
{
    public static UnitRow Of(UnitAward award) =>
        new(
            award.Unit.Name,
            award.Unit.Participant,
            award.Unit.Kind.Word(),
            award.Unit.Zone,
            award.Unit.Technology,
            award.Unit.Currency.Code(),
            award.ExistingCleared.Megawatts,
            award.NewCleared.Megawatts,
            award.AnnualPayment.Amount
        );
}

internal sealed record AwardRow(
    string Unit,
    int Step,
    string Participant,
    string Currency,
    int Years,
    bool Flexible,
    bool DefaultOffer,
    decimal OfferedMw,
    decimal ScheduledMw,
    decimal ClearedMw,
    decimal OfferPricePerMw,
    decimal OfferPriceEurPerMw,
    decimal? AwardPricePerMw,
    string Reason
)
{
    public static AwardRow Of(Award award)
    {
        var step = award.Step;
        var unit = step.Unit;
        return new(
            unit.Name,
            step.Number,
            unit.Participant,
            unit.Currency.Code(),
            step.Years,
            step.Flexible,
            step.IsDefault,
            step.Quantity.Megawatts,
            award.Scheduled.Megawatts,
            award.Cleared.Megawatts,
            step.Price.PerMegawatt,
            step.EuroPrice.PerMegawatt,
            award.Price?.PerMegawatt,
            award.Reason.Word()
        );
    }

    /// <summary>In the unit's currency.</summary>
    public Money AnnualPayment() =>
        (Capacity.FromMegawatts(ClearedMw) * Price.FromPerMegawatt(AwardPricePerMw ?? 0)).ToMoney();
}
