using CrmAuction.Core;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Markets;
using CrmAuction.Tests.Support;
using Google.OrTools.ModelBuilder;

namespace CrmAuction.Tests.Solvers;

public class ModelExportTests
{
    public static TheoryData<string> Cases => Repository.Cases("rules");

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task Scip_finds_the_same_welfare_in_the_exported_file(string name)
    {
        using var scratch = new Scratch();

        var run = await Run.Done("clear", Repository.Case(name), "--json", "--export-model", scratch["model.mps"]);

        Assert.Equal(
            (double)run.Json["net_social_welfare_eur"]!,
            WelfareOnScip(await File.ReadAllTextAsync(scratch["model.mps"])),
            tolerance: 0.01
        );
    }

    [Theory]
    [InlineData(MarketFamily.Typical, 3)]
    [InlineData(MarketFamily.Lumpy, 1)]
    [InlineData(MarketFamily.Lumpy, 2)]
    [InlineData(MarketFamily.AtCap, 1)]
    [InlineData(MarketFamily.UnderCap, 1)]
    internal void The_cuts_suffice_for_a_market_with_nothing_fixed(MarketFamily family, int seed)
    {
        var result = new SearchEngine().Clear(
            Auction.Create(InventedMarket.Generate(family, 1, seed, AuctionFormat.Combinatorial))
        );
        var race = new RacingEngine(new SearchEngine(), new MipEngine());
        using var mps = new StringWriter();

        ModelExport.Of(result, race, timeLimit: null, CancellationToken.None).WriteMps(mps);

        Assert.Equal((double)result.Welfare.ToMoney().Amount, WelfareOnScip(mps.ToString()), tolerance: 0.01);
    }

    [Fact]
    public async Task The_lp_form_has_exact_coefficients_and_names_that_stay_comments()
    {
        using var scratch = Scratch.WithAuction(
            units: Scratch.Units.Replace("GU_A", "\"A\nEnd\""),
            offers: $"{Scratch.OffersHeader}\n\"A\nEnd\",1200,39.99999,no"
        );

        await Run.Done("clear", scratch.Folder, "--export-model", scratch["model.lp"]);

        var lines = await File.ReadAllLinesAsync(scratch["model.lp"]);
        Assert.Contains("\\ y1: A?End step 1", lines);
        Assert.Contains(lines, line => line.StartsWith(" welfare: - 47999988 y1 + ", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Only_the_total_and_the_inflexible_steps_are_declared_whole()
    {
        using var scratch = Scratch.WithAuction(offers: $"{Scratch.OffersHeader}\nGU_A,700,10,no\nGU_A,500,20,yes");

        await Run.Done("clear", scratch.Folder, "--export-model", scratch["model.lp"]);

        var lines = await File.ReadAllLinesAsync(scratch["model.lp"]);
        Assert.Contains("\\ x2: GU_A step 2", lines);
        Assert.Equal(["Generals", " y1", " offset", "End"], lines.SkipWhile(line => line != "Generals"));
    }

    private static double WelfareOnScip(string mps)
    {
        var model = new Model();
        var solver = new Solver("scip");
        Assert.True(model.ImportFromMpsString(mps));
        solver.SetSolverSpecificParameters("limits/gap = 0");
        Assert.Equal(SolveStatus.OPTIMAL, solver.Solve(model));
        return -solver.ObjectiveValue;
    }
}
