using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;
using CrmAuction.Tests.Calculations;
using CrmAuction.Tests.Support;
using CrmAuction.Tests.Web;

namespace CrmAuction.Tests.Release;

/// <summary>What users stored with release 1.1.0 must open in every later one.</summary>
public sealed class VersionTwoTests : IDisposable
{
    private readonly Scratch stored = new();

    public VersionTwoTests() => ZipFile.ExtractToDirectory(Repository.PathTo("fixtures/version-2.zip"), stored.Folder);

    public void Dispose() => stored.Dispose();

    [Theory]
    [InlineData("derived")]
    [InlineData("year-1")]
    [InlineData("year-2")]
    public async Task An_auction_with_the_newer_keys_and_columns_verifies_against_its_results(string auction)
    {
        var run = await Run.Done("verify", stored[auction], stored[$"{auction}-results/results.json"]);

        Assert.Empty(run.Error);
    }

    [Fact]
    public async Task Running_awards_go_on_into_the_year_after()
    {
        await Run.Done("next-year", stored["year-2"], stored["year-2-results/results.json"], "--out", stored["year-3"]);

        // 400 MW were refurbished for five years, and 200 MW built for ten.
        Assert.Equal(600, Json("year-3/auction.json").Number("already_awarded_mw"));
    }

    [Fact]
    public async Task The_chains_inputs_give_the_same_auction()
    {
        await Run.Done("parameters", "chain", stored["inputs"], "--into", stored["again"]);

        await Run.Done("verify", stored["again"], stored["derived-results/results.json"]);
    }

    [Fact]
    public async Task What_one_calculation_saved_is_read_by_the_next()
    {
        var qualified = await Figures.Of(
            "parameters qualify",
            stored["inputs/qualify.json"],
            "--derating",
            stored["adequacy/adequacy-derating.csv"]
        );
        var requirement = await Figures.Of(
            "parameters requirement",
            stored["inputs/requirement.json"],
            "--net-cone",
            stored["derived/working/net-cone-results.json"]
        );

        Assert.Equal(Json("kept/qualify.json").Number("existing_mw"), qualified.Number("existing_mw"));
        Assert.Equal(3447, requirement.Number("capacity_requirement_mw"));
    }

    [Fact]
    public async Task Expected_difference_payments_give_the_same_caps()
    {
        await Run.Done(
            "parameters",
            "uspc",
            stored["inputs/uspc.json"],
            "--costs",
            stored["inputs/costs-without-payments.csv"],
            "--units",
            stored["derived/units.csv"],
            "--difference-payments",
            stored["settled/options-expected-difference-payments.csv"],
            "--out",
            stored["again"]
        );

        Assert.Equal(Text("kept/uspc-applications.csv"), Text("again/uspc-applications.csv"));
    }

    [Theory]
    [InlineData("simulate", "scenarios.csv")]
    [InlineData("years", "paths.csv")]
    [InlineData("what-to-offer", "profit-curves.csv")]
    public async Task Shards_merge_to_the_rows_of_one_run(string study, string rows)
    {
        await Run.Done("merge", stored[$"shards/{study}"], "--out", stored["again"]);

        Assert.Equal(Text($"merged/{study}/{rows}"), Text($"again/{rows}"));
    }

    [Fact]
    public async Task The_inputs_of_security_and_of_costs_are_read()
    {
        var auction = stored["auction"];
        string[] security = ["--vary", "apc_multiple=1.5", "--security", stored["auction/security.json"]];
        string[] costs = ["--costs", stored["auction/costs.csv"], "--draws", "4"];

        var sweep = await Run.Done(["sweep", auction, .. security, "--verify", "0"]);
        await Run.Done(["what-to-offer", auction, .. costs, "--verify", "0", "--out", stored["again"]]);

        Assert.Contains("347,099,768", sweep.Output);
        Assert.Equal(Text("merged/what-to-offer/floors.csv"), Text("again/floors.csv"));
    }

    [Fact]
    public async Task A_signed_download_receipt_and_awards_pass_under_their_key_and_the_awards_settle()
    {
        string[] trust = ["--key", Kept("key"), "--public", stored["service/public.json"]];
        await ZipFile.ExtractToDirectoryAsync(stored["service/download.zip"], stored["download"]);

        await Run.Done(["verify", stored["download"], stored["download/results.json"], .. trust]);
        await Run.Done(["verify-receipt", stored["service/receipt.json"], stored["service/awards.json"], .. trust]);
        var settled = await Figures.Of("settle options", "--results", stored["service/awards.json"]);

        // Ash's 1,000 MW are paid the price that Beech set: £27 per kW, which is €30.
        Assert.Equal(30_000_000, settled.Number("delivery_fees_eur"));
    }

    [Fact]
    public async Task The_backup_is_restored_with_its_key_and_an_unbroken_log()
    {
        var restore = await Run.Done("service", "restore", stored["service/backup.db"], "--data", stored["restored"]);

        Assert.DoesNotContain("signing key", restore.Error);
        await Run.Done("service", "audit", stored["restored"]);
    }

    [Fact]
    public async Task The_database_keeps_its_key_people_and_records_and_its_open_auction_goes_on()
    {
        await using var it = await Hosted.Empty();
        await it.Stop();
        Directory.CreateDirectory(it.Scratch["stored"]);
        File.Copy(stored["service/backup.db"], it.Scratch["stored/service.db"]);
        it.Skip(DateTimeOffset.Parse(Kept("made_at"), null).AddMinutes(1) - it.GetUtcNow());
        await it.Start("stored");
        using var monitor = Person("monitor");
        using var ash = Person("ash");

        var final = (await monitor.Api("GET", "/auctions/1")).Ok().Json;
        Assert.Equal(["final", Kept("key")], [$"{final["state"]}", $"{final["key_sha256"]}"]);
        Assert.Equal(["The help desk is open."], (await ash.Api("GET", "/auctions/1/notices")).Each("text"));
        Assert.Contains("The zone minimum needs checking.", (await monitor.Api("GET", "/auctions/1/audit")).Text);
        Assert.Equal(["Ash lead", "Ash trader"], (await ash.Api("GET", "/auctions/1/colleagues")).Each("name"));

        var receipt = (await ash.Api("PUT", "/auctions/2/offers", Hosted.AshOffers)).Ok().Json;
        Assert.Equal(2, receipt.Number("number"));
        it.Pass(TimeSpan.FromHours(1));
        Assert.Equal("confirmed", await monitor.Cleared("/auctions/2"));
        await Run.Done("service", "audit", it.Scratch["stored"]);

        ServiceClient Person(string name) => new(it.Address) { Bearer = Kept(name) };
    }

    private string Text(string name) => File.ReadAllText(stored[name]);

    private JsonNode Json(string name) =>
        JsonNode.Parse(Text(name), documentOptions: new() { CommentHandling = JsonCommentHandling.Skip })!;

    private string Kept(string name) => (string)Json("service/kept.json")[name]!;
}
