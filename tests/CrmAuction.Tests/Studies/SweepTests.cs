using System.Text.Json.Nodes;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Markets;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Reporting;
using CrmAuction.Tests.Support;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Studies;

public sealed class SweepTests : IDisposable
{
    private static readonly string OptionsStudy = Path.Combine(Repository.Example, "demand-curves.json");
    private static readonly string[] Figures =
    [
        "status",
        "clearing_price_eur_per_mw",
        "cleared_mw",
        "annual_cost_eur",
        "net_social_welfare_eur",
    ];

    private readonly Scratch scratch = Scratch.WithAuction();

    [Fact]
    public async Task A_grid_of_two_keys_with_no_valid_row_is_bad_input_and_still_gets_its_report()
    {
        var run = await Run.Of(
            "sweep",
            scratch.Folder,
            "--vary",
            "zero_crossing_multiple=0.5,0.6",
            "--vary",
            "net_cone_per_kw=70,80",
            "--out",
            scratch["out"]
        );

        Assert.Equal(2, run.Exit);
        Assert.Contains("invalid", await File.ReadAllTextAsync(scratch["out/report.html"]));
    }

    [Fact]
    public async Task A_percentage_given_for_a_multiple_is_warned_of()
    {
        using var scratch = Scratch.WithAuction();

        var run = await Run.Done(
            "sweep",
            scratch.Folder,
            "--vary",
            "zero_crossing_multiple=110,115",
            "--out",
            scratch["out"]
        );

        Assert.Contains("115 looks like a percentage", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_key_that_is_both_set_and_varied_is_refused()
    {
        using var scratch = Scratch
            .WithAuction()
            .With(
                "curves.json",
                """{"scenarios": [{"name": "C", "set": {"demand_curve": [{"mw": 0, "price_per_kw": 1}]}}]}"""
            );

        var run = await Run.Of(
            "sweep",
            scratch.Folder,
            "--study",
            scratch["curves.json"],
            "--set",
            "net_cone_per_kw=60",
            "--vary",
            "zero_crossing_multiple=1.1,1.3",
            "--vary",
            "net_cone_per_kw=70,80",
            "--out",
            scratch["out"]
        );

        Assert.Equal(2, run.Exit);
        Assert.Contains("demand_curve would have no effect", run.Error, StringComparison.Ordinal);
        Assert.Contains("net_cone_per_kw would have no effect", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Any_row_equals_clear_with_fit_offers_and_the_same_values() =>
        Seeded.ForAll(
            Gen.Shuffle<string>([
                    "zero_crossing_multiple=0.9,1.3",
                    "net_cone_per_kw=40:120:80",
                    "capacity_requirement_mw=6500,9000",
                    "ecpc_multiple=0.3,0.9",
                    "apc_per_kw=90,200",
                    "eur_per_gbp=0.95,1.3",
                    "zones.Dublin.minimum_mw=0,2500",
                    "format=combinatorial,additive",
                    "price_rule=intersection",
                    "lot_seed=007,7",
                ])
                .Select(keys => keys[..3]),
            8,
            keys =>
            {
                var sweep = Run.Of(["sweep", Repository.Example, "--json", "--verify", "0", .. Vary(keys)]).Result;
                var names = keys.Select(key => key.Split('=')[0]).ToList();
                foreach (var row in Rows(sweep))
                {
                    AssertEqualsClear(row, names);
                }
            }
        );

    [Fact]
    public void Sem_17_022_6_4_21_option_a_never_costs_less_than_the_decided_curve_nor_that_less_than_option_b() =>
        Seeded.ForAll(
            from seed in Gen.Choose(1, 100_000)
            from share in Gen.Choose(30, 150)
            from rule in Gen.Elements(PriceRule.MarginalOffer, PriceRule.Intersection)
            select (seed, share, rule),
            150,
            given =>
            {
                var market = InventedMarket.Generate(MarketFamily.Typical, 1, given.seed);
                var parameters = market.Parameters with
                {
                    Zones = [],
                    PriceRule = given.rule,
                    Requirement = market.Parameters.Requirement.Times(given.share / 100m),
                };
                var input = new AuctionInput(
                    parameters,
                    [.. market.Units.Select(unit => unit with { Zone = null })],
                    [.. market.Offers.Select(step => step with { Flexible = true, Years = 1 })]
                );

                Assert.InRange(CostAt(1.15m), CostAt(1.1m), CostAt(1.2m));

                long CostAt(decimal crossing)
                {
                    var withCurve = parameters with { ZeroCrossingMultiple = crossing };
                    var auction = Auction.Create(input with { Parameters = withCurve });
                    return new SearchEngine().Clear(auction).AnnualCost.Cents;
                }
            }
        );

    [Fact]
    public async Task An_invalid_or_unproven_scenario_keeps_its_row_and_its_cause()
    {
        var run = await Run.Of(
            "sweep",
            Repository.Example,
            "--vary",
            "zero_crossing_multiple=0.9,1.15",
            "--time-limit",
            "0",
            "--out",
            scratch["out"]
        );

        var lines = await File.ReadAllLinesAsync(scratch["out/scenarios.csv"]);
        Assert.Equal(3, run.Exit);
        Assert.Equal(3, lines.Length);
        Assert.StartsWith(
            "zero_crossing_multiple,status,clearing_price_eur_per_mw,cleared_mw,annual_cost_eur,"
                + "net_social_welfare_eur,shortfall_mw,",
            lines[0]
        );
        Assert.Matches("^0.9,invalid,,.*must lie from 1", lines[1]);
        Assert.Matches("^1.15,not-proven,43900.00,.*Neither engine finished", lines[2]);
    }

    [Theory]
    [InlineData(false, "35000.00 1 0, 40000.00 0 0")]
    [InlineData(true, "35000.00 1 0, 45000.00 0 1")]
    public async Task Offers_are_fitted_to_a_cap_that_falls_and_follow_one_that_rises_if_told(bool follow, string rows)
    {
        var run = await Run.Done(
            "sweep",
            scratch.Folder,
            "--vary",
            "net_cone_per_kw=70,90",
            $"--follow-caps={follow}",
            "--json"
        );

        var found = Rows(run)
            .Select(row => $"{row["clearing_price_eur_per_mw"]} {row["fitted_offers"]} {row["followed_offers"]}");
        Assert.Equal(rows, string.Join(", ", found));
    }

    [Fact]
    public async Task A_study_file_adds_withdraws_and_scales()
    {
        scratch.With(
            "study.json",
            """
            {"scenarios": [{"name": "as is"},
              {"name": "entry", "add_units": [
                {"unit": "N", "participant": "P3", "currency": "GBP", "kind": "dsu", "existing_mw": 0, "new_mw": 2000}],
                "add_offers": [{"unit": "N", "mw": 2000, "price_per_kw": 9, "flexible": true}]},
              {"name": "exit", "withdraw": ["gu_a"]},
              {"name": "cheaper", "scale_prices": {"p1": 0.5}},
              {"name": "slip", "withdraw": ["GU_Z"]}]}
            """
        );

        var run = await Run.Done("sweep", scratch.Folder, "--study", scratch["study.json"], "--json");

        Assert.Equal(
            [40_000m, 10_000m, 0m, 20_000m, null],
            Rows(run).Select(row => (decimal?)row["clearing_price_eur_per_mw"])
        );
        Assert.Contains("study.json, line 7: the auction has no unit \"GU_Z\"", (string?)Rows(run)[4]["cause"]);
        Assert.Equal(["N", "GU_A"], run.Json["unit_outcomes"]!.AsArray().Select(unit => (string?)unit!["unit"]));
        Assert.Equal(4, (int)run.Json["confirmed_on_mip"]!);
    }

    [Theory]
    [InlineData("Did you mean net_cone_per_kw", "net_cone=70,80")]
    [InlineData("FROM:TO:STEP", "net_cone_per_kw=90:70:5")]
    [InlineData("FROM:TO:STEP", "net_cone_per_kw=70:90:0")]
    [InlineData("twice", "zero_crossing_multiple=1,1,1,2")]
    [InlineData("set already", "apc_multiple=2", "apc_per_kw=150")]
    [InlineData("limit of 1,000,000", "net_cone_per_kw=1:2000:1", "capacity_requirement_mw=1:1000:1")]
    [InlineData("nothing to sweep")]
    public async Task A_bad_or_oversized_grid_is_refused_before_it_starts(string words, params string[] keys)
    {
        var run = await Run.Of(["sweep", scratch.Folder, "--out", scratch["out"], .. Vary(keys)]);

        Assert.Equal(2, run.Exit);
        Assert.False(Directory.Exists(scratch["out"]));
        Assert.Contains(words, run.Error);
    }

    [Fact]
    public async Task The_report_has_lines_heat_maps_and_changing_units()
    {
        await Run.Done(
            "sweep",
            Repository.Example,
            "--vary",
            "zero_crossing_multiple=0.9:1.3:0.1",
            "--vary",
            "format=additive,combinatorial",
            "--out",
            scratch["out"]
        );

        var page = await File.ReadAllTextAsync(scratch["out/report.html"]);
        Assert.All(
            [
                "Demand curves and supply",
                "against End of the curve (times the requirement)",
                "Heat map of Annual cost",
                "No result",
                "Ireland Steam 1",
            ],
            part => Assert.Contains(part, page)
        );
        Assert.DoesNotContain("NaN", page);
    }

    [Fact]
    public async Task The_manual_shows_the_options_study_as_it_comes_out()
    {
        var files = AuctionFiles.In(Repository.Example, new Findings());
        var studyFile = new InputFile("study.json", await File.ReadAllBytesAsync(OptionsStudy));
        var request = new StudyRequest(files, [], [], studyFile, FollowCaps: false, Uncertainty: null, Checks: 0);
        var plan = new StudyPlan(request, new Findings());
        var manual = await File.ReadAllTextAsync(Repository.PathTo("docs/studies.md"));

        var run = await Run.Done("sweep", Repository.Example, "--study", OptionsStudy, "--json");
        var points = Rows(run)
            .Select(
                (row, scenario) =>
                    new ClearingPoint(
                        scenario,
                        (double)row["cleared_mw"]!,
                        (double)row["clearing_price_eur_per_mw"]! / 1000
                    )
            );
        var chart = CurveChart.Draw(plan, new ScenarioStrokes(plan), [.. points], narrow: false);

        Golden.Matches("docs/images/options.svg", chart.Render(CurveChart.Description) + "\n");
        foreach (var row in Rows(run))
        {
            var millions = (decimal)row["annual_cost_eur"]! / 1_000_000;
            Assert.Contains(Currency.Eur.Format(millions, "0.0") + "m", manual);
        }
    }

    public void Dispose() => scratch.Dispose();

    private static void AssertEqualsClear(JsonNode row, List<string> keys)
    {
        var settings = keys.SelectMany(key => new[] { "--set", $"{key}={row[key]}" });
        var clear = Run.Of(["clear", Repository.Example, "--fit-offers", "--json", .. settings]).Result;

        var refused = clear.Exit == 2;
        Assert.Equal(refused, (string?)row["status"] == "invalid");
        if (refused)
        {
            Assert.Null((decimal?)row["shortfall_mw"]);
            return;
        }

        var shortfall = clear.Json["zones"]!.AsArray().Sum(zone => (decimal)zone!["shortfall_mw"]!);
        Assert.All(Figures, figure => Assert.Equal(clear.Json[figure]!.ToString(), row[figure]!.ToString()));
        Assert.Equal(shortfall, (decimal?)row["shortfall_mw"]);
    }

    private static IEnumerable<string> Vary(string[] keys) => keys.SelectMany(key => new[] { "--vary", key });

    private static JsonNode[] Rows(Run run) => [.. run.Json["scenarios"]!.AsArray().OfType<JsonNode>()];
}
