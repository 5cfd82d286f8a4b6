using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;
using CrmAuction.Tests.Web;
using CrmAuction.Tests.Web.Operations;

namespace CrmAuction.Tests.Cli;

/// <summary>What the program does where CP-SAT cannot be loaded, as on Windows without the C++ runtime.</summary>
public sealed class MissingSolverTests(ProgramWithoutSolver program) : IClassFixture<ProgramWithoutSolver>, IDisposable
{
    private const string CannotBeLoaded = "CP-SAT, the MIP's solver, cannot be loaded on this machine.";

    // The MIP needs CP-SAT for this one with every lot seed tried. That matters, as the service draws its own.
    private static readonly string Hard = Repository.Case("crowded/many-zones-14");

    private readonly Scratch scratch = new();

    [Fact]
    public async Task With_no_engine_named_the_search_clears_and_no_second_proof_is_claimed()
    {
        var usual = await Run.Done("clear", Hard, "--json");

        var run = await program.Run("clear", Hard, "--json", "--out", scratch["out"]);

        Assert.Equal((0, usual.Output), (run.Exit, run.Output));
        var record = JsonNode.Parse(await File.ReadAllTextAsync(scratch["out/run.json"]))!;
        Assert.Equal(("search", null), ((string?)record["engine"], (string?)record["verified_by"]));
    }

    [Theory]
    [InlineData("clear", "--engine=mip")]
    [InlineData("clear", "--verify")]
    [InlineData("report", "--engine=mip")]
    public async Task Asking_for_the_mip_says_what_to_install_and_writes_nothing(string command, string option)
    {
        var run = await program.Run(command, Hard, option, "--out", scratch["out"]);

        AssertNeedsSolver(run);
        Assert.False(Directory.Exists(scratch["out"]));
    }

    [Fact]
    public async Task The_search_never_stands_in_unasked_to_verify_its_own_result()
    {
        await Run.Done("clear", Hard, "--engine", "search", "--out", scratch["out"]);

        AssertNeedsSolver(await program.Run("verify", Hard, scratch["out/results.json"], "--json"));
    }

    [Fact]
    public async Task A_proof_that_asks_cp_sat_nothing_is_made_as_usual()
    {
        var usual = await Run.Done("clear", Repository.Example, "--engine", "mip", "--verify", "--json");

        var run = await program.Run("clear", Repository.Example, "--engine", "mip", "--verify", "--json");

        Assert.Equal((0, usual.Output), (run.Exit, run.Output));
        Assert.Contains("Verified: every check passed.", run.Error);
    }

    [Fact]
    public async Task A_study_warns_once_and_counts_no_row_as_confirmed()
    {
        var run = await program.Run("sweep", Hard, "--vary", "name=a,b", "--time-limit", "600", "--json");

        Assert.Equal((0, 0), (run.Exit, (int)run.Json["confirmed_on_mip"]!));
        Assert.Single(run.Error.Split('\n'), line => line.Contains(CannotBeLoaded, StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_service_refuses_to_start_and_says_why()
    {
        using var served = await ServeProcess.Start(scratch["data"], adjust: start =>
            start.ArgumentList[0] = program.Assembly
        );

        AssertNeedsSolver(await served.Ended());
        Assert.False(Directory.Exists(scratch["data"]));
    }

    [Fact]
    public async Task The_demo_warns_and_gives_a_hard_auction_one_proof_only()
    {
        using var served = await ServeProcess.Start(scratch["data"], ["--demo"], adjust: start =>
            start.ArgumentList[0] = program.Assembly
        );
        using var host = await ServiceClient.SignIn(served.Address, served.Link);
        var auction = await OpenWithOffers(host);

        (await host.Api("PUT", $"{auction}/times", new { closes_at = (string?)null })).Ok();

        Assert.Equal("not-confirmed", await host.Cleared(auction));
        Assert.Equal("search", (string?)(await host.Api("GET", auction)).Json["only_proof_by"]);
        Assert.Contains($"warning: {CannotBeLoaded}", await served.Kill());
    }

    public void Dispose() => scratch.Dispose();

    private static void AssertNeedsSolver(Run run)
    {
        Assert.Equal((1, ""), (run.Exit, run.Output));
        Assert.Contains($"error: {CannotBeLoaded}", run.Error);
        Assert.Contains("google-ortools-native", run.Error);
        Assert.DoesNotContain("type initializer", run.Error);
    }

    private static async Task<string> OpenWithOffers(ServiceClient host)
    {
        var parameters = await File.ReadAllTextAsync(Path.Combine(Hard, "auction.json"));
        var units = await File.ReadAllLinesAsync(Path.Combine(Hard, "units.csv"));
        var offers = await File.ReadAllLinesAsync(Path.Combine(Hard, "offers.csv"));
        var closure = DateTimeOffset.UtcNow.AddHours(1);
        var auction = await host.OpenAuction("mock", parameters, string.Join('\n', units), closure);

        var owners = units.Select(row => row.Split(',')).ToDictionary(cells => cells[0], cells => cells[1]);
        foreach (var rows in offers.Skip(1).GroupBy(row => owners[row.Split(',')[0]]))
        {
            using var firm = await host.Invite(auction, rows.Key);
            (await firm.Api("PUT", $"{auction}/offers", string.Join('\n', [offers[0], .. rows]))).Ok();
        }

        return auction;
    }
}
