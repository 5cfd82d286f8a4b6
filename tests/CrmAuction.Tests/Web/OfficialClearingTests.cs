using System.IO.Compression;
using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web;

public class OfficialClearingTests
{
    private static readonly object Provisional = new { stage = "provisional" };

    [Fact]
    public async Task If_the_first_engine_stalls_the_other_proves_and_the_first_confirms()
    {
        await using var it = await Open([Act.Stall], []);

        Assert.Equal("confirmed", await it.Close());

        var run = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(await Download(it), "run.json")))!;
        Assert.Equal(
            "The search proved the result, and the MIP confirmed it.",
            (string?)(await View(it))["clearing_note"]
        );
        Assert.Equal("search", (string?)run["engine"]);
        Assert.Equal("mip", (string?)run["verified_by"]);
    }

    [Theory]
    [InlineData(Act.GiveUp, "not-proven")]
    [InlineData(Act.Prove, "not-confirmed")]
    internal async Task A_result_that_is_not_proven_or_not_confirmed_cannot_be_published_until_it_is_run_again(
        Act mip,
        string state
    )
    {
        await using var it = await Open([mip], [Act.GiveUp]);

        Assert.Equal(state, await it.Close());
        Assert.Equal(409, (await it.Operator.Api("POST", $"{it.Auction}/publication", Provisional)).Status);
        Assert.Equal(409, (await it.Monitor.Api("POST", $"{it.Auction}/sign-off")).Status);
        (await it.Operator.Api("POST", $"{it.Auction}/clearing", new { time_limit_seconds = 600 })).Ok();
        Assert.Equal("confirmed", await it.Operator.Cleared(it.Auction));
        Assert.Null((await View(it))["only_proof_by"]);
        await Run.Done("service", "audit", it.Scratch["data"]);
    }

    [Theory]
    [InlineData(Act.GiveUp, "the search found nothing better but did not finish its own in 300 s")]
    [InlineData(Act.Fail, "the search failed")]
    internal async Task A_monitor_can_accept_a_single_proof_with_a_reason_and_everyone_is_told(Act search, string why)
    {
        await using var it = await Open([], [search], kind: "real");
        Assert.Equal("not-confirmed", await it.Close());
        Assert.Equal(
            $"There is only one proof. The MIP proved the result; {why}.",
            (string?)(await View(it))["clearing_note"]
        );
        var folder = await Download(it);
        await Run.Done("verify", folder, Path.Combine(folder, "results.json"));

        Assert.Equal(403, (await Accept(it.Operator, it, "Mine")).Status);
        Assert.Equal(422, (await Accept(it.Monitor, it, " ")).Status);
        (await Accept(it.Monitor, it, "Verified <b>offline</b>")).Ok();
        (await it.Operator.Api("POST", $"{it.Auction}/publication", Provisional)).Ok();
        (await it.Monitor.Api("POST", $"{it.Auction}/sign-off")).Ok();

        var log = (await it.Monitor.Api("GET", $"{it.Auction}/audit")).Json.AsArray();
        var entry = Assert.Single(log, entry => (string?)entry!["action"] == "single-proof-accepted");
        Assert.Equal("Verified <b>offline</b>", (string?)entry!["detail"]);
        Assert.Equal("accepted", (string?)(await View(it))["clearing"]);
        Assert.Equal("mip", (string?)(await it.Ash.Api("GET", it.Auction)).Json["only_proof_by"]);
        using var stranger = new ServiceClient(it.Address);
        var publicResults = await stranger.Api("GET", it.Auction.Replace("auctions", "results"));
        Assert.Equal("mip", (string?)publicResults.Json["only_proof_by"]);
        Assert.Equal("mip", (string?)(await it.Ash.Api("GET", $"{it.Auction}/awards")).Json["only_proof_by"]);
        Assert.Contains("on one proof", (await stranger.Send("GET", it.Auction.Replace("auctions", "results"))).Text);
        await it.Monitor.SignInToPages();
        Assert.Contains("Verified &lt;b&gt;offline", (await it.Monitor.Send("GET", it.Auction)).Text);
    }

    [Fact]
    public async Task A_result_that_the_other_engine_contradicts_cannot_be_accepted_or_read()
    {
        await using var it = await Open([Act.Err], []);

        Assert.Equal("not-confirmed", await it.Close());

        Assert.Contains("the search contradicts it", (string?)(await View(it))["clearing_note"]);
        Assert.Equal(409, (await Accept(it.Monitor, it, "In a hurry")).Status);
        Assert.Equal(409, (await it.Monitor.Api("GET", $"{it.Auction}/results")).Status);
    }

    [Fact]
    public async Task Clearing_again_does_not_turn_a_contradicted_result_into_a_single_proof()
    {
        await using var it = await Open([Act.Err, Act.Err], [Act.Prove, Act.Fail]);
        await it.Close();

        (await it.Operator.Api("POST", $"{it.Auction}/clearing", new { time_limit_seconds = 600 })).Ok();

        Assert.Equal("not-confirmed", await it.Operator.Cleared(it.Auction));
        Assert.Contains("disagreed in an earlier run", (string?)(await View(it))["clearing_note"]);
        Assert.Equal(409, (await Accept(it.Monitor, it, "In a hurry")).Status);
    }

    [Fact]
    public async Task A_running_clearing_shows_its_progress_and_holds_up_neither_the_offers_nor_another_auction()
    {
        await using var it = await Open([Act.Stall], [Act.Stall]);
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();

        var progress = await CloseAndWatch(it, "proving", engines: 2);
        var other = await it.Operator.OpenAuction("mock", Hosted.Parameters, Hosted.Units, it.GetUtcNow().AddHours(1));
        it.Skip(TimeSpan.FromHours(1));

        Assert.Equal("""{"engine":"mip","stage":"welfare","gap_eur":12.34}""", progress["engines"]![0]!.ToJsonString());
        Assert.Null((await it.Ash.Api("GET", it.Auction)).Json["clearing_progress"]);
        Assert.Equal("confirmed", await it.Operator.Cleared(other));
        var folder = await Download(it);
        Assert.Contains("68.42", await File.ReadAllTextAsync(Path.Combine(folder, "offers.csv")));
        Assert.False(File.Exists(Path.Combine(folder, "results.json")));
        await Run.Done("clear", folder);
        await it.Operator.SignInToPages();
        Assert.Contains(
            "search: proving welfare; gap €12.34",
            System.Net.WebUtility.HtmlDecode((await it.Operator.Send("GET", it.Auction)).Text)
        );
        Assert.Equal("running", (string?)(await View(it))["clearing"]);
    }

    [Theory]
    [InlineData(Act.Stall, "proving", 2, "not-proven", null)]
    [InlineData(Act.Prove, "confirming", 1, "not-confirmed", "mip")]
    internal async Task The_operator_can_stop_a_clearing_and_a_finished_proof_is_kept(
        Act mip,
        string phase,
        int engines,
        string state,
        string? onlyProofBy
    )
    {
        await using var it = await Open([mip], [Act.Stall]);
        await CloseAndWatch(it, phase, engines);

        Assert.Equal(403, (await it.Monitor.Api("DELETE", $"{it.Auction}/clearing")).Status);
        (await it.Operator.Api("DELETE", $"{it.Auction}/clearing")).Ok();

        Assert.Equal(state, await it.Operator.Cleared(it.Auction));
        var view = await View(it);
        Assert.Contains("before the operator stopped it", (string?)view["clearing_note"]);
        Assert.Equal(onlyProofBy, (string?)view["only_proof_by"]);
        Assert.Equal(409, (await it.Operator.Api("DELETE", $"{it.Auction}/clearing")).Status);
    }

    [Fact]
    public async Task A_clearing_that_the_service_shut_down_on_is_run_again_at_the_next_start()
    {
        await using var it = await Open([Act.Prove], [Act.Stall]);
        await CloseAndWatch(it, "confirming", engines: 1);

        await it.Stop();
        await it.Start("data");

        Assert.Equal("confirmed", await it.Operator.Cleared(it.Auction));
    }

    private static Task<Hosted> Open(Act[] mip, Act[] search, string kind = "mock") =>
        Hosted.Open(kind, adjust: options =>
            options with
            {
                Clearer = new ScriptedEngine("mip", mip),
                Verifier = new ScriptedEngine("search", search),
            }
        );

    private static async Task<JsonNode> View(Hosted it) => (await it.Monitor.Api("GET", it.Auction)).Ok().Json;

    private static Task<Answer> Accept(ServiceClient person, Hosted it, string reason) =>
        person.Api("POST", $"{it.Auction}/acceptance", new { reason });

    private static async Task<JsonNode> CloseAndWatch(Hosted it, string phase, int engines)
    {
        it.Skip(TimeSpan.FromHours(1));
        for (var tries = 0; tries < 2_400; tries++)
        {
            var progress = (await View(it))["clearing_progress"];
            if ((string?)progress?["phase"] == phase && progress?["engines"]?.AsArray().Count == engines)
            {
                return progress;
            }

            await Task.Delay(50);
        }

        throw new TimeoutException($"The clearing never came to {phase}.");
    }

    private static async Task<string> Download(Hosted it)
    {
        var answer = (await it.Monitor.Api("GET", $"{it.Auction}/bundle")).Ok();
        await ZipFile.ExtractToDirectoryAsync(await answer.Raw.Content.ReadAsStreamAsync(), it.Scratch["bundle"]);
        return it.Scratch["bundle"];
    }
}
