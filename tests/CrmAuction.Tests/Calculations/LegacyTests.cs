using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

/// <summary>The legacy commands, from files to figures.</summary>
public class LegacyTests
{
    private const string Payments = "legacy capacity-payments";
    private static readonly string Round21 = Figures.Input("legacy/directed-contracts.json");

    [Fact]
    public async Task SEM_17_047_Table_1_4_from_Table_1_3()
    {
        decimal[] printed =
        [
            46218475,
            46755905,
            43180648,
            35600312,
            33452218,
            30809294,
            32215026,
            33259010,
            36934195,
            42897124,
            42133728,
            44485745,
        ];

        var json = await Figures.Of(
            Payments,
            "--set",
            "annual_sum_eur=467941680",
            "--set",
            "monthly_weights=[53881528,54508065,50340028,41502867,38998618,35917495,"
                + "37556299,38773376,43057909,50009495,49119528,51861512]"
        );

        Assert.Equal(printed, json.Column("pots", "pot_eur"), (a, b) => Math.Abs(a - b) <= 1);
        Assert.Equal(467_941_680, json.Column("pots", "pot_eur").Sum());
    }

    [Fact]
    public async Task Each_pot_follows_its_own_weights()
    {
        // Demand is high in the first half of February. B fails in the second, which nobody foresaw.
        using var scratch = February("B,2018-02-15,2018-03-01,0", 150);

        var json = await Figures.Of(Payments, [.. Args(scratch), "--flattening-factor", "1"]);

        // The halves weigh 1:0 for the fixed pot, 19:1 for the variable one, and alike for the ex-post one.
        Assert.Equal(
            [150, Math.Round(400m * 19 / 39, 2), 100],
            json.Row("units", "B").Numbers("fixed_eur", "variable_eur", "ex_post_eur")
        );
        Assert.Equal(300, json.Column("units", "fixed_eur").Sum());
        Assert.Equal(400, json.Column("units", "variable_eur").Sum());
        Assert.Equal(300, json.Column("units", "ex_post_eur").Sum());
    }

    [Fact]
    public async Task A_pot_with_nothing_to_spread_over_is_refused_by_name()
    {
        using var scratch = February("", 50);

        await Figures.Refused("the fixed pot of 2018-02: it has nothing to spread over", Payments, Args(scratch));
        await Figures.Refused("whole months", Payments, [.. Args(scratch), "--to", "2018-02-27"]);
    }

    [Fact]
    public async Task SEM_17_036_Round_21()
    {
        var json = await Figures.Of("legacy directed-contracts", Round21);

        // Gas is 0.50 euro a therm and coal 70 euro a tonne in the first quarter, and 0.45 and 65 in the last.
        Assert.Equal([46.88m, 52.57m, 66.38m], json.Column("contracts", "strike_per_mwh")[..3]);
        Assert.Equal(43.55m, json.Column("contracts", "strike_per_mwh")[6]);
        Assert.Equal(
            [2209, 16 * (62 + (0.8m * 30)), 368, 2159, 16 * (62 + (0.8m * 28)), 360, 1248, 16 * (35 + (0.8m * 17))],
            json.Column("contracts", "hours")
        );
    }

    [Fact]
    public async Task The_quantity_is_the_least_that_meets_the_target()
    {
        string[] owners = [Round21, "--set", """owners=[{"name":"Alder Power","mw":700},{"name":"B","mw":300}]"""];

        var json = await Figures.Of("legacy directed-contracts", [.. owners, "--set", "target_hhi=2500"]);

        Assert.Equal([5800, 300, 2500], json.Numbers("hhi_before", "quantity_mw", "hhi_after"));
        await Figures.Refused(
            "no quantity reaches",
            "legacy directed-contracts",
            [.. owners, "--set", "target_hhi=899"]
        );
    }

    [Fact]
    public async Task A_unit_with_no_record_is_paid_in_full_and_the_output_says_so()
    {
        using var scratch = February("B,2018-02-15,2018-03-01,0", 150);

        var json = await Figures.Of(Payments, [.. Args(scratch), "--flattening-factor", "1"]);

        // A has what B's 150, 194.87 and 100 leave of 1,000.
        Assert.Equal(555.13m, json.Number("paid_on_assumption_eur"));
        Assert.Equal(["assumed", "outages"], json["units"]!.AsArray().Select(unit => (string?)unit!["availability"]));
        Assert.Contains(
            "€555.13 goes to 1 unit assumed always available",
            (string?)Assert.Single(json["caveats"]!.AsArray())
        );
    }

