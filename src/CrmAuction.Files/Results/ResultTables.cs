using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Results;

/// <summary>The results as tables. Each row carries the status, so that a table passed on alone cannot pass for proven.</summary>
internal static class ResultTables
{
    /// <summary>No sheet is called "units" or "offers", so the workbook is never taken for input.</summary>
    public static OutputTable[] Sheets(ClearingResult result, IReadOnlyList<ZoneCost>? costs) =>
        [
            Summary(result),
            Awards(result),
            Zones(result, costs),
            Shares("participant", Share.ByParticipant(result)),
            Shares("technology", Share.ByTechnology(result)),
        ];

    public static OutputTable Awards(ClearingResult result) =>
        OutputTable.Of(
            "Awards",
            result.Awards,
            ("unit", a => a.Step.Unit.Name),
            ("step", a => a.Step.Number),
            ("participant", a => a.Step.Unit.Participant),
            ("zone", a => a.Step.Unit.Zone),
            ("kind", a => a.Step.Unit.Kind.Word()),
            ("technology", a => a.Step.Unit.Technology),
            ("currency", a => a.Step.Unit.Currency.Code()),
            ("years", a => a.Step.Years),
            ("flexible", a => a.Step.Flexible),
            ("default_offer", a => a.Step.IsDefault),
            ("offered_mw", a => a.Step.Quantity.Megawatts),
            ("scheduled_mw", a => a.Scheduled.Megawatts),
            ("cleared_mw", a => a.Cleared.Megawatts),
            ("offer_price_per_mw", a => a.Step.Price.PerMegawatt),
            ("offer_price_eur_per_mw", a => a.Step.EuroPrice.PerMegawatt),
            ("award_price_per_mw", a => a.Price?.PerMegawatt),
            ("annual_payment", a => a.AnnualPayment.Amount),
            ("annual_cost_eur", a => a.AnnualCost.Amount),
            ("reason", a => a.Reason.Word()),
            ("status", _ => result.Status.Word())
        );

    public static OutputTable Zones(ClearingResult result, IReadOnlyList<ZoneCost>? costs) =>
        OutputTable.Of(
            "Zones",
            result.Zones.Select(
                (zone, i) =>
                    (zone.Zone, zone.Cleared, zone.Shortfall, Cost: costs is null ? null : ZoneCostRow.Of(costs[i]))
            ),
            ("name", z => z.Zone.Name),
            ("parent", z => z.Zone.Parent),
            ("minimum_mw", z => z.Zone.Minimum.Megawatts),
            ("cleared_mw", z => z.Cleared.Megawatts),
            ("shortfall_mw", z => z.Shortfall.Megawatts),
            ("binding", z => z.Cost?.Binding),
            ("welfare_cost_eur", z => z.Cost?.WelfareCostEur),
            ("payment_cost_eur", z => z.Cost?.PaymentCostEur),
            ("status", _ => result.Status.Word())
        );

    private static OutputTable Summary(ClearingResult result) =>
        new(
            "Summary",
            ["item", "value"],
            [
                ["name", result.Auction.Parameters.Name],
                ["status", result.Status.Word()],
                ["clearing_price_eur_per_mw", result.Price.Euro.PerMegawatt],
                ["clearing_price_gbp_per_mw", result.Price.Pounds?.PerMegawatt],
                ["capacity_requirement_mw", result.Auction.Parameters.Requirement.Megawatts],
                ["scheduled_mw", result.Scheduled.Megawatts],
                ["cleared_mw", result.Cleared.Megawatts],
                ["net_social_welfare_eur", result.Welfare.ToMoney().Amount],
                ["annual_cost_eur", result.AnnualCost.Amount],
                ["input_sha256", result.Auction.Sha256],
                .. result.Notices.Select(notice => new object?[] { "notice", notice.Message }),
            ]
        );

    private static OutputTable Shares(string what, List<Share> shares) =>
        OutputTable.Of(
            $"By {what}",
            shares,
            (what, share => share.Name),
            ("units", share => share.Units),
            ("cleared_mw", share => share.Cleared.Megawatts),
            ("cleared_new_mw", share => share.NewCleared.Megawatts),
            ("annual_cost_eur", share => share.AnnualCost.Amount)
        );
}
