using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Results;

/// <summary>
/// The results as tables. Each row carries the status, so that a table passed on alone cannot pass for proven.
/// </summary>
internal static class ResultTables
{
    /// <summary>No sheet is called "units" or "offers", so the workbook is never taken for input.</summary>
    public static OutputTable[] Sheets(
        ClearingResult result,
        IReadOnlyList<ZoneCost>? costs,
        IReadOnlyList<string> settings
    ) =>
        [
            Summary(result, settings),
            Awards(result),
            Zones(result, costs),
            Shares("participant", Share.ByParticipant(result)),
            Shares("technology", Share.ByTechnology(result)),
        ];

    public static OutputTable Awards(ClearingResult result) =>
        OutputTable.Of(
            "Awards",
            result.Awards,
            ("unit", award => award.Step.Unit.Name),
            ("step", award => award.Step.Number),
            ("participant", award => award.Step.Unit.Participant),
            ("zone", award => award.Step.Unit.Zone),
            ("kind", award => award.Step.Unit.Kind.Word()),
            ("technology", award => award.Step.Unit.Technology),
            ("currency", award => award.Step.Unit.Currency.Code()),
            ("years", award => award.Step.Years),
            ("flexible", award => award.Step.Flexible),
            ("default_offer", award => award.Step.IsDefault),
            ("offered_mw", award => award.Step.Quantity.Megawatts),
            ("scheduled_mw", award => award.Scheduled.Megawatts),
            ("cleared_mw", award => award.Cleared.Megawatts),
            ("offer_price_per_mw", award => award.Step.Price.PerMegawatt),
            ("offer_price_eur_per_mw", award => award.Step.EuroPrice.PerMegawatt),
            ("award_price_per_mw", award => award.Price?.PerMegawatt),
            ("annual_payment", award => award.AnnualPayment.Amount),
            ("annual_cost_eur", award => award.AnnualCost.Amount),
            ("reason", award => award.Reason.Word()),
            ("status", _ => result.Status.Word())
        );

    public static OutputTable Zones(ClearingResult result, IReadOnlyList<ZoneCost>? costs)
    {
        var rows = result.Zones.Select((zone, i) => (zone.Zone, zone.Cleared, zone.Shortfall, Cost: CostAt(i)));
        return OutputTable.Of(
            "Zones",
            rows,
            ("name", row => row.Zone.Name),
            ("parent", row => row.Zone.Parent),
            ("minimum_mw", row => row.Zone.Minimum.Megawatts),
            ("cleared_mw", row => row.Cleared.Megawatts),
            ("shortfall_mw", row => row.Shortfall.Megawatts),
            ("binding", row => row.Cost?.Binding),
            ("welfare_cost_eur", row => row.Cost?.WelfareCostEur),
            ("payment_cost_eur", row => row.Cost?.PaymentCostEur),
            ("status", _ => result.Status.Word())
        );

        ZoneCostRow? CostAt(int index) => costs is null ? null : ZoneCostRow.Of(costs[index]);
    }

    private static OutputTable Summary(ClearingResult result, IReadOnlyList<string> settings) =>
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
                .. settings.Select(setting => new object?[] { "setting", setting }),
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
