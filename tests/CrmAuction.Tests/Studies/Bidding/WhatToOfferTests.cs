using System.Text.Json.Nodes;
using CrmAuction.Tests.Calculations;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Studies.Bidding;

/// <summary>
/// Figures worked out on paper. Demand is 1,000 MW at up to 100 per kW. A rival offers 940 MW at 10 and 200 MW at 30,
/// so the firm's 100 MW has room for 60 MW at any price under 30.
/// </summary>
public sealed class WhatToOfferTests : IDisposable
{
    private const string Parameters = """
        {"capacity_requirement_mw": 1000, "net_cone_per_kw": 80, "gbp_per_eur": 0.8,
         "demand_curve": [{"mw": 1000, "price_per_kw": 100}]}
        """;
    private const string Rival = $"{Scratch.UnitsHeader}\nRival,Other,,EUR,generator,1140,0\n";
    private const string RivalOffers = $"{Scratch.OffersHeader}\nRival,940,10,yes\nRival,200,30,yes\n";
    private const string Header = "unit,cost_per_kw,forced_outage_rate,divisible\n";

    private static readonly string[] NothingDrawn =
    [
        "--draws=10",
        "--price-spread=0",
        "--market-spread=0",
        "--withdrawal=0",
        "--requirement-spread=0",
        "--rate-spread=0",
        "--price-step=5",
        "--verify=0",
    ];

    private readonly Scratch scratch = Scratch.WithAuction(
        Parameters,
        Rival + "Own,Firm,,EUR,generator,100,0",
        RivalOffers
    );

    [Fact]
    public async Task A_part_award_bears_the_whole_cost_which_an_inflexible_offer_avoids()
    {
        var json = await Ask("Own,12,0,no");

        // Flexible at 25 sets the price for 60 MW: 1.5m less 1.2m. At 15 it is 0.9m less 1.2m.
        Assert.Equal([1, 0, 60, 25, 300_000], Outcome(json, 25, flexible: true));
        Assert.Equal([1, 0, 60, 15, -300_000], Outcome(json, 15, flexible: true));

        // Whole, it costs 1.5m at 15 against 1.8m for the rival's 60 MW, and wins. At 20 it costs 2m and loses.
        Assert.Equal([1, 1, 100, 15, 300_000], Outcome(json, 15, flexible: false));
        Assert.Equal([0, 0, 0, 20, 0], Outcome(json, 20, flexible: false));

        // The default offer, at the cap of 40, wins nothing.
        Assert.Equal([0, 0], json.Row("standing_offers", "Own").Numbers("award_chance", "expected_profit"));
        Assert.Equal([12, 40], json.Row("floors", "Own").Numbers("floor_per_kw", "cap_per_kw"));
    }

    [Fact]
    public async Task A_divisible_unit_bears_the_cost_of_what_it_wins()
    {
        var json = await Ask("Own,12,0,yes", "--price-step=7");

        // 60 MW at 28 less 12.
        var best = json.Row("best_offers", "Own");
        Assert.Equal(
            [28, 960_000, 960_000, 0],
            best.Numbers("price_per_kw", "expected_profit", "gain", "gain_standard_error")
        );
        Assert.StartsWith("Own does best at €28.00/kW, flexible.", (string?)json["answers"]![0]);
    }

    [Theory]
    [InlineData("EUR", 5.2, 208_000)]
    [InlineData("GBP", 4.16, 270_400)]
    public async Task Missed_scarcity_is_paid_in_the_units_currency(string currency, decimal due, int profit)
    {
        // Every week is missed, and owes 0.1 per kW: 2.08 hours a year at 2,500 above the strike.
        scratch.With("units.csv", $"{Rival}Own,Firm,,{currency},generator,100,0");
        string[] everyWeek =
        [
            "--scarce-weeks=52",
            "--hours-spread=0",
            "--scarcity-hours=2.08",
            "--partial-scarcity-hours=0",
        ];

        var json = await Ask("Own,6.8,1,no", everyWeek);

        // 60 MW at 20, less what is due on 60 MW, less 6.8 on 100 MW.
        Assert.Equal(currency, (string?)json["profit_currency"]);
        Assert.Equal([due, due], json.Row("floors", "Own").Numbers("mean_uncovered_per_kw", "tail_uncovered_per_kw"));
        Assert.Equal(profit, Outcome(json, 20, flexible: true)[^1]);
    }

