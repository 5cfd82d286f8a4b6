using System.Globalization;
using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Calculations.SettlementMarket;

namespace CrmAuction.Tests.Calculations;

/// <summary>What units risk: stop-loss across years, availability, handing over, and the payments per MW.</summary>
public class SettlementRiskTests
{
    private const string PlannedHeader = "unit,from,to,available_mw,planned\n";

    [Fact]
    public async Task SEM_17_022_5_3_15_a_week_across_1_October_has_one_limit()
    {
        // Monday 30 September and Tuesday 1 October 2019. N's fee is 90 MW x 36,000 x 0.9 = 2,916,000 pounds.
        using var scratch = await Market("2019-09-29T23:00", Flat(3000, 48), "N,2019-09-01,2019-11-01,0");

        var json = await Figures.Of(Options, Args(scratch));

        Assert.Equal(0.75m * 2_916_000, json.Row("units", "N").Number("uncovered"));
        Assert.Contains("Some awards end before", Caveats(json));
    }

    [Theory]
    [InlineData(24, 965_322.57)] // Sunday 30 September 2018: 0.75 x 1,287,096.77, which is 300,000 x (4 + 9/31)
    [InlineData(48, 2_700_000)] // With Monday, the week as a whole stops at 0.75 x 3,600,000
    public async Task The_short_first_year_scales_the_limits_and_says_so(int hours, decimal uncovered)
    {
        using var scratch = await Market("2018-09-29T23:00", Flat(3000, hours), "G,2018-09-01,2018-11-01,0");

        var json = await Figures.Of(Options, Args(scratch));

        Assert.Equal(uncovered, json.Row("units", "G").Number("uncovered"));
        Assert.Contains("2017/18, so its stop-loss limits are scaled with its fee, to 35.8%", Caveats(json));
    }

    [Fact]
    public async Task Energy_income_meets_covered_payments_so_a_unit_that_is_never_out_keeps_its_fees()
    {
        using var scratch = await Market("2018-11-05", Flat(3000, 24), "N,2018-11-05 00:00,2018-11-05 01:00,0");

        var json = await Figures.Of(Options, Args(scratch));

        // A day of November earns G 300,000 / 30, and N 243,000 / 30 in pounds. N is out for an hour.
        Assert.Equal([10_000, 10_000 - (100 * 2500 * 24)], json.Row("units", "G").Numbers("fees_left", "net_revenue"));
        Assert.Equal(8100 - (90 * 2500 * 0.9m), json.Row("units", "N").Number("fees_left"));
        Assert.Equal(20_000 - (90 * 2500), json.Number("fees_left_eur"));
        var exposed = Assert.Single(json["uncovered_risk"]!.AsArray())!;
        Assert.Equal([202_500, 2_187_000, 4_374_000], exposed.Numbers("uncovered", "week_limit", "year_limit"));
        Assert.DoesNotContain("stop-loss limits are scaled", Caveats(json));
    }

    [Fact]
    public async Task Without_prices_the_limits_still_show_what_is_at_risk()
    {
        using var scratch = await Market("2018-11-05", [0, 0]);

        var json = await Figures.Of(Options, ["--results", scratch["out/results.json"], .. Set("stop_loss_year=2")]);

        Assert.Equal([2 * 7_200_000, 0.75m * 7_200_000], json.Numbers("year_limit_eur", "week_limit_eur"));
    }

    [Fact]
    public async Task A_unit_delivers_the_least_of_its_trace_and_what_an_outage_leaves()
    {
        using var scratch = (
            await Market("2018-11-05", Flat(1500, 4), "G,2018-11-05 03:00,2018-11-05 04:00,20", kind: "variable")
        ).With("wind.csv", Figures.Trace("mw", "2018-11-05", 60, [1500, 300, -5, 800]));

        var without = await Figures.Of(Options, Args(scratch));
        var with = await Figures.Of(Options, [.. Args(scratch), .. Availability("g", scratch["wind.csv"], 0.1m)]);

        // Of 100 MW it delivers 100, 30, none and 20, at 1,000 above the strike.
        Assert.Equal([150_000, 250_000], with.Row("units", "G").Numbers("covered", "uncovered"));
        Assert.DoesNotContain("availability trace", Caveats(with));
        Assert.Contains(
            "No availability trace was given for 1 variable unit with 100 MW of awards (G)",
            Caveats(without)
        );
    }

    [Theory]
    [InlineData("GG", 4, "\"GG\" in availability is no unit of the results")]
    [InlineData("G", 2, "wind.csv: it runs from")]
    public async Task A_trace_must_name_a_unit_and_cover_the_prices(string unit, int hours, string words)
    {
        using var scratch = await Market("2018-11-05", Flat(1500, 4));
        scratch.With("wind.csv", Figures.Trace("mw", "2018-11-05", 60, Flat(5, hours)));

        await Figures.Refused(words, Options, [.. Args(scratch), .. Availability(unit, scratch["wind.csv"], 1)]);
    }

