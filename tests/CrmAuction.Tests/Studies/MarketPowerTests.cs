using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Studies;

public class MarketPowerTests
{
    [Fact]
    public async Task A_market_worked_by_hand_gives_its_indices_and_effects()
    {
        using var scratch = Scratch.WithAuction(
            """
            {"capacity_requirement_mw": 100, "net_cone_per_kw": 80, "zero_crossing_multiple": 1,
             "zones": [{"name": "Z", "minimum_mw": 25}]}
            """,
            $"""
            {Scratch.UnitsHeader}
            A,PA,,EUR,generator,120,0
            B,PB,,EUR,generator,40,0
            C,PC,Z,EUR,generator,30,0
            D,PD,Z,EUR,dsu,10,0
            """,
            $"{Scratch.OffersHeader}\nA,120,10,yes\nB,40,5,yes\nC,30,2,yes\nD,10,1,yes"
        );

        var json = (await Run.Done("market-power", scratch.Folder, "--json", "--out", scratch["out"])).Json;

        Assert.Equal([4_250m, 6_250m], Column("areas", "hhi"));
        Assert.Equal([60m, 20m, 15m, 5m, 75m, 25m], Column("shares", "share_percent"));
        Assert.Equal([0.8m, 1.6m, 1.7m, 1.9m, 0.4m, 1.2m], Column("shares", "residual_supply_index"));
        Assert.Equal([0.1m, 0.1m, 0.1m, 0.3m, 0m, 0m], Column("shares", "three_pivotal_index"));

        // PA sets the price, and moves it from 10 to 40. PC is then paid 40 for the 15 MW that its zone needs.
        Assert.Equal([30_000m, 0m, 0m, 0m], Column("at_caps", "price_change_eur_per_mw"));
        Assert.Equal([3_000_000m, 600_000m, 0m, 0m], Column("at_caps", "annual_cost_change_eur"));
        Assert.Contains("pivotal: 0.800", await File.ReadAllTextAsync(scratch["out/report.html"]));

        IEnumerable<decimal> Column(string table, string name) =>
            json[table]!.AsArray().Select(row => (decimal)row![name]!);
    }
}