    [Fact]
    public async Task Stop_loss_limits_the_profits_loss_to_a_multiple_of_the_fee_won()
    {
        var json = await Ask("Own,0,1,no", "--scarce-weeks=52", "--hours-spread=0", "--scarcity-hours=520");

        // The fee is 60 MW at 20, and 1.5 times that is paid back.
        Assert.Equal(-600_000, Outcome(json, 20, flexible: true)[^1]);
        Assert.Contains("is under its floor", (string?)json["answers"]![0]);
    }

    [Fact]
    public async Task The_usual_scarcity_costs_what_the_decision_assumes()
    {
        var floor = (await Ask("Own,100,,")).Row("floors", "Own");

        // 5% of 8 hours at 2,500 and 4 at 1,000 is 1.20 per kW, with a standard error of 0.044 in 10,000 years.
        // Some week is missed in 9.5% of years, so the worst tenth has all of it.
        Assert.InRange(floor.Number("mean_uncovered_per_kw"), 1.2m - 0.13m, 1.2m + 0.13m);
        Assert.Equal(10 * floor.Number("mean_uncovered_per_kw"), floor.Number("tail_uncovered_per_kw"), precision: 1);
    }

    [Fact]
    public async Task New_capacity_may_ask_more_than_the_cap_on_the_existing_and_is_not_built_unless_it_wins()
    {
        scratch.With(
            "units.csv",
            $"{Scratch.UnitsHeader}\nRival,Other,,EUR,generator,940,0\nOwn,Firm,,EUR,generator,40,50"
        );
        scratch.With("offers.csv", $"{Scratch.OffersHeader}\nRival,940,10,yes");

        var json = await Ask("Own,12,0,no");

        // At 90, the 40 MW at their cap and 20 MW of the new win, and all 90 MW cost 12. At 110, only the 40 MW do.
        Assert.Equal([1, 0, 60, 90, 5_400_000 - 1_080_000], Outcome(json, 90, flexible: true));
        Assert.Equal([1, 0, 40, 40, 1_600_000 - 480_000], Outcome(json, 110, flexible: true));
        Assert.Equal(120, json.Row("floors", "Own").Number("cap_per_kw"));
    }

    [Fact]
    public async Task A_firms_other_units_count_in_its_profit_and_pounds_are_converted()
    {
        scratch.With("units.csv", $"{Rival}Own,Firm,,EUR,generator,100,0\nNorth,Firm,,GBP,generator,10,0");
        scratch.With("offers.csv", $"{RivalOffers}North,10,1,yes");

        var json = await Ask("Own,12,0,yes\nNorth,4,0,no", "--unit=own");

        // 50 MW earn 13 each. North is paid £20 and costs £4: £160,000, or €200,000.
        Assert.Equal(850_000, Outcome(json, 25, flexible: true)[^1]);
        Assert.Single(json["floors"]!.AsArray());
    }

    [Theory]
    [InlineData("Owen,12,,", "costs.csv, line 2: unit \"Owen\" is not one that may be studied here. Did you mean")]
    [InlineData("Own,12,,\nOWN,13,,", "line 3: unit Own is listed twice, also at line 2.")]
    [InlineData("Own,12,,\nRival,13,,", "line 3: unit Rival belongs to Other, but Own to Firm.")]
    [InlineData("Own,-3,,", "Give 0 for a unit that would stay open without an award.")]
    [InlineData("Own,35000,,", "Is it a cost per MW, or for the whole unit?")]
    [InlineData("Own,,,", "cost_per_kw of unit Own is empty")]
    [InlineData("Own,£12,,", "line 2: cost_per_kw of unit Own")]
    [InlineData("Own,12,5,", "line 2: forced_outage_rate of unit Own is 5")]
    [InlineData("Own,12,,partly", "line 2: divisible of unit Own")]
    [InlineData("", "costs.csv")]
    [InlineData("Own,12,,", "\"Rival\" is not a unit that Firm can offer", "--unit=Rival")]
    [InlineData("Own,12,,", "4,000 prices, past the limit", "--price-step=0.01")]
    [InlineData("Own,12,,", "more than the limit of 100,000,000 clearings", "--draws=100000000")]
    [InlineData("Own,12,,", "--scarce-weeks: a week could have 204 hours", "--scarcity-hours=200")]
    [InlineData("Own,12,,", "a shard needs --out", "--shard=1/2")]
    public Task Bad_input_is_refused_with_its_place_and_cause(string rows, string words, params string[] options) =>
        Figures.Refused(words, "what-to-offer", [.. Arguments(rows), .. options]);

