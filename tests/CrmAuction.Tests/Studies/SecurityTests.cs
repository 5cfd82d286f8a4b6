using System.Text.Json.Nodes;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Search;
using CrmAuction.Tests.Calculations;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Studies;

public class SecurityTests
{
    private const string Security = """{"fleet": "fleet.csv", "demand": "demand.csv", "voll_per_mwh": 1000}""";
    private const string FleetHeader = "unit,mw,forced_outage_rate";

    private static readonly string ExampleSecurity = Path.Join(Repository.Example, "security.json");

    [Theory]
    [InlineData("1.02", 0)]
    [InlineData("1.15", 0)]
    [InlineData("1.1", 3)]
    public async Task A_scenario_loses_the_load_that_adequacy_finds_for_its_winners(string crossing, int weeks)
    {
        using var scratch = Scratch.CopyOf(Repository.Example);
        var plants = File.ReadLines(scratch["fleet.csv"]).Skip(1).Select(line => line.Split(',')).ToList();
        var result = new SearchEngine().Clear(
            AuctionFolder.Read(scratch.Folder, [$"zero_crossing_multiple={crossing}"])
        );
        var shares = result.Units.ToDictionary(
            won => won.Unit.Name,
            won => won.Cleared.Megawatts / won.Unit.Size.Megawatts
        );
        scratch.With("fleet.csv", FleetOf(_ => 1));
        scratch.With("winners.csv", FleetOf(name => name == "Not taking part" ? 1 : shares.GetValueOrDefault(name)));

        var row = await OnlyRow(scratch, $"zero_crossing_multiple={crossing}");
        var adequacy = await Figures.Of(
            "parameters adequacy",
            "--fleet",
            scratch["winners.csv"],
            "--demand",
            scratch["demand.csv"]
        );

        Assert.True(row.Number("lole_hours") > 0.1m);
        Assert.Equal(Math.Round(adequacy.Number("lole_hours"), 6), row.Number("lole_hours"));
        Assert.Equal(Math.Round(adequacy.Number("eue_mwh"), 3), row.Number("eue_mwh"));

        string FleetOf(Func<string, decimal> shareOf)
        {
            var running = plants.Where(plant => shareOf(plant[0]) > 0);
            var rows = running.Select(plant =>
                $"{plant[0]},{Math.Round(decimal.Parse(plant[2], null) * shareOf(plant[0]), MidpointRounding.AwayFromZero)},{plant[3]},{weeks}"
            );
            return $"{FleetHeader},scheduled_outage_weeks\n{string.Join('\n', rows)}";
        }
    }

    [Fact]
    public async Task Consumers_bear_the_awards_and_the_energy_that_a_part_awarded_unit_leaves_unserved()
    {
        // The curve takes 1,075 of GU_A's 1,200 MW at 40, so 1,075 of its 1,200 run. Outside, 25 MW never fail.
        using var scratch = Small("GU_A,1200,0.01\nGU_N,200,0\nOutside,25,0");

        var row = await OnlyRow(scratch, "zero_crossing_multiple=1.15");

        // It is out for 87.6 hours, and then 1,000 - 25 MW go unserved.
        Assert.Equal([1075, 87.6m, 85_410], row.Numbers("cleared_mw", "lole_hours", "eue_mwh"));
        Assert.Equal((1075 * 40_000) + (85_410 * 1000), row.Number("total_cost_eur"));
    }

