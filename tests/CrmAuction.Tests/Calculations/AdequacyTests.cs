using CrmAuction.Calculations.Adequacy;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Times;
using CrmAuction.Tests.Support;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Calculations;

public class AdequacyTests
{
    private const string Start = "2018-01-01";

    [Fact]
    public void Convolution_equals_full_enumeration()
    {
        var plants =
            from kilowatts in Gen.Choose(0, 40)
            from grid in Gen.Elements(1, 5, 500)
            from rate in Gen.Elements(0m, 0.01m, 0.0591m, 0.5m, 1m)
            select new Plant("U", Capacity.FromKilowatts(kilowatts * grid), rate);
        var cases =
            from count in Gen.Choose(0, 9)
            from fleet in plants.ArrayOf(count)
            from loads in Gen.OneOf(Gen.Choose(-5, 100), Gen.Choose(0, 60).Select(n => n * 500)).ArrayOf(8)
            select (fleet, loads);

        Seeded.ForAll(cases, 300, given =>
        {
            var hours = 0m;
            var unserved = 0m;
            for (var state = 0; state < 1 << given.fleet.Length; state++)
            {
                var chance = 1m;
                var available = 0L;
                foreach (var (index, plant) in given.fleet.Index())
                {
                    var isAvailable = ((state >> index) & 1) == 1;
                    chance *= isAvailable ? 1 - plant.OutageRate : plant.OutageRate;
                    available += isAvailable ? plant.Size.Kilowatts : 0;
                }

                hours += chance * given.loads.Count(load => available < load) / 2;
                unserved += chance * given.loads.Sum(load => Math.Max(0, load - available)) / 2000;
            }

            var periods = new Periods(DateTimeOffset.UnixEpoch, TimeSpan.FromMinutes(30), 8);
            var system = new PowerSystem(given.fleet, [.. given.loads.Select(load => (long)load)], periods);
            var risk = system.RiskWith();

            Assert.Equal((double)hours, risk.Hours, 1e-11);
            Assert.Equal((double)unserved, risk.Unserved, 1e-9);
        });
    }

    [Fact]
    public async Task Load_is_lost_only_under_demand_and_wind_of_another_step_is_netted_off()
    {
        using var scratch = Files("A,100,0.1\nB,100,0.1", [100, 170])
            .With("wind.csv", Figures.Trace("mw", Start, 30, [0, 0, 10, 30]));

        var json = await Figures.Of("parameters adequacy", [.. Args(scratch), "--wind", scratch["wind.csv"]]);

        Assert.Equal([0.01m + 0.19m, 1 + 1.5m + 9], json.Numbers("lole_hours", "eue_mwh"));
    }

    [Fact]
    public async Task Scheduled_outages_go_to_the_weeks_of_least_risk()
    {
        decimal[] weeklyPeaks = [250, 100, 200, 250];
        const string Fleet =
            "unit,mw,forced_outage_rate,scheduled_outage_weeks\nSmall,50,0,1\nLarge,150,0,1\nBase,50,0,0\n";
        using var scratch = Files("", [.. weeklyPeaks.SelectMany(peak => Enumerable.Repeat(peak, 168))])
            .With("fleet.csv", Fleet);

        var json = await Figures.Of("parameters adequacy", Args(scratch));

        Assert.Equal(0, json.Number("lole_hours"));
        Assert.Equal("2018-01-08 00:00+00:00", (string?)json.Row("scheduled_outages", "Large")["from"]);
    }

    [Theory]
    [InlineData("0", 1)]
    [InlineData("1", 0)]
    public async Task A_perfect_unit_counts_in_full_and_a_dead_one_not_at_all(string rate, int factor)
    {
        var json = await Figures.Of(
            "parameters adequacy",
            Figures.Input("parameters/adequacy.json"),
            "--unit-outage-rate",
            rate
        );

        Assert.Equal(factor, json.Number("marginal_derating_factor"));
    }

    [Fact]
    public async Task The_auction_takes_the_curve_as_it_is()
    {
        using var scratch = Scratch.CopyOf(Repository.Example);

        var curve = await Figures.Of(
            "parameters adequacy",
            Figures.Input("parameters/adequacy.json"),
            "--into",
            scratch.Folder
        );

        var cleared = await Figures.Of(
            "clear",
            scratch.Folder,
            "--engine",
            "search",
            "--set",
            "non_participating_mw=0"
        );
        Assert.Equal(curve.Column("demand_curve", "mw")[^1], cleared.Column("demand_curve", "mw")[^1]);
    }

    [Fact]
    public async Task SEM_17_047_4_3_6_for_a_fleet_that_never_fails_is_the_ninth_highest_load_plus_the_credit()
    {
        using var scratch = Files("A,6000,0\nB,6000,0", [.. Enumerable.Range(1, 8760).Select(mw => (decimal)mw)]);

        var json = await Figures.Of("parameters requirement", [.. Args(scratch), "--wind-credit-mw", "100"]);

        Assert.Equal(
            [12_000 - 8752, 1, 8852],
            json.Numbers("block_load_mw", "imperfect_ratio", "installed_requirement_mw")
        );
    }

    [Fact]
    public async Task Least_worst_regret_balances_surplus_against_unserved_energy()
    {
        // One MW short all year costs 87,600 and one too many 29,200, so the regrets meet three quarters of the way up.
        using var scratch = Files("A,1000,0", [.. Enumerable.Repeat(1m, 8760)]);

        var json = await Figures.Of(
            "parameters requirement",
            [
                .. Args(scratch),
                "--voll-per-mwh",
                "10",
                "--set",
                "net_cone_per_kw=21.9",
                "--set",
                """scenarios=[{"name":"low","peak_mw":400},{"name":"high","peak_mw":800}]""",
            ]
        );

        Assert.Equal([400, 800], json.Column("scenarios", "own_requirement_mw"));
        Assert.Equal([700, 300 * 21_900], json.Numbers("capacity_requirement_mw", "worst_regret_eur"));
    }

    [Theory]
    [InlineData("A,100,5.91", "line 2: forced_outage_rate of unit A")]
    [InlineData("A,100,0\na,5,0", "listed twice")]
    [InlineData("", "no units")]
    public async Task A_wrong_fleet_is_named(string fleet, string words)
    {
        using var scratch = Files(fleet, [1, 2]);

        await Figures.Refused(words, "parameters adequacy", Args(scratch));
    }

    private static Scratch Files(string fleet, decimal[] demand) =>
        new Scratch()
            .With("fleet.csv", $"unit,mw,forced_outage_rate\n{fleet}\n")
            .With("demand.csv", Figures.Trace("mw", Start, 60, demand));

    private static string[] Args(Scratch scratch) =>
        ["--fleet", scratch["fleet.csv"], "--demand", scratch["demand.csv"]];
}
