using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;

namespace CrmAuction.Studies.Power;

/// <summary>A study of market power as CSV tables, and as JSON.</summary>
internal static class MarketPowerTables
{
    public static OutputTable[] Of(MarketPower power) =>
        [Areas(power.Areas), Shares(power.Areas), Effects(power.Effects)];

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

    private static OutputTable Effects(IReadOnlyList<EffectAtCaps> effects) =>
        OutputTable.Of(
            "at_caps",
            effects,
            ("participant", effect => effect.Participant),
            ("status", effect => effect.Status.Word()),
            ("clearing_price_eur_per_mw", effect => effect.Price.PerMegawatt),
            ("price_change_eur_per_mw", effect => effect.PriceChange.PerMegawatt),
            ("annual_cost_change_eur", effect => effect.CostChange.Amount),
            ("own_cleared_change_mw", effect => effect.OwnClearedChange.Megawatts),
            ("own_revenue_change_eur", effect => effect.OwnRevenueChange.Amount)
        );

    private static decimal? Round(decimal? index) => index is { } value ? Math.Round(value, 4) : null;
}
