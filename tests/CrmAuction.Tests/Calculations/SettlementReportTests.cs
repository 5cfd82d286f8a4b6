using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Calculations.SettlementMarket;

namespace CrmAuction.Tests.Calculations;

/// <summary>What the settle commands save, and what their reports say.</summary>
public partial class SettlementReportTests
{
    [Theory]
    [InlineData("450", new[] { 0, 450 }, new[] { 3000, 750 })] // 3,000 less 5 for each MW
    [InlineData("600", new[] { 0, 500 }, new[] { 3000, 500 })]
    [InlineData("0", new int[0], new int[0])]
    public async Task SEM_17_022_3_5_2_no_floor_is_drawn_above_the_requirement(string required, int[] mw, int[] prices)
    {
        using var scratch = new Scratch();

        var json = await Figures.Of(
            "settle scarcity-price",
            "--reserve-mw",
            "490",
            "--required-mw",
            required,
            "--out",
            scratch["out"]
        );

        Assert.Equal(mw, json.Column("floor", "reserve_mw").Select(value => (int)value));
        Assert.Equal(prices, json.Column("floor", "price_per_mwh").Select(value => (int)value));
        AssertReadable(await File.ReadAllTextAsync(scratch["out/scarcity-price-report.html"]));
    }

    [Fact]
    public async Task The_reports_name_no_key_and_the_files_keep_the_columns_and_keys_of_the_first_release()
    {
        using var scratch = await Market("2018-11-05", Flat(3000, 24), "G,2018-11-05 00:00,2018-11-06 00:00,0");
        string[] saved = ["--out", scratch["saved"]];

        var options = await Figures.Of(Options, [.. Args(scratch), .. saved]);
        var suppliers = await Figures.Of(Suppliers, [.. Args(scratch), .. saved]);
        var bonds = await Figures.Of(
            "settle bonds",
            ["--results", scratch["out/results.json"], "--date", "2018-01-15", .. saved]
        );

        AssertKeys(options, "delivery_fees_eur periods periods_above_strike fees_eur covered_eur uncovered_eur");
        AssertKeys(options, "net_revenue_eur waived_eur months units load_following");
        AssertKeys(suppliers, "fees_eur charged_mwh charge_per_mwh charged_eur residue_eur options charges");
        AssertKeys(suppliers, "difference_payments_eur hole_eur hole_per_mwh");
        AssertKeys(bonds, "new_mw fee_per_kw termination_fees_eur bonds_eur units");
        AssertColumns("options-fees", "unit,month,currency,fee");
        AssertColumns("options-months", "month,strike_per_mwh,fees_eur,covered_eur,uncovered_eur,waived_eur");
        AssertColumns("options-units", "unit,currency,mw,fees,covered,uncovered,waived,net_revenue");
        AssertColumns(
            "options-half-hours",
            "unit,time,price_per_mwh,strike_per_mwh,obligation_mw,currency,covered,uncovered,waived"
        );
        AssertColumns("options-load-following", "month,peak,mid_merit,other");
        AssertColumns("suppliers-options", "option,hours,mwh,charge_per_mwh");
        AssertColumns("suppliers-charges", "supplier,option_1_eur,option_2_eur,option_3_eur");
        AssertColumns("bonds-units", "unit,currency,new_mw,termination_fee,bond");
        Assert.All(Directory.GetFiles(scratch["saved"], "*.html").Select(File.ReadAllText), AssertReadable);
        Assert.Contains("confidential", await File.ReadAllTextAsync(scratch["saved/options-report.html"]));

        void AssertColumns(string file, string first) =>
            Assert.StartsWith(first, File.ReadLines(scratch[$"saved/{file}.csv"]).First());
    }

    [Fact]
    public async Task An_auction_that_awarded_nothing_still_has_its_reports()
    {
        const string Auction = """
            {"capacity_requirement_mw": 100, "net_cone_per_kw": 80, "non_participating_mw": 99.999,
             "already_awarded_mw": 50, "delivery": {"start": "2018-10-01", "end": "2019-09-30"}}
            """;
        using var scratch = Scratch
            .WithAuction(
                Auction,
                $"{Scratch.UnitsHeader}\nG,P,,EUR,generator,100,0\n",
                $"{Scratch.OffersHeader}\nG,100,30,yes\n"
            )
            .With("prices.csv", Figures.Trace("price_per_mwh", "2018-11-05", 60, Flat(600, 24)))
            .With("demand.csv", Figures.Trace("mw", "2018-11-05", 60, Flat(100, 24)))
            .With("outages.csv", "unit,from,to,available_mw\n");
        await Run.Done("clear", scratch.Folder, "--engine", "search", "--out", scratch["out"]);
        string[] saved = ["--out", scratch["saved"]];

        var options = await Figures.Of(Options, [.. Args(scratch), .. saved]);
        var suppliers = await Figures.Of(Suppliers, [.. Args(scratch), .. saved]);
        var bonds = await Figures.Of(
            "settle bonds",
            ["--results", scratch["out/results.json"], "--date", "2018-01-15", .. saved]
        );

        Assert.Equal(
            [0, 0, 0],
            [options.Number("fees_eur"), suppliers.Number("charge_per_mwh"), bonds.Number("bonds_eur")]
        );
        Assert.Contains("50 MW awarded in earlier auctions", Caveats(suppliers));
        Assert.All(Directory.GetFiles(scratch["saved"], "*.html").Select(File.ReadAllText), AssertReadable);
    }

    private static void AssertKeys(JsonNode json, string keys) =>
        Assert.All(keys.Split(' '), key => Assert.NotNull(json[key]));

    private static void AssertReadable(string html)
    {
        Assert.DoesNotContain("NaN", html, StringComparison.Ordinal);
        Assert.DoesNotMatch(KeyOrOption(), MarkupAndPaths().Replace(html, " "));
    }

    [GeneratedRegex(@"<style>.*?</style>|<[^>]*>|[^\s<>]*\.(csv|json)", RegexOptions.Singleline)]
    private static partial Regex MarkupAndPaths();

    [GeneratedRegex("[a-z]_[a-z]|--[a-z]")]
    private static partial Regex KeyOrOption();
}
