using System.Text.Json.Nodes;
using static CrmAuction.Tests.Calculations.SettlementMarket;

namespace CrmAuction.Tests.Calculations;

/// <summary>The settle commands, from files to figures.</summary>
public class SettlementTests
{
    [Theory]
    [InlineData("500", "600", 500.0)]
    [InlineData("0", "450", 3000.0)]
    [InlineData("250", "450", 1750.0)]
    [InlineData("490", "450", null)]
    [InlineData("450", "450", null)]
    public async Task SEM_17_022_3_5(string reserve, string required, double? price)
    {
        var json = await Figures.Of("settle scarcity-price", "--reserve-mw", reserve, "--required-mw", required);

        Assert.Equal(price, (double?)json["price_per_mwh"]);
    }

    [Fact]
    public async Task The_scarcity_price_is_a_floor_follows_any_curve_and_is_full_when_load_is_shed()
    {
        const string Points = """
            [
                {"reserve_mw":0,"price_per_mwh":9000},
                {"reserve_mw":100,"price_per_mwh":1000},
                {"reserve_mw":300,"price_per_mwh":600}
            ]
            """;
        string[] curve = ["--set", $"scarcity_curve={Points}", "--required-mw", "450"];

        var scarce = await Figures.Of(
            "settle scarcity-price",
            [.. curve, "--reserve-mw", "200", "--market-per-mwh", "850"]
        );
        var shed = await Figures.Of("settle scarcity-price", [.. curve, "--reserve-mw", "900", "--load-shed"]);

        Assert.Equal([800, 850], scarce.Numbers("price_per_mwh", "settled_per_mwh"));
        Assert.Equal(9000, shed.Number("price_per_mwh"));
    }

    [Theory]
    [InlineData(8, 3000, 20_000, 950)]
    [InlineData(4, 1500, 4000, 190)]
    public async Task SEM_17_022_Table_3_a_plant_on_outage(int hours, int price, int perMw, int expected)
    {
        using var scratch = await Market(
            "2018-11-05",
            [.. Enumerable.Repeat((decimal)price, hours)],
            "G,2018-11-05,2018-11-06,0"
        );

        var paid = (await Figures.Of(Options, Args(scratch))).Row("units", "G").Number("uncovered") / 100;

        Assert.Equal(perMw, paid);
        Assert.Equal(expected, paid * 0.05m * 0.95m);
    }

    [Theory]
    [InlineData("D,2018-11-05,2018-11-06,0", 2500)]
    [InlineData("", 0)]
    public async Task SEM_17_022_5_2_11_a_dsu_pays_only_on_what_it_fails_to_deliver(string outage, int perMw)
    {
        using var scratch = await Market("2018-11-05", [3000, 50], outage);

        var json = await Figures.Of(Options, Args(scratch));

        Assert.Equal([0, 10 * perMw], json.Row("units", "D").Numbers("covered", "uncovered"));
        Assert.Equal(90 * 2500 * 0.9m, json.Row("units", "N").Number("covered"));
    }

    [Theory]
    [InlineData("2018-11-04", 7, 0.75)] // Sunday to Saturday
    [InlineData("2018-11-05", 7, 1.5)]
    [InlineData("2018-11-04", 28, 1.5)]
    public async Task SEM_17_022_5_3_15_stop_loss(string start, int days, decimal multiple)
    {
        using var scratch = await Market(start, [.. Enumerable.Repeat(3000m, 24 * days)], "G,2018-11-01,2019-01-01,0");

        var unit = (await Figures.Of(Options, Args(scratch))).Row("units", "G");

        Assert.Equal(
            [multiple * 3_600_000, (100 * 2500 * 24 * days) - (multiple * 3_600_000)],
            unit.Numbers("uncovered", "waived")
        );
    }

