using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

public class QualificationTests
{
    private static readonly string Qualify = Figures.Input("parameters/qualify.json");

    [Theory]
    [InlineData("Works CHP", 72, 0, 54, 54, 1)] // 6.3.96
    [InlineData("Link 1", 255, 0, 255, 255, 1)] // 8.4
    [InlineData("DSU 1", 80, 0, 0, 0, 1)] // 8.3
    [InlineData("CCGT 2", 342, 18, 342, 360, 1)] // 6.3.84
    [InlineData("OCGT 5", 0, 186, 0, 0, 10)] // 7.2
    [InlineData("CCGT 3", 387.2, 0, 352, 387.2, 1)] // footnote 13
    [InlineData("Wind 1", 30, 0, 0, 30, 1)]
    public async Task SEM_17_022_on_each_kind_of_unit(
        string unit,
        decimal existing,
        decimal added,
        decimal mustOffer,
        decimal capped,
        int years
    )
    {
        var json = await Figures.Of("parameters qualify", Qualify);

        var row = json.Row("applications", unit);
        Assert.Equal(
            [existing, added, mustOffer, capped, years],
            row.Numbers("existing_mw", "new_mw", "must_offer_mw", "capped_mw", "max_years")
        );
    }

    [Fact]
    public async Task Only_capacity_that_still_runs_shifts_the_curve() =>
        Assert.Equal(
            [90, 102],
            (await Figures.Of("parameters qualify", Qualify)).Numbers("non_participating_mw", "opted_out_mw")
        );

    [Fact]
    public async Task A_uspc_derived_under_other_caps_is_warned_of_at_once()
    {
        using var scratch = new Scratch().With(
            "auction.json",
            """{"capacity_requirement_mw": 3000, "net_cone_per_kw": 78.82, "ecpc_multiple": 0.7, "gbp_per_eur": 0.88}"""
        );
        await Run.Done("parameters", "qualify", Qualify, "--into", scratch.Folder);

        var run = await Run.Done("parameters", "uspc", Figures.Input("parameters/uspc.json"), "--into", scratch.Folder);

        Assert.Contains("Works CHP has a USPC", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("150", 10)]
    [InlineData("150.01", 1)]
    public async Task An_investment_at_the_threshold_meets_it(string threshold, int years)
    {
        var json = await Figures.Of("parameters qualify", Qualify, "--set", $"ncirt_per_kw={threshold}");

        Assert.Equal(years, json.Row("applications", "CCGT 2").Number("max_years"));
    }

    [Theory]
    [InlineData("generator,CCGT,400,0,359,", "allow from 360 MW to 360 MW")]
    [InlineData("dsu,DSU,100,0,91,", "allow from 0 MW to 90 MW")]
    [InlineData("generator,CCGT,501,0,,", "ends at 500 MW")]
    [InlineData("generator,CGT,100,0,,", "which the de-rating table lacks")]
    [InlineData("generator,CCGT,100,0,,no", "must offer 90 MW")]
    [InlineData("autoproducer,CHP,100,0,,", "needs consumption_mw")]
    public async Task A_wrong_application_is_named(string cells, string words)
    {
        using var scratch = new Scratch().With(
            "a.csv",
            "unit,participant,zone,currency,kind,technology,"
                + $"existing_nameplate_mw,new_nameplate_mw,requested_derated_mw,takes_part\nA,P,,EUR,{cells}\n"
        );

        await Figures.Refused(words, "parameters qualify", Qualify, "--applications", scratch["a.csv"]);
    }

    [Theory]
    [InlineData("A,100,5000000,0,0,,,,,", 55.0)]
    [InlineData("A,50,5000000,0,0,,,,,", 50.0)]
    [InlineData("A,100,3500000,0,0,,,,,", null)]
    [InlineData("A,200,20000000,0,0,,,,,", 118.23)]
    [InlineData("A,100,1000000,9000000,4000000,,,,,", 44.0)] // income does not offset difference payments
    [InlineData("A,100,3000000,0,0,10000000,2000000,5,,", 54.46716)] // 1.6m a year, and 5.17% on 6.8m
    [InlineData("Auto,100,5000000,0,0,,,,100,40", 61.11111)] // 6.3.96: 60% of the cost, over 54 MW
    public async Task SEM_17_022_6_3_97_the_lower_of_costs_and_the_application_within_the_caps(string row, double? cap)
    {
        using var scratch = new Scratch()
            .With(
                "units.csv",
                $"{Scratch.UnitsHeader},generation_mw\nA,P,,EUR,generator,100,0,\nAuto,P,,EUR,autoproducer,72,0,54\n"
            )
            .With(
                "costs.csv",
                "unit,applied_per_kw,fixed_costs,support_income,difference_payments,"
                    + $"investment,residual_value,recovery_years,nameplate_mw,consumption_mw\n{row}\n"
            );

        var json = await Figures.Of(
            "parameters uspc",
            Figures.Input("parameters/uspc.json"),
            "--units",
            scratch["units.csv"],
            "--costs",
            scratch["costs.csv"]
        );

        Assert.Equal(cap, (double?)json["applications"]![0]!["uspc_per_kw"]);
    }
}
