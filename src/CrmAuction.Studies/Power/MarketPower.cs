using System.Text.Json.Nodes;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Markets;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Power;

/// <param name="Share">In percent.</param>
internal sealed record Supplier(
    string Name,
    Capacity Offered,
    decimal Share,
    decimal? ResidualSupply,
    decimal? ThreePivotal
)
{
    public bool Pivotal => ResidualSupply < 1;

    public bool FailsThreePivotal => ThreePivotal <= 1;
}

/// <param name="Zone">Null for the whole island.</param>
/// <param name="Needed">The net requirement, or the zone's minimum.</param>
/// <param name="Suppliers">The largest first.</param>
internal sealed record Area(
    string? Zone,
    Capacity Needed,
    Capacity Offered,
    decimal Hhi,
    IReadOnlyList<Supplier> Suppliers
)
{
    public string Name => Zone ?? "Whole island";
}

/// <summary>The auction cleared again with one participant asking the most that it may for every step.</summary>
/// <param name="OwnRevenueChange">In euro a year.</param>
internal sealed record AtCaps(
    string Participant,
    RowStatus Status,
    Price Price,
    Price PriceChange,
    Money CostChange,
    Capacity OwnClearedChange,
    Money OwnRevenueChange
);

/// <summary>Who could move the auction: by the structure of what is offered, and by clearing again.</summary>
internal sealed record MarketPower(
    Solved AsOffered,
    IReadOnlyList<Area> Areas,
    IReadOnlyList<AtCaps> Effects,
    int Confirmed
)
{
    public IEnumerable<RowStatus> Statuses => Effects.Select(effect => effect.Status).Prepend(AsOffered.Status);

    public string Account =>
        $"{Words.Count(Effects.Count + 1, "clearing")}: {Words.List(Statuses.CountBy(status => status).Select(status => $"{status.Value:N0} {status.Key.Word()}"))}. "
        + $"The MIP confirmed {Confirmed:N0} of them.";

    public OutputTable[] Tables =>
        [
            OutputTable.Of(
                "areas",
                Areas,
                ("zone", area => area.Zone),
                ("needed_mw", area => area.Needed.Megawatts),
                ("offered_mw", area => area.Offered.Megawatts),
                ("hhi", area => Math.Round(area.Hhi, 1)),
                ("pivotal_suppliers", area => area.Suppliers.Count(supplier => supplier.Pivotal))
            ),
            OutputTable.Of(
                "shares",
                Areas.SelectMany(area => area.Suppliers, (area, supplier) => (area.Zone, Of: supplier)),
                ("zone", row => row.Zone),
                ("participant", row => row.Of.Name),
                ("offered_mw", row => row.Of.Offered.Megawatts),
                ("share_percent", row => Math.Round(row.Of.Share, 2)),
                ("residual_supply_index", row => Round(row.Of.ResidualSupply)),
                ("pivotal", row => row.Of.Pivotal),
                ("three_pivotal_index", row => Round(row.Of.ThreePivotal)),
                ("fails_three_pivotal_test", row => row.Of.FailsThreePivotal)
            ),
            OutputTable.Of(
                "at_caps",
                Effects,
                ("participant", effect => effect.Participant),
                ("status", effect => effect.Status.Word()),
                ("clearing_price_eur_per_mw", effect => effect.Price.PerMegawatt),
                ("price_change_eur_per_mw", effect => effect.PriceChange.PerMegawatt),
                ("annual_cost_change_eur", effect => effect.CostChange.Amount),
                ("own_cleared_change_mw", effect => effect.OwnClearedChange.Megawatts),
                ("own_revenue_change_eur", effect => effect.OwnRevenueChange.Amount)
            ),
        ];

    public JsonReport Json =>
        new(
            new JsonObject
            {
                ["study"] = "market-power",
                ["input_sha256"] = AsOffered.Result.Auction.Sha256,
                ["status"] = AsOffered.Status.Word(),
                ["clearing_price_eur_per_mw"] = AsOffered.Result.Price.Euro.PerMegawatt,
                ["annual_cost_eur"] = AsOffered.Result.AnnualCost.Amount,
                ["confirmed_on_mip"] = Confirmed,
            },
            Tables
        );

    /// <param name="progress">Told how many participants are done, and how many there are.</param>
    public static MarketPower Of(
        Auction auction,
        StudySolver solver,
        int threads,
        int checks,
        Action<long, long>? progress,
        CancellationToken stop
    )
    {
        List<Area> areas = [.. Enumerable.Range(0, auction.ZoneTree.Count).Select(zone => AreaOf(auction, zone))];
        var (before, suppliers) = (solver.Solve(auction, checks > 0, stop), areas[0].Suppliers);
        var confirmed = before.Confirmed ? 1 : 0;
        List<AtCaps> effects = [];
        foreach (var (effect, agreed) in InOrder.Select(suppliers.Index(), threads, Raise, stop))
        {
            effects.Add(effect);
            confirmed += agreed ? 1 : 0;
            progress?.Invoke(effects.Count, suppliers.Count);
        }

        return new(before, areas, [.. effects.OrderByDescending(effect => effect.CostChange.Cents)], confirmed);

        (AtCaps, bool) Raise((int Index, Supplier Item) supplier, CancellationToken token)
        {
            var name = supplier.Item.Name;
            Price[] asked =
            [
                .. auction.Steps.Select(step =>
                    step.Unit.Participant == name ? auction.Caps.CapOn(step.Unit, step.Start).Price : step.Price
                ),
            ];
            var raised = auction.Revise(
                auction.Parameters.Requirement,
                auction.Parameters.Rate,
                asked,
                new bool[auction.Units.Count]
            );
            var after = solver.Solve(
                raised,
                StudySolver.InSample(supplier.Index + 1, suppliers.Count + 1, checks),
                token
            );
            var (now, was) = (after.Result, before.Result);
            return (
                new(
                    name,
                    after.Status,
                    now.Price.Euro,
                    now.Price.Euro.PlusCents(-was.Price.Euro.CentsPerMegawatt),
                    now.AnnualCost - was.AnnualCost,
                    Own(now).Total(a => a.Cleared) - Own(was).Total(a => a.Cleared),
                    Own(now).Total(a => a.AnnualCost) - Own(was).Total(a => a.AnnualCost)
                ),
                after.Confirmed
            );

            IEnumerable<Award> Own(ClearingResult result) =>
                result.Awards.Where(award => award.Step.Unit.Participant == name);
        }
    }

    private static decimal? Round(decimal? index) => index is { } value ? Math.Round(value, 4) : null;

    private static Area AreaOf(Auction auction, int zone)
    {
        var held = auction
            .Steps.Where(step => zone == 0 || auction.ZoneTree.Outward(step.Zone).Contains(zone))
            .GroupBy(
                step => step.Unit.Participant,
                (name, steps) => (Name: name, Offered: steps.Total(step => step.Quantity))
            )
            .OrderByDescending(supplier => supplier.Offered)
            .ToList();
        var (needed, offered) = (
            zone == 0 ? auction.NetRequirement : auction.ZoneTree[zone].Minimum,
            held.Total(supplier => supplier.Offered)
        );
        var sizes = held.ConvertAll(supplier => supplier.Offered.Megawatts);
        return new(
            zone == 0 ? null : auction.ZoneTree[zone].Name,
            needed,
            offered,
            Concentration.Hhi(sizes),
            [
                .. held.Select(
                    (supplier, i) =>
                        new Supplier(
                            supplier.Name,
                            supplier.Offered,
                            100 * sizes[i] / offered.Megawatts,
                            Concentration.ResidualSupply(offered.Megawatts, sizes[i], needed.Megawatts),
                            Concentration.ThreePivotal(sizes, offered.Megawatts, i, needed.Megawatts)
                        )
                ),
            ]
        );
    }
}