    [Fact]
    public async Task SEM_17_022_2_5_fees_run_for_sixteen_months_and_nine_days_and_longer_awards_on()
    {
        using var scratch = await Market("2018-11-05", [0, 0]);

        var json = await Figures.Of(Options, "--results", scratch["out/results.json"]);

        Assert.Equal(Math.Round(300_000 * (16 + (9m / 31)), 2), json.Row("units", "G").Number("fees"));
        Assert.Equal(Math.Round(243_000 * (40 + (9m / 31)), 2), json.Row("units", "N").Number("fees"));
    }

    [Fact]
    public async Task The_obligation_follows_load_at_the_scarcity_price_over_a_fuel_strike()
    {
        using var scratch = (await Market("2018-11-05", [100, 100]))
            .With("demand.csv", Figures.Trace("mw", "2018-11-05", 60, [50, 50]))
            .With("reserve.csv", Figures.Trace("mw", "2018-11-05", 60, [250, 900]))
            .With(
                "fuels.csv",
                "month,fuel,index_per_mwh,transport_ie_per_mwh,transport_ni_per_mwh,tonnes_per_mwh,carbon_per_tonne\n"
                    + "2018-11,oil,80,1,4,0.3,20\n2018-11,gas,20,1,1,0.2,20"
            );

        var json = await Figures.Of(
            Options,
            [
                .. Args(scratch),
                "--reserve",
                scratch["reserve.csv"],
                "--required-mw",
                "450",
                "--set",
                $"fuels={scratch["fuels.csv"]}",
                "--set",
                "efficiency=0.15",
            ]
        );

        Assert.Equal([600], json.Column("months", "strike_per_mwh"));
        Assert.Equal(25 * (1800 - 600), json.Row("units", "G").Number("covered"));
    }

    [Theory]
    [InlineData("2018-10-27T23:00", 25, 50)]
    [InlineData("2019-03-31T00:00", 23, 46)]
    public async Task A_day_with_a_clock_change_earns_one_days_fee(string start, int hours, int periods)
    {
        using var scratch = await Market(start, [.. Enumerable.Repeat(0m, hours)]);

        var json = await Figures.Of(Options, Args(scratch));

        Assert.Equal(periods, json.Number("periods"));
        Assert.InRange(json.Row("units", "G").Number("fees") - (300_000m / 31), -0.01m, 0.01m);
    }

    [Fact]
    public async Task Appendix_E_bands_are_mean_demand_over_the_peak()
    {
        var demand = Enumerable
            .Range(0, 24)
            .Select(hour =>
                hour switch
                {
                    >= 17 and < 21 => 200m,
                    >= 7 and < 23 => 150,
                    _ => 80,
                }
            );
        using var scratch = await Market("2018-11-05", [.. Enumerable.Repeat(0m, 24)]);
        scratch.With("demand.csv", Figures.Trace("mw", "2018-11-05", 60, demand));

        var json = await Figures.Of(Options, Args(scratch));

        Assert.Equal([1, 0.75m, 0.4m], json.Row("load_following", "2018-11").Numbers("peak", "mid_merit", "other"));
    }

    [Fact]
    public async Task Supplier_charges_and_the_residue_equal_the_fees()
    {
        using var scratch = await Market("2018-11-05", [.. Enumerable.Repeat(3000m, 48)], "G,2018-11-01,2019-01-01,0");
        var dice = new Random(8);
        for (var round = 0; round < 10; round++)
        {
            decimal[] own = [.. Enumerable.Range(0, 48).Select(_ => dice.Next(200_000) / 1000m)];
            scratch.With("own.csv", Figures.Trace("mw", "2018-11-05", 60, own));
            var suppliers = new JsonArray(new JsonObject { ["name"] = "Own", ["demand"] = scratch["own.csv"] });

            var json = await Figures.Of(
                "settle suppliers",
                [.. Args(scratch), "--set", $"suppliers={suppliers.ToJsonString()}"]
            );

            var ownMwh = own.Where((_, hour) => hour % 24 is >= 7 and < 23).Sum();

            // The year's 7.2m over 200 MW for 16 x 365 hours is 6.1644. Two days of it are 6.1644 x 6,400 MWh.
            var ownCharge = Math.Round(ownMwh * 6.1644m, 2, MidpointRounding.AwayFromZero);
            Assert.Equal(40_000, json.Number("fees_eur"));
            Assert.Equal(40_000, json.Column("charges", "option_3_eur").Sum() + json.Number("residue_eur"));
            Assert.InRange(json.Number("charged_eur") - 39_452.16m, -0.01m, 0.01m);
            Assert.Equal(ownCharge, json.Row("charges", "Own").Number("option_3_eur"));
            Assert.Equal(12_000_000 - 2_700_000, json.Number("hole_stop_loss_eur"));
            Assert.Equal(12_000_000 - 2_700_000 + (10 * 2500 * 48), json.Number("hole_eur"));
        }
    }