    [Fact]
    public async Task SEM_17_022_8_2_4_a_planned_outage_hands_over_what_is_lacking_with_its_fee()
    {
        using var scratch = await Market("2018-11-05", [1500, .. Flat(0, 23), 1500, .. Flat(0, 23)]);
        scratch
            .With("outages.csv", PlannedHeader + "G,2018-11-01,2018-11-06,40,yes\nG,2018-11-06,2018-11-07,40,no")
            .With("demand.csv", Figures.Trace("mw", "2018-11-05", 60, Flat(100, 48)));

        var kept = await Figures.Of(Options, Args(scratch));
        var handed = await Figures.Of(Options, [.. Args(scratch), "--hand-over"]);
        var suppliers = await Figures.Of(Suppliers, [.. Args(scratch), "--hand-over"]);

        // Demand is half of the awards. Kept, 50 MW are due in each day's dear hour, and 40 are available.
        Assert.Equal([80_000, 20_000, 0], kept.Row("units", "G").Numbers("covered", "uncovered", "fees_given_up"));

        // On the planned day 60 MW go, with 60% of the day's 10,000. Half of the 40 kept and of the 60 gone are due.
        var unit = handed.Row("units", "G");
        Assert.Equal([20_000 + 40_000, 10_000, 30_000], unit.Numbers("covered", "uncovered", "handed_over"));
        Assert.Equal([6000, 20_000 - 6000 - 10_000], unit.Numbers("fees_given_up", "fees_left"));
        Assert.Equal(6000, handed.Number("fees_given_up_eur"));

        // The DSU delivers 5 MW in both hours.
        Assert.Equal([30_000, 30_000 + 10_000], suppliers.Numbers("hole_handed_over_eur", "hole_eur"));
    }

    [Fact]
    public async Task Handing_over_needs_outages_and_says_when_none_is_planned()
    {
        using var scratch = await Market("2018-11-05", [0, 0], "G,2018-11-01,2018-11-06,0");

        var json = await Figures.Of(Options, [.. Args(scratch), "--hand-over"]);

        Assert.Contains("no option was handed over", Caveats(json));
        await Figures.Refused(
            "hand_over has no effect without outages",
            Options,
            "--results",
            scratch["out/results.json"],
            "--hand-over"
        );
    }

    [Fact]
    public async Task Like_units_pay_the_same_per_mw_whatever_they_were_awarded()
    {
        const string Auction = """
            {"capacity_requirement_mw": 310, "net_cone_per_kw": 80, "gbp_per_eur": 0.9,
             "delivery": {"start": "2018-10-01", "end": "2019-09-30"}}
            """;
        const string Units = "Big,P,,EUR,generator,400,0\nLoser,Q,,GBP,generator,100,0\nOut,Q,,EUR,generator,100,0\n";
        const string Offers = "Big,400,10,yes\nLoser,100,35,yes\nOut,100,39,yes\n";
        using var scratch = Scratch
            .WithAuction(Auction, $"{Scratch.UnitsHeader}\n{Units}", $"{Scratch.OffersHeader}\n{Offers}")
            .With(
                "prices.csv",
                Figures.Trace("price_per_mwh", "2018-09-30T23:00", 60, [.. Flat(3000, 8), .. Flat(50, 8752)])
            )
            .With("demand.csv", Figures.Trace("mw", "2018-09-30T23:00", 60, Flat(500, 8760)))
            .With("outages.csv", "unit,from,to,available_mw\nOut,2018-10-01 00:00,2018-10-02 00:00,0");
        await Run.Done("clear", scratch.Folder, "--engine", "search", "--out", scratch["out"]);

        var rows = await Expected(scratch);

        // Eight hours at 2,500 above the strike. One MW that is out stops at 0.75 of the clearing price of 10,000.
        Assert.Equal(("20000.00", ""), (rows["Big"][3], rows["Big"][4]));
        Assert.Equal(["GBP", "0.00", "18000.00"], rows["Loser"][1..4]);
        Assert.Equal("7500.00", rows["Out"][3]);
        Assert.Contains("holds no award", rows["Loser"][4]);
    }

    [Fact]
    public async Task A_part_year_is_scaled_up_and_each_row_says_so()
    {
        using var scratch = await Market("2018-11-05", [600, .. Flat(0, (73 * 24) - 1)], kind: "variable");

        var rows = await Expected(scratch);

        // One hour at 100 above the strike, in a fifth of a year.
        Assert.Equal(["50000.00", "500.00"], rows["G"][2..4]);
        Assert.All(rows.Values, row =>
            Assert.Contains("73 days of prices, scaled to a year by a factor of 5.00", row[4])
        );
        Assert.Contains("no availability trace", rows["G"][4]);
        Assert.Contains("scaled to a year", Caveats(await Figures.Of(Options, Args(scratch))));
    }

    [Fact]
    public async Task An_award_that_ends_before_the_prices_counts_only_while_it_is_held()
    {
        // The first hour of 2018/19 is 100 above the strike, and that of 2019/20, a leap year, is 300 above it.
        using var scratch = await Market("2018-09-30T23:00", [600, .. Flat(0, 8759), 800, .. Flat(0, 8783)]);

        var rows = await Expected(scratch);

        Assert.Equal(["100.00", ""], rows["G"][3..]);
        Assert.Equal((100 + 300) / 2 * 0.9m, decimal.Parse(rows["N"][3], CultureInfo.InvariantCulture));
    }

    private static string[] Availability(string unit, string trace, decimal scale)
    {
        var entry = new JsonObject
        {
            ["name"] = unit,
            ["trace"] = trace,
            ["scale"] = scale,
        };
        return Set($"availability=[{entry.ToJsonString()}]");
    }

    private static async Task<Dictionary<string, string[]>> Expected(Scratch scratch)
    {
        await Figures.Of(Options, [.. Args(scratch), "--out", scratch["out"]]);
        var lines = await File.ReadAllLinesAsync(scratch["out/options-expected-difference-payments.csv"]);
        Assert.Equal("unit,currency,difference_payments,difference_payments_per_mw,caveat", lines[0]);
        return lines.Skip(1).Select(line => line.Split(',', 5)).ToDictionary(cells => cells[0]);
    }
}
