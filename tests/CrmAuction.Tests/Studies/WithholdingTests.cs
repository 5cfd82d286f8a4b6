using System.Text.Json.Nodes;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Power;
using CrmAuction.Studies.Running;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Studies;

/// <summary>
/// The auction buys 100 MW. As offered, Big's 60 MW at 10 and 20 MW at 20 clear with 20 MW of Small's at 30. Without
/// Big's dearer unit it needs 10 MW of Peak's, at 70.
/// </summary>
public sealed class WithholdingTests : IDisposable
{
    private readonly Scratch scratch = Scratch.WithAuction(
        """
        {"capacity_requirement_mw": 100, "net_cone_per_kw": 80, "zero_crossing_multiple": 1, "gbp_per_eur": 0.5,
         "zones": [{"name": "Z", "minimum_mw": 0}]}
        """,
        $"""
        {Scratch.UnitsHeader}
        Base,Big,Z,GBP,generator,60,0
        Mid,Big,,EUR,generator,20,0
        Other,Small,,EUR,generator,30,0
        Peaker,Peak,,EUR,dsu,50,0
        """,
        $"{Scratch.OffersHeader}\nBase,60,5,yes\nMid,20,20,yes\nOther,30,30,yes\nPeaker,50,70,yes"
    );

    [Fact]
    public async Task A_market_worked_by_hand_gives_its_withholding_and_its_mixes()
    {
        var json = (await Run.Done("market-power", scratch.Folder, "--json", "--out", scratch["out"])).Json;

        // Big's profit goes from 60 x 20 + 20 x 10 to 60 x 60, in thousands.
        var withoutMid = Row(json, "withholding", "unit", "Mid");
        Assert.Equal(70_000, (decimal)withoutMid["clearing_price_eur_per_mw"]!);
        Assert.Equal(4_000_000, (decimal)withoutMid["annual_cost_change_eur"]!);
        Assert.Equal(-20, (decimal)withoutMid["own_cleared_change_mw"]!);
        Assert.Equal(1_800_000, (decimal)withoutMid["own_revenue_change_eur"]!);
        Assert.Equal(2_200_000, (decimal)withoutMid["own_gain_eur"]!);

        // Small can rise to the ECPC of 40 on its 20 MW. Behind Z, Big can only lift Base there, and then sells 50 MW.
        Assert.Equal(
            [",Big,2200000.00,true", ",Small,200000.00,true", ",Peak,0.00,true", "Z,Big,500000.00,true"],
            json["mixes"]!
                .AsArray()
                .Select(mix => $"{mix!["zone"]},{mix["participant"]},{mix["own_gain_eur"]},{mix["exhaustive"]}")
        );
        Assert.Equal(
            [
                "zone,participant,unit,step,mw,move,currency,offered_price_per_mw,new_price_per_mw",
                ",Big,Mid,1,20.000,opt-out,EUR,20000.00,",
                ",Small,Other,1,30.000,reprice,EUR,30000.00,40000.00",
                "Z,Big,Base,1,60.000,reprice,GBP,5000.00,20000.00",
            ],
            Lines("moves.csv")
        );
        Assert.Equal($"unit,{Lines("at-caps.csv")[0]}", Lines("withholding.csv")[0]);
    }

    [Fact]
    public async Task The_report_and_the_terminal_lead_with_who_can_move_the_price()
    {
        const string Who = "Big and Small can each raise the clearing price and gain by it.";
        const string How =
            "If Big opts out 1 unit (20 MW), the price goes from €30.00 to €70.00 per kW a year. "
            + "It gains €2.2m a year, and consumers pay €4.0m more.";

        var run = await Run.Done("market-power", scratch.Folder, "--out", scratch["out"]);

        var report = await File.ReadAllTextAsync(scratch["out/report.html"]);
        Assert.StartsWith($"{Who}\n{How}\n", run.Output);
        Assert.Contains($"<b>{Who}</b></p><ul><li>{How}</li>", report);
        Assert.Contains("This model is ours", report);
        Assert.DoesNotContain("/MW", report);
    }

