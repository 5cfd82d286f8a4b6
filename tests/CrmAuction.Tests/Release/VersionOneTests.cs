using System.IO.Compression;
using System.Text.Json.Nodes;
using CrmAuction.Tests.Calculations;
using CrmAuction.Tests.Support;
using CrmAuction.Tests.Web;

namespace CrmAuction.Tests.Release;

/// <summary>What users stored with the first release must open in every later one.</summary>
public class VersionOneTests
{
    private static readonly string Folder = Stored("auction");
    private static readonly string Results = Stored("results.json");

    [Fact]
    public async Task The_auction_clears_as_it_did_and_its_results_verify_and_settle()
    {
        Assert.Equal(
            [43_900, 7769.3m, 346_451_251.58m],
            (await Figures.Of("clear", Folder)).Numbers("clearing_price_eur_per_mw", "cleared_mw", "annual_cost_eur")
        );
        await Run.Done("verify", Folder, Results);
        Assert.Equal(
            471_897_287.58m,
            (await Figures.Of("settle options", "--results", Results)).Number("delivery_fees_eur")
        );
    }

    [Fact]
    public async Task The_inputs_of_calculations_and_studies_still_open()
    {
        using var scratch = new Scratch();

        var netCone = await Figures.Of("parameters net-cone", Stored("inputs/net-cone.json"));
        var qualify = await Figures.Of("parameters qualify", Stored("inputs/qualify.json"));
        var contracts = await Figures.Of("legacy directed-contracts", Stored("inputs/directed-contracts.json"));

        Assert.Equal(78.82m, netCone.Number("net_cone_per_kw"));
        Assert.Equal(204, qualify.Number("new_mw"));
        Assert.Equal(1_955_826, contracts.Number("volume_mwh"));
        await Run.Done("sweep", Folder, "--study", Stored("inputs/demand-curves.json"), "--out", scratch["out"]);
    }

    [Fact]
    public async Task Shards_merge_to_the_same_rows_and_say_nothing_of_what_they_did_not_record()
    {
        using var scratch = new Scratch();
        var shards = Repository.PathTo("fixtures/version-1-shards");

        var run = await Run.Done("merge", shards, "--out", scratch.Folder, "--json");

        Assert.Equal(
            await File.ReadAllTextAsync(Path.Join(shards, "scenarios.csv")),
            await File.ReadAllTextAsync(scratch["scenarios.csv"])
        );
        var chances = run.Json["chances"]!
            .AsArray()
            .ToDictionary(row => $"{row!["event"]}", row => (decimal?)row!["chance"]);
        Assert.Equal(0.2m, chances["at_apc"]);
        Assert.Null(chances["shortage"]);
    }

    [Fact]
    public async Task The_service_keeps_its_final_auction_and_clears_the_one_left_open()
    {
        await using var it = await Hosted.Empty();
        await it.Stop();
        File.Copy(Stored("service.db"), it.Scratch["stored.db"]);
        var restore = await Run.Done("service", "restore", it.Scratch["stored.db"], "--data", it.Scratch["restored"]);
        Assert.Contains("before the service had a signing key", restore.Error);
        it.Skip(TimeSpan.FromDays(365));
        await it.Start("restored");
        using var operating = await ServiceClient.SignIn(it.Address, it.OperatorLink());
        using var monitor = await operating.Invite("/auctions/1", null);

        var bundle = (await monitor.Api("GET", "/auctions/1/bundle")).Ok();
        ZipFile.ExtractToDirectory(await bundle.Raw.Content.ReadAsStreamAsync(), it.Scratch["bundle"]);

        await Run.Done("verify", it.Scratch["bundle"], it.Scratch["bundle/results.json"]);
        Assert.Contains(
            "68.42",
            await File.ReadAllTextAsync(it.Scratch["bundle/offers.csv"]),
            StringComparison.Ordinal
        );
        Assert.Equal("final", (string?)(await monitor.Api("GET", "/auctions/1")).Json["state"]);
        Assert.Equal("confirmed", await operating.Cleared("/auctions/2"));
        await Run.Done("service", "audit", it.Scratch["restored"]);
    }

    [Fact]
    public async Task Stored_auctions_lack_safeguards_and_keep_their_people_and_receipts()
    {
        await using var it = await Hosted.Empty();
        await it.Stop();
        Directory.CreateDirectory(it.Scratch["stored"]);
        File.Copy(Stored("service.db"), it.Scratch["stored/service.db"]);
        await it.Start("stored");
        using var operating = await ServiceClient.SignIn(it.Address, it.OperatorLink());

        var people = await operating.Api("GET", "/auctions/1/invitations");
        using var trader = await operating.Invite("/auctions/1", "Ash");
        var receipts = (await trader.Api("GET", "/auctions/1/offers")).Ok().Json["receipts"]!;

        Assert.Equal(["false", "false"], (await operating.Api("GET", "/auctions")).Each("safeguards"));
        Assert.Equal([null, "trader", "trader"], people.Each("rights"));
        Assert.Equal(people.Each("name")[1], (string?)receipts[0]!["sent_by"]);
        Assert.Equal(["Operator"], (await operating.Api("GET", "/operators")).Each("name"));
    }

    [Fact]
    public async Task A_stored_register_that_would_now_be_refused_is_read_as_it_was()
    {
        // It has two owners that look alike, a unit called Total whose size is the others' sum, and "Term (yrs)".
        var backup = Repository.PathTo("fixtures/version-1-doubtful-register.db");
        await using var it = await Hosted.Empty();
        await it.Stop();
        File.Copy(backup, it.Scratch["stored.db"]);
        await Run.Done("service", "restore", it.Scratch["stored.db"], "--data", it.Scratch["restored"]);
        it.Skip(TimeSpan.FromDays(365));
        await it.Start("restored");
        using var operating = await ServiceClient.SignIn(it.Address, it.OperatorLink());
        using var monitor = await operating.Invite("/auctions/1", null);

        Assert.Equal("confirmed", await operating.Cleared("/auctions/1"));
        var bundle = (await monitor.Api("GET", "/auctions/1/bundle")).Ok();
        ZipFile.ExtractToDirectory(await bundle.Raw.Content.ReadAsStreamAsync(), it.Scratch["bundle"]);

        var results = JsonNode.Parse(await File.ReadAllTextAsync(it.Scratch["bundle/results.json"]))!;
        Assert.Equal([20_000, 1100], results.Numbers("clearing_price_eur_per_mw", "cleared_mw"));
        Assert.Equal(4, (await File.ReadAllLinesAsync(it.Scratch["bundle/units.csv"])).Length);
        await Run.Done("verify", it.Scratch["bundle"], it.Scratch["bundle/results.json"]);
    }

    private static string Stored(string name) => Repository.PathTo($"fixtures/version-1/{name}");
}