    [Theory]
    [InlineData("2017-04-22", 10)]
    [InlineData("2017-04-23", 30)]
    [InlineData("2018-05-22", 30)]
    [InlineData("2018-05-23", 40)]
    public async Task SEM_17_022_7_3_20_only_new_capacity_is_bonded(string date, int perKw)
    {
        using var scratch = await Market("2018-11-05", [0, 0]);

        var json = await Figures.Of("settle bonds", "--results", scratch["out/results.json"], "--date", date);

        var unit = Assert.Single(json["units"]!.AsArray())!;
        Assert.Equal([90_000 * perKw * 0.9m, 90_000 * perKw * 0.9m], unit.Numbers("termination_fee", "bond"));
    }

    [Theory]
    [InlineData(Options, "2018-05-22", "", "outside delivery")]
    [InlineData(
        Options,
        "2018-11-05",
        "X,2018-11-05,2018-11-06,0",
        "line 2: the row of unit X names no unit of the results"
    )]
    [InlineData(Options, "2018-11-05", "G,2018-11-05,2018-11-07,0\nG,2018-11-06,2018-11-08,0", "overlaps")]
    [InlineData(Options, "2018-11-05", "G,2018-10-28 01:00,2018-11-07,0", "clock change")]
    [InlineData("settle suppliers", "2018-11-05", "", "the charge of Option 3 has nothing to spread over")]
    public async Task Bad_input_is_named(string command, string start, string outages, string words)
    {
        using var scratch = await Market(start, [0, 0], outages);

        await Figures.Refused(words, command, Args(scratch));
    }

    [Fact]
    public async Task Expected_difference_payments_go_into_a_uspc_without_retyping()
    {
        using var scratch = (await Market("2018-11-05", [501, 501])).With(
            "costs.csv",
            "unit,applied_per_kw,fixed_costs\nG,100,4000000"
        );
        await Figures.Of(Options, [.. Args(scratch), "--out", scratch["out"]]);

        var json = await Figures.Of(
            "parameters uspc",
            Figures.Input("parameters/uspc.json"),
            "--costs",
            scratch["costs.csv"],
            "--units",
            scratch["units.csv"],
            "--difference-payments",
            scratch["out/options-expected-difference-payments.csv"]
        );

        Assert.Equal(100 * 8760, json.Row("applications", "G").Number("difference_payments"));
    }

    [Fact]
    public async Task Scaling_to_a_year_stays_within_stop_loss()
    {
        using var scratch = await Market("2018-11-05", [3000, 3000], "G,2018-11-05,2018-11-06,0");

        await Figures.Of(Options, [.. Args(scratch), "--out", scratch["out"]]);

        Assert.Contains(await File.ReadAllLinesAsync(scratch["out/options-expected-difference-payments.csv"]), line =>
            line.StartsWith("G,EUR,5400000.00,54000.00,", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("required_mw=450", "has no effect without a reserve trace")]
    [InlineData("efficiency=0.15", "has no effect without fuels")]
    [InlineData("to=9999-12-31", "between 1970 and 2200")]
    [InlineData("fuels=", "fuels is empty")]
    public async Task An_input_that_cannot_take_effect_is_refused(string setting, string words)
    {
        using var scratch = await Market("2018-11-05", [0, 0]);

        await Figures.Refused(words, Options, [.. Args(scratch), "--set", setting]);
    }
}