    [Fact]
    public async Task A_unit_that_a_scenario_adds_is_like_the_others_of_its_technology()
    {
        using var scratch = Small("GU_A,1500,0.1")
            .With("units.csv", $"{Scratch.UnitsHeader},technology\nGU_A,P1,,EUR,generator,1200,0,Gas\n")
            .With(
                "study.json",
                """
                {"scenarios": [{"name": "Entry", "withdraw": ["GU_A"],
                  "add_units": [{"unit": "Fresh", "participant": "Q", "zone": "", "currency": "EUR", "kind": "generator",
                                 "existing_mw": 0, "new_mw": 600, "technology": "Gas"}],
                  "add_offers": [{"unit": "Fresh", "mw": 600, "price_per_kw": 50, "flexible": false}]}]}
                """
            );

        var run = await Run.Done(
            "sweep",
            scratch.Folder,
            "--study",
            scratch["study.json"],
            "--security",
            scratch["security.json"],
            "--json"
        );

        // 600 de-rated MW are 750, which leave 250 MW unserved nine hours in ten, and 1,000 in the tenth.
        Assert.Equal([8760, 8760 * 325], run.Json["scenarios"]![0]!.Numbers("lole_hours", "eue_mwh"));
        Assert.Contains("no row for unit Fresh", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("GU_A,1200,0", 8760, "no row for unit GU_N, nor for another unit")]
    [InlineData("GU_A,1200,0\nGU-N,200,0", 8760, "Did you mean")]
    [InlineData("GU_A,1200,0\nGU_N,200,0", 744, "give whole years")]
    public async Task Inputs_that_would_mislead_are_refused(string fleet, int hours, string words)
    {
        using var scratch = Small(fleet, hours);

        await Figures.Refused(
            words,
            "sweep",
            scratch.Folder,
            "--vary",
            "apc_multiple=1.5",
            "--security",
            scratch["security.json"]
        );
    }

    [Fact]
    public async Task Plant_under_a_running_award_runs_though_it_has_left_the_register()
    {
        // Half of GU_A is new, and wins three years. Next year only its other half is in the auction.
        using var scratch = Small("GU_A,1000,0.01")
            .With("units.csv", $"{Scratch.UnitsHeader},max_years\nGU_A,P1,,EUR,generator,500,500,3\n")
            .With("offers.csv", $"{Scratch.OffersHeader},years\nGU_A,500,10,no,1\nGU_A,500,20,no,3\n");
        await Run.Done("clear", scratch.Folder, "--engine", "search", "--out", scratch["out"]);
        await Run.Done("next-year", scratch.Folder, scratch["out/results.json"], "--out", scratch["next"]);
        scratch.With("next/offers.csv", $"{Scratch.OffersHeader}\nGU_A,500,10,no\n");

        var json = await Figures.Of(
            "sweep",
            scratch["next"],
            "--vary",
            "already_awarded_mw=500,2000",
            "--security",
            scratch["security.json"],
            "--verify",
            "0"
        );

        // With both halves, load is lost only when the plant fails. If the second loses, 500 MW are always short.
        Assert.Equal([500, 0], json.Column("scenarios", "cleared_mw"));
        Assert.Equal([87_600, 87_600 + (0.99m * 8760 * 500)], json.Column("scenarios", "eue_mwh"));
    }

    [Fact]
    public async Task Shards_hold_all_that_a_merge_needs()
    {
        using var scratch = new Scratch();
        string[] study =
        [
            "simulate",
            Repository.Example,
            "--draws",
            "20",
            "--vary",
            "zero_crossing_multiple=1.1,1.2",
            "--verify",
            "0",
            "--security",
            ExampleSecurity,
        ];
        await Run.Done([.. study, "--out", scratch["whole"]]);
        await Run.Done([.. study, "--shard", "1/2", "--out", scratch["shards"]]);
        await Run.Done([.. study, "--shard", "2/2", "--out", scratch["shards"]]);

        await Run.Done("merge", scratch["shards"], "--out", scratch["merged"]);

        Assert.Equal(scratch.Snapshot("whole"), scratch.Snapshot("merged"));
        Assert.Contains(
            "lole_hours",
            await File.ReadAllTextAsync(scratch["merged/differences.csv"]),
            StringComparison.Ordinal
        );
    }

    private static Scratch Small(string fleet, int hours = 8760) =>
        Scratch
            .WithAuction()
            .With("security.json", Security)
            .With("fleet.csv", $"{FleetHeader}\n{fleet}\n")
            .With("demand.csv", Figures.Trace("mw", "2018-01-01", 60, Enumerable.Repeat(1000m, hours)));

    private static async Task<JsonNode> OnlyRow(Scratch scratch, string vary)
    {
        var json = await Figures.Of(
            "sweep",
            scratch.Folder,
            "--vary",
            vary,
            "--security",
            scratch["security.json"],
            "--verify",
            "0"
        );
        return Assert.Single(json["scenarios"]!.AsArray())!;
    }
}
