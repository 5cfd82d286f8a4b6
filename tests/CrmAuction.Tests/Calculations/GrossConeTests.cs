using System.Net;
using CrmAuction.Calculations.Cone;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

/// <summary>Gross CONE from its parts. The annuities are from the closed form, r / (1 - (1 + r)^-n).</summary>
public class GrossConeTests
{
    private const string Command = "parameters net-cone";
    private static readonly string BuiltUp = Figures.Input("parameters/net-cone-built-up.json");

    [Theory]
    [InlineData(0.1, 1, 0, 1.1)]
    [InlineData(0.1, 2, 0, 0.576190)] // 0.121 / 0.21
    [InlineData(0.1, 2, 0.21, 0.476190)] // 0.1 / 0.21
    [InlineData(0.1, 30, 1, 0.1)] // What keeps its worth costs only its return.
    [InlineData(0, 20, 0, 0.05)]
    [InlineData(0.075, 20, 0, 0.098092)]
    public void The_annuity_repays_the_investment(decimal wacc, int years, decimal residual, decimal factor) =>
        Assert.Equal(factor, Annuity.Factor(new Financing(wacc, years, residual)), 6);

    [Fact]
    public async Task Gross_CONE_is_the_annuity_on_the_indexed_investment_plus_the_indexed_fixed_costs()
    {
        var json = await Figures.Of(Command, BuiltUp);

        // 720.51 x 0.081403 = 58.65, and 28.55 x 1.016 x 1.026^1.75 = 30.34.
        Assert.Equal(
            [0.081403m, 58.65m, 88.99m],
            json.Numbers("annuity_factor", "capital_cost_per_kw", "gross_cone_per_kw")
        );
        Assert.Equal([78.82m, 300], json.Numbers("net_cone_per_kw", "ncirt_per_kw"));
    }

    [Fact]
    public async Task SEM_17_022_6_2_25_comes_to_more_than_the_papers_13_and_15_percent()
    {
        var row = (await Figures.Of(Command, BuiltUp)).Row("sensitivities", "Britain's WACC");
        var alone = await Figures.Of(Command, BuiltUp, "--wacc", "0.075");

        // 720.51 x 0.098092 + 30.34 = 101.02, and (101.02 - 3.277 - 10.835) / 0.95 = 91.48.
        Assert.Equal([101.02m, 91.48m], row.Numbers("gross_cone_per_kw", "net_cone_per_kw"));
        Assert.Equal([13.5m, 16.1m], row.Numbers("gross_change_percent", "net_change_percent"));
        Assert.Equal([91.48m, 137.22m, 300], alone.Numbers("net_cone_per_kw", "apc_per_kw", "ncirt_per_kw"));
    }

    [Fact]
    public async Task SEM_17_022_6_2_25_on_the_investment_net_of_fuel()
    {
        // 129.161m (SEM-17-047 Table 3.4) has an annuity of 53.73, which leaves 30.01 of 83.74.
        string[] netOfFuel =
        [
            "--set",
            "investment.whole plant.cost_eur=129161000",
            "--set",
            "fixed_costs_per_kw=30.01",
        ];

        var row = (await Figures.Of(Command, [BuiltUp, .. netOfFuel])).Row("sensitivities", "Britain's WACC");

        Assert.Equal([13.2m, 15.6m], row.Numbers("gross_change_percent", "net_change_percent"));
    }

    [Fact]
    public async Task SEM_17_022_6_2_26()
    {
        var row = (await Figures.Of(Command, BuiltUp)).Row("sensitivities", "Ten-year life");
        var halfLeft = await Figures.Of(Command, BuiltUp, "--plant-life-years", "10", "--set", "residual_share=0.5");

        // 720.51 x 0.130576 + 30.34. With half left, the annuity is on 1 - 0.5 / 1.0517^10 of the investment.
        Assert.Equal(
            [124.42m, 116.12m, 47.3m],
            row.Numbers("gross_cone_per_kw", "net_cone_per_kw", "net_change_percent")
        );
        Assert.Equal([96.01m, 86.20m], halfLeft.Numbers("gross_cone_per_kw", "net_cone_per_kw"));
    }

    [Fact]
    public async Task One_inflation_figure_moves_Net_CONE_and_the_NCIRT()
    {
        var json = await Figures.Of(
            Command,
            "--inflation",
            "0.05",
            "--set",
            "ncirt_share=0.5",
            "--set",
            "ncirt_rounded_to=1"
        );

        // 1.05^1.75 = 1.089134. It takes 85.08 to 92.66, and 132.688m x 1.016 to 146.83m, or 789.75 per de-rated kW.
        Assert.Equal([92.66m, 82.69m], json.Numbers("gross_cone_per_kw", "net_cone_per_kw"));
        Assert.Equal([146.83m, 395], json.Numbers("investment_million_eur", "ncirt_per_kw"));
        Assert.Empty(json["caveats"]!.AsArray());
    }

    [Fact]
    public async Task Inflation_that_parts_the_two_or_does_nothing_is_pointed_out()
    {
        var parted = await Figures.Of(Command, "--set", "indexation.to 2018/19.rate=0.05");
        var idle = await Run.Done(
            "parameters",
            "net-cone",
            Figures.Input("parameters/net-cone-2017.json"),
            "--inflation",
            "0.05"
        );

        Assert.Contains("by 8.91% and by 4.59%", (string?)Assert.Single(parted["caveats"]!.AsArray()));
        Assert.Contains("inflation has no effect", idle.Error);
    }

    [Theory]
    [InlineData("wacc=7.5", "--set wacc: wacc")]
    [InlineData("wacc=null", "wacc is required")]
    [InlineData("plant_life_years=12.5", "must be a whole number")]
    [InlineData("sensitivities.Ten-year life.plant_life_years=0", "plant_life_years of entry 2 of sensitivities")]
    [InlineData("investment=null", "fixed_costs_per_kw needs investment")]
    [InlineData("annual_cost_per_kw=85", "already holds the fixed costs")]
    [InlineData("fixed_costs_per_kw=null", "annual_cost_per_kw is required")]
    [InlineData("inflation=null", "rate of entry 2 of indexation is required")]
    public Task A_wrong_input_is_named(string setting, string words) =>
        Figures.Refused(words, Command, BuiltUp, "--set", setting);

    [Fact]
    public Task A_cost_of_capital_cannot_change_a_cost_that_is_given_whole() =>
        Figures.Refused("wacc has no effect without fixed_costs_per_kw", Command, "--wacc", "0.075");

    [Fact]
    public async Task The_report_opens_with_the_answer_and_a_waterfall()
    {
        using var scratch = new Scratch();
        await Figures.Of(Command, "--out", scratch.Folder);

        var page = WebUtility.HtmlDecode(await File.ReadAllTextAsync(scratch["net-cone-report.html"]));

        Assert.Contains("Net CONE is €78.82 per de-rated kW", page);
        string[] steps =
        [
            "Inflation: +3.91",
            "Infra-marginal rent: −3.28",
            "System services: −10.84",
            "De-rating to 95%: +3.94",
        ];
        Assert.All(steps, step => Assert.Contains(step, page));
    }
}