    [Theory]
    [InlineData("", 194.87)] // The halves weigh 19:1, so B has 19 parts of 39.
    [InlineData("B,2018-02-15,2018-03-01,0,yes", 133.33)] // Foreseen, the halves weigh alike.
    public async Task A_trace_says_what_a_unit_had_and_planned_outages_what_was_foreseen(
        string planned,
        decimal variable
    )
    {
        using var scratch = February("", 150)
            .With("outages.csv", $"unit,from,to,available_mw,planned\n{planned}")
            .With("b.csv", Halves(100, 0));

        var json = await Figures.Of(Payments, [.. Args(scratch), .. Traced(scratch, "b"), "--flattening-factor", "1"]);

        Assert.Equal(
            [150, variable, 100, 50],
            json.Row("units", "B").Numbers("fixed_eur", "variable_eur", "ex_post_eur", "mean_available_mw")
        );
    }

    [Fact]
    public async Task With_a_record_for_every_unit_nothing_is_assumed()
    {
        using var scratch = February("A,2018-02-15,2018-03-01,0", 150).With("b.csv", Halves(0.25m, 1));

        var json = await Figures.Of(Payments, [.. Args(scratch), .. Traced(scratch, "B", scale: 100)]);

        // Only the first half counts for the fixed pot, and then B has 25 MW of 125.
        Assert.Equal([240, 60], json.Column("units", "fixed_eur"));
        Assert.Equal(0, json.Number("paid_on_assumption_eur"));
        Assert.Empty(json["caveats"]!.AsArray());
    }

    [Theory]
    [InlineData("C", "", 100, "the fleet has no unit")]
    [InlineData("B", "", 100.5, "b.csv: it gives 100.5 MW at 2018-02-15 00:00")]
    [InlineData("B", "B,2018-02-15,2018-03-01,0", 100, "has an availability trace")]
    public async Task A_trace_that_does_not_fit_is_refused(string unit, string outage, decimal secondHalf, string words)
    {
        using var scratch = February(outage, 150).With("b.csv", Halves(100, secondHalf));

        await Figures.Refused(words, Payments, [.. Args(scratch), .. Traced(scratch, unit)]);
    }

    [Fact]
    public async Task The_split_among_the_pots_is_an_input()
    {
        using var scratch = February("", 150);
        string[] halfFixed = [.. Args(scratch), "--set", "fixed_share=0.5"];

        var json = await Figures.Of(Payments, [.. halfFixed, "--set", "ex_post_share=0.1"]);

        Assert.Equal([500, 400, 100], json.Row("pots", "Feb").Numbers("fixed_eur", "variable_eur", "ex_post_eur"));
        Assert.Equal([250, 200, 50], json.Row("units", "A").Numbers("fixed_eur", "variable_eur", "ex_post_eur"));
        await Figures.Refused("come to more than 1", Payments, [.. halfFixed, "--set", "ex_post_share=0.6"]);
    }

    [Fact]
    public async Task Wind_a_forecast_and_a_loss_of_load_table_each_move_their_pots()
    {
        using var scratch = February("", 150)
            .With("wind.csv", Halves(0, 200))
            .With("forecast.csv", Halves(50, 250))
            .With("lolp.csv", "margin_mw,lolp\n50,0.5\n250,0.25\n350,0.1");
        string[] files =
        [
            "--wind",
            scratch["wind.csv"],
            "--set",
            $"forecast_demand={scratch["forecast.csv"]}",
            "--set",
            $"lolp_table={scratch["lolp.csv"]}",
        ];

        var json = await Figures.Of(Payments, [.. Args(scratch), .. files, "--flattening-factor", "1"]);

        // Fixed: only the second half counts, when wind is half of all.
        // Variable: forecast margins of 250 and 50 weigh 1:2, so wind has 400 parts of 1,000.
        // Ex-post: margins of 50 and 350 weigh 5:1, so it has 200 of 1,400.
        Assert.Equal(
            [150, 160, 42.86m],
            json.Row("units", "All wind").Numbers("fixed_eur", "variable_eur", "ex_post_eur")
        );
    }