    [Fact]
    public async Task Each_unit_that_can_offer_needs_a_cost_and_no_other()
    {
        var units =
            $"{Scratch.UnitsHeader},opted_out\nRival,Other,,EUR,generator,1140,0,\nOwn,Firm,,EUR,generator,100,0,\n";
        scratch.With("units.csv", units + "Old,Firm,,EUR,generator,50,0,yes\nSmall,Firm,,EUR,dsu,5,0,");

        await Figures.Refused("costs.csv: unit Small has no row", "what-to-offer", Arguments("Own,12,,"));
        var run = await Run.Done(["what-to-offer", .. Arguments("Own,12,,\nSmall,1,,\nOld,1,,"), "--draws=1"]);

        Assert.Contains("line 4: ignored, because unit Old has nothing to offer", run.Error);
    }

    [Fact]
    public async Task A_cost_per_mw_is_read_as_such_and_one_that_looks_per_kw_is_questioned()
    {
        string[] args = ["what-to-offer", .. Arguments(""), "--draws=1", "--json"];
        scratch.With("costs.csv", "Unit;Cost per MW;Outage rate\nOwn;12,5;7,5%\n");

        var run = await Run.Done(args);

        Assert.Equal([0.0125m, 0.075m], run.Json.Row("costs_used", "Own").Numbers("cost_per_kw", "forced_outage_rate"));
        Assert.Contains("Is it a cost per kW?", run.Error);
    }

    [Fact]
    public async Task The_report_opens_with_its_answer_and_every_output_records_its_inputs()
    {
        const string Setting = "net_cone_per_kw=90";
        scratch.With("units.csv", Rival + "<b>Own,<i>Firm,,EUR,generator,100,0");
        string[] args = ["what-to-offer", .. Arguments("<b>Own,12,,"), "--draws=5", "--set", Setting];

        var run = await Run.Done([.. args, "--out", scratch["out"]]);

        var report = await File.ReadAllTextAsync(scratch["out/report.html"]);
        var json = JsonNode.Parse(await File.ReadAllTextAsync(scratch["out/study.json"]))!;
        string[] inOrder =
        [
            Setting,
            "class=\"answer\"",
            "Our model",
            "The best single price",
            "The floor",
            "costs.csv",
        ];
        var places = Array.ConvertAll(inOrder, words => report.IndexOf(words, StringComparison.Ordinal));
        Assert.Equal(places.Where(place => place > 0).Order(), places);
        Assert.DoesNotContain("<b>Own", report);
        Assert.DoesNotContain("<i>", report);
        Assert.DoesNotMatch("/MW\\b", report);
        Assert.Equal(45, json.Row("floors", "<b>Own").Number("cap_per_kw"));
        Assert.Equal(5, json["model"]!.Number("draws"));
        Assert.Equal(Setting, (string?)json["settings"]![0]);
        Assert.Contains(
            $"costs,costs.csv,file,{json.Row("inputs", "costs")["sha256"]}",
            await File.ReadAllTextAsync(scratch["out/inputs.csv"])
        );
        Assert.Contains($"Changed for this run: {Setting}", run.Output);
    }

    public void Dispose() => scratch.Dispose();

    private static decimal[] Outcome(JsonNode json, decimal price, bool flexible) =>
        json["profit_curves"]!
            .AsArray()
            .Single(point => point!.Number("price_per_kw") == price && (bool)point!["flexible"]! == flexible)!
            .Numbers(
                "award_chance",
                "whole_award_chance",
                "mean_award_mw",
                "mean_clearing_price_per_kw",
                "expected_profit"
            );

    private Task<JsonNode> Ask(string rows, params string[] options)
    {
        var usual = NothingDrawn.ExceptBy(options.Select(NameOf), NameOf);
        return Figures.Of("what-to-offer", [.. Arguments(rows), .. usual, .. options]);

        static string NameOf(string option) => option.Split('=')[0];
    }

    private string[] Arguments(string rows) =>
        [scratch.With("costs.csv", Header + rows).Folder, "--costs", scratch["costs.csv"]];
}