    [Theory]
    [InlineData("unit,cost_per_kw\nBase,5\nMid,35")]
    [InlineData("Unit;Cost per MW;Currency\r\n mid ;35000,00;EUR\r\nBASE;5000,00;GBP\r\n")]
    public async Task Given_costs_take_the_place_of_offers(string costs)
    {
        scratch.With("costs.csv", costs);

        var json = (await Run.Done("market-power", scratch.Folder, "--costs", scratch["costs.csv"], "--json")).Json;

        // Base's £5 is €10. Big earns 60 x 20 - 20 x 5 as offered, 60 x 60 without Mid and 20 x 35 without Base.
        Assert.Equal(2_500_000, (decimal)Row(json, "withholding", "unit", "Mid")["own_gain_eur"]!);
        Assert.Equal(-400_000, (decimal)Row(json, "withholding", "unit", "Base")["own_gain_eur"]!);
        Assert.Equal(2, (int)json["units_with_given_costs"]!);
        Assert.Equal("costs.csv", (string?)Row(json, "inputs", "key", "costs")["value"]);
    }

    [Theory]
    [InlineData("unit,cost_per_kw\nMidd,5", "costs.csv, line 2: unit \"Midd\" is not in the register.")]
    [InlineData("unit,cost_per_kw\nMid,5\nmid,6", "costs.csv, line 3: unit \"Mid\" already has a cost, on line 2.")]
    [InlineData("unit,cost_per_kw\nMid,-5", "may not be negative")]
    [InlineData("unit,cost_per_kw\nMid,", "cost_per_kw of unit Mid is empty")]
    [InlineData("unit,cost_per_kw\nBase,€5", "costs.csv, line 2: cost_per_kw of unit Base")]
    [InlineData("unit,cost_per_kw,currency\nBase,5,EUR", "is EUR, but the unit's cost must be in GBP")]
    [InlineData("unit,cost\nMid,5", "cost_per_kw")]
    [InlineData("unit,cost_per_kw\n", "has no rows")]
    public async Task A_bad_table_of_costs_is_refused(string costs, string fault)
    {
        scratch.With("costs.csv", costs);

        var run = await Run.Of("market-power", scratch.Folder, "--costs", scratch["costs.csv"]);

        Assert.Equal(2, run.Exit);
        Assert.Contains(fault, run.Error);
    }

    [Fact]
    public void An_unproven_clearing_ends_a_search_which_then_claims_nothing()
    {
        var auction = AuctionFolder.Read(scratch.Folder);
        var asOffered = new Solved(new SearchEngine().Clear(auction), RowStatus.Optimal, null, false, false);
        var solver = new StudySolver(
            new ScriptedEngine("search", Act.GiveUp),
            new ScriptedEngine("mip", Act.GiveUp),
            StudySolver.UsualLimit
        );
        var baseline = new Baseline(asOffered, new Accounts(auction, new Dictionary<string, Price>()), solver);
        var offers = UnitOffer.AllIn(auction).Where(offer => offer.Unit.Participant == "Small");

        var mix = Assert.Single(new MixSearch(baseline, [.. offers], 100).Run(check: false, CancellationToken.None));

        Assert.Equal(RowStatus.NotProven, mix.Effect.Status);
        Assert.False(mix.Coverage.IsExhaustive);
        Assert.Equal(1, mix.Coverage.Tried);
    }

    [Fact]
    public async Task The_example_s_pivotal_firm_gains_most_whatever_the_threads()
    {
        string[] command = ["market-power", Repository.Example, "--json", "--verify", "0", "--mixes", "400"];

        var one = await Run.Done([.. command, "--threads", "1"]);
        var three = await Run.Done([.. command, "--threads", "3"]);

        var coal = Row(one.Json, "withholding", "unit", "Ireland Coal 1");
        var leader = one.Json["mixes"]![0]!;
        Assert.Equal(one.Output, three.Output);
        Assert.Equal(73_823_898, Math.Round((decimal)coal["annual_cost_change_eur"]!));
        Assert.Equal(15_715_970, Math.Round((decimal)coal["own_revenue_change_eur"]!));
        Assert.Equal("Alder Power", (string?)leader["participant"]);
        Assert.InRange((decimal)leader["own_gain_eur"]!, 33_608_186, decimal.MaxValue);
        Assert.False((bool)leader["exhaustive"]!);
    }

    public void Dispose() => scratch.Dispose();

    private static JsonNode Row(JsonNode json, string table, string column, string value) =>
        json[table]!.AsArray().Single(row => (string?)row![column] == value)!;

    private string[] Lines(string file) => File.ReadAllLines(scratch[$"out/{file}"]);
}