    [Fact]
    public async Task Old_payments_stand_beside_the_fees_for_as_many_months()
    {
        // A wins 100 MW and N 50, at 12 euro a MW a month. B wins nothing.
        using var auction = Scratch.WithAuction(
            """{"capacity_requirement_mw": 150, "net_cone_per_mw": 1000, "zero_crossing_multiple": 1.01}""",
            $"{Scratch.UnitsHeader}\nA,P,,EUR,generator,100,0\nB,Q,,EUR,generator,0,100\nN,R,,EUR,generator,0,50",
            "unit,mw,price_per_mw,flexible\nA,100,144,no\nN,50,100,no"
        );
        using var scratch = February("", 150);
        await Run.Done("clear", auction.Folder, "--out", scratch["out"]);

        var json = await Figures.Of(
            Payments,
            [.. Args(scratch), "--results", scratch["out/results.json"], "--out", scratch["out"]]
        );

        string[] columns = ["payments_eur", "awarded_mw", "auction_fees_eur", "change_eur", "change_percent"];
        Assert.Equal([500, 100, 1200, 700, 140], json.Row("comparison", "A").Numbers(columns));
        Assert.Equal([500, 0, 0, -500, -100], json.Row("comparison", "B").Numbers(columns));
        Assert.Null(json.Row("comparison", "N")["payments_eur"]);
        Assert.Equal([1200, 0], json.Column("units", "auction_fees_eur"));
        Assert.Equal(
            [1800, 1000, 1200, 200],
            json.Numbers("auction_fees_eur", "compared_payments_eur", "compared_fees_eur", "compared_change_eur")
        );
        Assert.Contains("CONFIDENTIAL", await File.ReadAllTextAsync(scratch["out/capacity-payments-report.html"]));
    }

    [Fact]
    public async Task The_annual_sum_can_come_from_saved_Net_CONE_results()
    {
        using var scratch = new Scratch();
        await Figures.Of(
            "parameters net-cone",
            Figures.Input("parameters/net-cone-2017.json"),
            "--out",
            scratch.Folder
        );

        var json = await Figures.Of(
            Payments,
            "--net-cone",
            scratch["net-cone-results.json"],
            "--set",
            "monthly_weights=[1,0,0,0,0,0,0,0,0,0,0,1]"
        );

        Assert.Equal(519_227_150m / 2, json.Row("pots", "Jan").Number("pot_eur"));
    }

    [Fact]
    public async Task The_options_for_traces_reach_an_availability_trace()
    {
        // Its dates are month first, its last two days lie past the demand, and one value is blank.
        var hours = Enumerable.Range(0, 30 * 24).Select(hour => new DateTime(2018, 2, 1).AddHours(hour));
        var rows = hours.Select((time, hour) => $"{time:MM/dd/yyyy HH:mm},{(hour == 5 ? "" : "50")}");
        using var scratch = February("", 150).With("b.csv", $"time,available_mw\n{string.Join('\n', rows)}");
        string[] options =
        [
            "--fill",
            "--date-order",
            "month-first",
            "--clock",
            "utc",
            "--from",
            "2018-02-01",
            "--to",
            "2018-02-28",
        ];

        var json = await Figures.Of(Payments, [.. Args(scratch), .. Traced(scratch, "B"), .. options]);

        Assert.Equal([200, 100], json.Column("units", "fixed_eur"));
    }

    [Fact]
    public async Task Fuel_prices_are_shown_in_euro()
    {
        var json = await Figures.Of("legacy directed-contracts", Round21);

        Assert.Equal([0.5m, 0.5341m, 0.45m], json.Lines("Gas,"));
        Assert.Equal([70, 67.27m, 65], json.Lines("Coal,"));
    }

    /// <summary>A trace of February, with one value for each fortnight.</summary>
    private static string Halves(decimal first, decimal second) =>
        Figures.Trace(
            "mw",
            "2018-02-01",
            60,
            Enumerable.Range(0, 28 * 24).Select(hour => hour < 14 * 24 ? first : second)
        );

    private static string[] Traced(Scratch scratch, string unit, decimal scale = 1)
    {
        var entry = new JsonObject
        {
            ["name"] = unit,
            ["trace"] = scratch["b.csv"],
            ["scale"] = scale,
        };
        return ["--set", $"availability=[{entry.ToJsonString()}]"];
    }

    private static Scratch February(string outages, decimal firstHalf) =>
        new Scratch()
            .With("fleet.csv", "unit,mw,forced_outage_rate\nA,100,0.1\nB,100,0.1")
            .With("outages.csv", $"unit,from,to,available_mw\n{outages}")
            .With("demand.csv", Halves(firstHalf, 50));

    private static string[] Args(Scratch scratch) =>
        [
            "--fleet",
            scratch["fleet.csv"],
            "--outages",
            scratch["outages.csv"],
            "--demand",
            scratch["demand.csv"],
            "--set",
            "annual_sum_eur=12000",
            "--set",
            "monthly_weights=[1,1,1,1,1,1,1,1,1,1,1,1]",
        ];
}
