using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;

namespace CrmAuction.Studies.Power;

/// <summary>A study of market power as CSV tables, and as JSON.</summary>
internal static class MarketPowerTables
{
    public static OutputTable[] Of(MarketPower power) =>
        [
            Areas(power.Areas),
            Shares(power.Areas),
            AtCaps(power.AtCaps),
            Withholdings(power.Withholdings),
            Mixes(power.Mixes),
            Moves(power.Mixes),
        ];

    public static JsonReport Json(MarketPower power, Provenance provenance)
    {
        var result = power.AsOffered.Result;
        var figures = new JsonObject
        {
            ["study"] = "market-power",
            ["status"] = power.AsOffered.Status.Word(),
            ["clearing_price_eur_per_mw"] = result.Price.Euro.PerMegawatt,
            ["annual_cost_eur"] = result.AnnualCost.Amount,
            ["confirmed_on_mip"] = power.Confirmed,
            ["units_with_given_costs"] = power.Accounts.UnitsWithCosts,
            ["mix_limit"] = power.MixLimit,
        };
        return new JsonReport(provenance.AddTo(figures), Of(power));
    }

    private static OutputTable Areas(IReadOnlyList<Area> areas) =>
        OutputTable.Of(
            "areas",
            areas,
            ("zone", area => area.Zone),
            ("needed_mw", area => area.Needed.Megawatts),
            ("offered_mw", area => area.Offered.Megawatts),
            ("hhi", area => Math.Round(area.Hhi, 1)),
            ("pivotal_suppliers", area => area.Suppliers.Count(supplier => supplier.Pivotal))
        );

    private static OutputTable Shares(IReadOnlyList<Area> areas) =>
        OutputTable.Of(
            "shares",
            areas.SelectMany(area => area.Suppliers, (area, supplier) => (area.Zone, Supplier: supplier)),
            ("zone", row => row.Zone),
            ("participant", row => row.Supplier.Name),
            ("offered_mw", row => row.Supplier.Offered.Megawatts),
            ("share_percent", row => Math.Round(row.Supplier.Share, 2)),
            ("residual_supply_index", row => Round(row.Supplier.ResidualSupply)),
            ("pivotal", row => row.Supplier.Pivotal),
            ("three_pivotal_index", row => Round(row.Supplier.ThreePivotal)),
            ("fails_three_pivotal_test", row => row.Supplier.FailsThreePivotal)
        );

    private static OutputTable AtCaps(IReadOnlyList<Effect> effects) =>
        OutputTable.Of("at_caps", effects, EffectColumns<Effect>(effect => effect));

    private static OutputTable Withholdings(IReadOnlyList<Withholding> rows) =>
        OutputTable.Of(
            "withholding",
            rows,
            [("unit", row => row.Unit.Name), .. EffectColumns<Withholding>(row => row.Effect)]
        );

    private static OutputTable Mixes(IReadOnlyList<FoundMix> mixes) =>
        OutputTable.Of(
            "mixes",
            mixes,
            [
                ("zone", mix => mix.Zone),
                .. EffectColumns<FoundMix>(mix => mix.Effect),
                ("units_withdrawn", mix => mix.UnitsWithdrawn),
                ("withdrawn_mw", mix => mix.Withdrawn.Megawatts),
                ("units_repriced", mix => mix.UnitsRepriced),
                ("shortfall_mw", mix => mix.Shortfall.Megawatts),
                ("exhaustive", mix => mix.Coverage.IsExhaustive),
                ("mixes_tried", mix => mix.Coverage.Tried),
                ("mixes_possible", mix => mix.Coverage.Possible),
            ]
        );

    private static OutputTable Moves(IReadOnlyList<FoundMix> mixes) =>
        OutputTable.Of(
            "moves",
            from mix in mixes
            from move in mix.Moves
            from change in move.Changes
            select (mix.Zone, change.Step, change.Asked),
            ("zone", row => row.Zone),
            ("participant", row => row.Step.Unit.Participant),
            ("unit", row => row.Step.Unit.Name),
            ("step", row => row.Step.Number),
            ("mw", row => row.Step.Quantity.Megawatts),
            ("move", row => row.Asked is null ? "opt-out" : "reprice"),
            ("currency", row => row.Step.Unit.Currency.Code()),
            ("offered_price_per_mw", row => row.Step.Price.PerMegawatt),
            ("new_price_per_mw", row => row.Asked?.PerMegawatt)
        );

    private static (string Header, Func<T, object?> Cell)[] EffectColumns<T>(Func<T, Effect> effect) =>
        [
            ("participant", row => effect(row).Participant),
            ("status", row => effect(row).Status.Word()),
            ("clearing_price_eur_per_mw", row => effect(row).Price.PerMegawatt),
            ("price_change_eur_per_mw", row => effect(row).PriceChange.PerMegawatt),
            ("annual_cost_change_eur", row => effect(row).CostChange.Amount),
            ("own_cleared_change_mw", row => effect(row).OwnClearedChange.Megawatts),
            ("own_revenue_change_eur", row => effect(row).OwnRevenueChange.Amount),
            ("own_gain_eur", row => effect(row).Gain.Amount),
        ];

    private static decimal? Round(decimal? index) => index is { } value ? Math.Round(value, 4) : null;
}
