using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

/// <summary>What reaches a USPC from qualification and from settlement.</summary>
public class UspcTests
{
    private const string ThreeAlike =
        "A,P,,EUR,generator,100,0,1,\nB,P,,EUR,generator,100,0,1,\nC,P,,EUR,generator,100,0,1,";
    private const string TheirCosts = "unit,applied_per_kw,fixed_costs\nA,100,3000000\nB,100,3000000\nC,100,3000000";

    private static readonly string Qualify = Figures.Input("parameters/qualify.json");
    private static readonly string Uspc = Figures.Input("parameters/uspc.json");

    [Fact]
    public async Task Like_units_get_like_caps_whatever_they_were_awarded_and_the_file_s_caveat_goes_along()
    {
        var json = await Decide(
            ThreeAlike,
            TheirCosts,
            "unit,currency,difference_payments,difference_payments_per_mw,caveat\n"
                + "A,EUR,4000000,20000,Two months stand for a year.\nB,EUR,200000,20000,Two months stand for a year."
        );

        // 1.1 x (3m + 100 x 20,000) over 100,000 kW. C lost, and is not in the file.
        Assert.Equal([55, 55, 55], json.Column("applications", "uspc_per_kw"));
        Assert.Collection(
            json["caveats"]!.AsArray(),
            first => Assert.EndsWith("Two months stand for a year.", (string?)first, StringComparison.Ordinal),
            second => Assert.Contains("the mean for each MW", (string?)second, StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Totals_as_the_first_release_saved_them_are_still_read_with_a_caveat()
    {
        var json = await Decide(
            ThreeAlike,
            TheirCosts,
            "unit,currency,difference_payments\nA,EUR,2000000\nB,EUR,4000000\nC,EUR,1000000"
        );

        Assert.Equal([55, 77, 44], json.Column("applications", "uspc_per_kw"));
        Assert.Contains("are totals", json["caveats"]!.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_unit_that_won_nothing_may_state_its_own_payments()
    {
        var json = await Decide(
            ThreeAlike,
            "unit,applied_per_kw,fixed_costs,difference_payments\nA,100,3000000,1000000\nB,100,3000000,",
            "unit,currency,difference_payments,difference_payments_per_mw\nA,EUR,0,20000\nB,EUR,0,20000"
        );

        Assert.Equal([44, 55], json.Column("applications", "uspc_per_kw"));
    }

    [Fact]
    public async Task An_application_may_state_its_payments_for_each_MW()
    {
        var json = await Decide(
            ThreeAlike,
            "unit,applied_per_kw,fixed_costs,difference_payments_per_mw\nA,100,3000000,20000"
        );

        Assert.Equal([55], json.Column("applications", "uspc_per_kw"));
    }

    [Theory]
    [InlineData("50", 61.11111)] // half of 5m, and a tenth more, over 45,000 kW
    [InlineData("95", 110)] // the 90 MW that the site does not use are under the limit
    public async Task SEM_17_022_6_3_96_an_export_limit_that_binds_lowers_the_share_of_costs(string limit, decimal cap)
    {
        var json = await Decide(
            "A,P,,EUR,autoproducer,45,0,1,45",
            $"unit,applied_per_kw,fixed_costs,nameplate_mw,consumption_mw,max_export_mw\nA,118,5000000,100,10,{limit}"
        );

        Assert.Equal([cap], json.Column("applications", "uspc_per_kw"));
    }

    [Theory]
    [InlineData(10, 1)]
    [InlineData(1, 0)]
    public async Task SEM_17_022_6_3_84_an_investment_beside_a_long_award_is_warned_of(int years, int caveats)
    {
        var json = await Decide(
            $"A,P,,EUR,generator,100,20,{years},",
            "unit,applied_per_kw,fixed_costs,investment,recovery_years\nA,100,3000000,9000000,5"
        );

        Assert.Equal(
            caveats,
            json["caveats"]!.AsArray().Count(caveat => caveat!.ToString().Contains("6.3.84", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData("yes", 387.2, 0)]
    [InlineData("no", 352, 35.2)] // 400 firm MW of 440, at 0.88
    public async Task Footnote_13_non_firm_capacity_that_stays_out_shifts_the_curve(
        string takesPart,
        decimal existing,
        decimal shift
    )
    {
        using var scratch = new Scratch().With(
            "a.csv",
            "unit,participant,zone,currency,kind,technology,existing_nameplate_mw,new_nameplate_mw,firm_mw,non_firm_takes_part\n"
                + $"A,P,,EUR,generator,CCGT,440,0,400,{takesPart}\n"
        );

        var json = await Figures.Of("parameters qualify", Qualify, "--applications", scratch["a.csv"]);

        Assert.Equal([existing, 352, shift], json.Numbers("existing_mw", "must_offer_mw", "non_participating_mw"));
    }

    [Fact]
    public async Task Qualifying_again_keeps_each_USPC_whose_capacity_is_the_same()
    {
        using var scratch = new Scratch();
        var factors = await File.ReadAllTextAsync(Figures.Input("parameters/derating.csv"));
        scratch.With("factors.csv", factors.Replace("CHP,,0.9", "CHP,,0.8", StringComparison.Ordinal));
        await Run.Done("parameters", "qualify", Qualify, "--into", scratch.Folder);
        await Run.Done("parameters", "uspc", Uspc, "--into", scratch.Folder);
        var withCaps = await File.ReadAllTextAsync(scratch["units.csv"]);

        await Run.Done(
            "parameters",
            "qualify",
            Qualify,
            "--earlier-units",
            scratch["units.csv"],
            "--out",
            scratch["same"]
        );
        var changed = await Run.Done(
            "parameters",
            "qualify",
            Qualify,
            "--derating",
            scratch["factors.csv"],
            "--into",
            scratch.Folder
        );

        Assert.Equal(withCaps, await File.ReadAllTextAsync(scratch["same/qualify-units.csv"]));
        Assert.Contains("the USPC of unit Works CHP is not kept", changed.Error, StringComparison.Ordinal);
        Assert.Contains("keeps 2 Unit Specific Price Caps", changed.Output, StringComparison.Ordinal);
    }

    private static async Task<JsonNode> Decide(string units, string costs, string? payments = null)
    {
        using var scratch = new Scratch()
            .With("units.csv", $"{Scratch.UnitsHeader},max_years,generation_mw\n{units}\n")
            .With("costs.csv", costs)
            .With("payments.csv", payments ?? "");
        string[] paid = payments is null ? [] : ["--difference-payments", scratch["payments.csv"]];
        return await Figures.Of(
            "parameters uspc",
            [Uspc, "--units", scratch["units.csv"], "--costs", scratch["costs.csv"], .. paid]
        );
    }
}
