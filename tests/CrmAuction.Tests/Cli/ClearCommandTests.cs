using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Cli;

public sealed class ClearCommandTests : IDisposable
{
    private readonly Scratch scratch = Scratch.WithAuction();

    [Fact]
    public async Task Out_holds_the_same_results_as_json_prints_and_the_run_apart()
    {
        var run = await Run.Done("clear", scratch.Folder, "--json", "--out", scratch["out"]);

        Assert.Equal(run.Output, await File.ReadAllTextAsync(scratch["out/results.json"]));
        Assert.Contains("\"cleared_mw\": 1075.000,", run.Output);
        Assert.Equal("mip", (string?)JsonNode.Parse(await File.ReadAllTextAsync(scratch["out/run.json"]))!["engine"]);
        Assert.StartsWith(
            "GU_A,1,P1,,generator,,EUR,1,yes,no,1200.000,1075.000,1075.000,40000.00",
            (await File.ReadAllLinesAsync(scratch["out/awards.csv"]))[1]
        );
    }

    [Fact]
    public async Task The_results_do_not_depend_on_how_the_auction_was_written()
    {
        using var other = Scratch.WithAuction(
            """{"GBP_per_EUR": 0.900, "net_cone_per_mw": 8e4, "apc_per_kw": 120,"""
                + """ "capacity_requirement_mw": 1000.000, /* as before */}""",
            offers: "flexible,price_per_mw,cumulative_mw,unit\nY,40000,1200, gu_a"
        );

        Assert.Equal(
            (await Run.Done("clear", scratch.Folder, "--json")).Output,
            (await Run.Done("clear", other.Folder, "--json")).Output
        );
    }

    [Fact]
    public async Task A_refused_or_interrupted_run_leaves_earlier_results_untouched()
    {
        await Run.Done("clear", scratch.Folder, "--out", scratch["out"]);
        var before = scratch.Snapshot("out");

        var refused = await Run.Of("clear", scratch.Folder, "--out", scratch["out"], "--set", "net_cone_per_kw=70");
        var interrupted = await Run.Until(
            new CancellationToken(canceled: true),
            "clear",
            scratch.Folder,
            "--out",
            scratch["out"],
            "--json"
        );

        Assert.Equal(2, refused.Exit);
        Assert.Equal("", refused.Output);
        Assert.Equal(3, interrupted.Exit);
        Assert.Equal("not-proven", (string?)interrupted.Json["status"]);
        Assert.Equal(before, scratch.Snapshot("out"));
    }

    [Fact]
    public async Task Running_out_of_time_exits_3_with_the_best_found_and_its_gap()
    {
        var run = await Run.Of("clear", Repository.Example, "--time-limit", "0", "--json");

        Assert.Equal(3, run.Exit);
        Assert.Equal("not-proven", (string?)run.Json["status"]);
        Assert.True((decimal)run.Json["gap_eur"]! > 0);
    }

    [Fact]
    public async Task Fit_offers_counts_its_changes()
    {
        var run = await Run.Done("clear", scratch.Folder, "--set", "net_cone_per_kw=70", "--fit-offers", "--json");

        Assert.Equal(35_000m, (decimal)run.Json["clearing_price_eur_per_mw"]!);
        Assert.Contains("1 offer price and 0 USPCs changed", run.Error);
    }

    [Theory]
    [InlineData("Did you mean clear?", "claer")]
    [InlineData("Required argument missing", "clear")]
    [InlineData("Did you mean --json?", "clear", "--jsn", "x")]
    [InlineData("before --json needs a value", "clear", "x", "--out", "--json")]
    [InlineData("number of seconds", "clear", "x", "--time-limit", "1,5")]
    [InlineData("no such folder", "check", "no/such/place")]
    public async Task Bad_usage_exits_2_and_says_why(string words, params string[] args)
    {
        var run = await Run.Of(args);

        Assert.Equal(2, run.Exit);
        Assert.Equal("", run.Output);
        Assert.Contains(words, run.Error);
    }

    [Fact]
    public async Task Help_shows_examples_and_version_a_number()
    {
        Assert.Contains("crm-auction clear my-auction --out", (await Run.Done("clear", "--help")).Output);
        Assert.Contains("crm-auction init my-auction", (await Run.Done()).Output);
        Assert.Matches(@"^\d+\.\d+\.\d+", (await Run.Done("--version")).Output);
    }

    [Fact]
    public async Task Check_validates_and_writes_nothing()
    {
        var run = await Run.Done("check", scratch.Folder, "--json");

        Assert.Equal(2, (int)run.Json["units"]!);
        Assert.Equal(1, (int)run.Json["steps"]!);
        Assert.Equal(3, Directory.GetFileSystemEntries(scratch.Folder).Length);
    }

    public void Dispose() => scratch.Dispose();
}
