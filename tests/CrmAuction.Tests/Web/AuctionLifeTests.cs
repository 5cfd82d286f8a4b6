using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web;

public class AuctionLifeTests
{
    [Fact]
    public async Task A_real_auction_runs_from_offers_to_final_results_that_verify_offline()
    {
        await using var it = await Hosted.Open("real");
        var seedHash = (string?)(await it.Ash.Api("GET", it.Auction)).Json["lot_seed_sha256"];
        Assert.Equal(409, (await it.Operator.Api("PUT", $"{it.Auction}/register", Hosted.Units)).Status);
        Assert.Equal(
            409,
            (await it.Operator.Api("PUT", $"{it.Auction}/times", new { closes_at = (string?)null })).Status
        );
        var beechUnit = (await it.Beech.Api("GET", $"{it.Auction}/offers")).Json["units"]![0]!;
        Assert.Equal(36m, (decimal)beechUnit["default_offer"]!["price_per_kw"]!);
        var replacedStep = new
        {
            unit = "A1",
            mw = 1000,
            price_per_kw = 1,
            flexible = true,
        };
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", new[] { replacedStep })).Ok();
        var receipt = (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok().Json;

        Assert.Equal("confirmed", await it.Close());
        Assert.Equal(409, (await it.Beech.Api("PUT", $"{it.Auction}/offers", Hosted.BeechOffers)).Status);
        Assert.Equal(409, (await it.Ash.Api("GET", $"{it.Auction}/awards")).Status);
        (await Publish("provisional")).Ok();
        Assert.Contains("must sign off", (await Publish("final")).Text);
        (await it.Monitor.Api("POST", $"{it.Auction}/sign-off")).Ok();
        (await Publish("final")).Ok();

        var awards = (await it.Ash.Api("GET", $"{it.Auction}/awards")).Ok().Json;
        Assert.Equal(40_000m, (decimal)awards["clearing_price_eur_per_mw"]!);
        Assert.Equal("in-merit", (string?)awards["own_awards"]![0]!["reason"]);
        Assert.Equal(
            seedHash,
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes((string)awards["lot_seed"]!)))
        );

        ZipFile.ExtractToDirectory(
            await (await it.Monitor.Api("GET", $"{it.Auction}/bundle")).Raw.Content.ReadAsStreamAsync(),
            it.Scratch["bundle"]
        );
        await Run.Done("verify", it.Scratch["bundle"], it.Scratch["bundle/results.json"]);
        await Run.Done("service", "audit", it.Scratch["bundle/audit.jsonl"]);
        var log = await File.ReadAllTextAsync(it.Scratch["bundle/audit.jsonl"]);
        Assert.Contains((string)receipt["hash"]!, log);
        it.Scratch.With("altered.jsonl", log.Replace("signed-off", "signed-on"));
        Assert.Equal(4, (await Run.Of("service", "audit", it.Scratch["altered.jsonl"])).Exit);

        Task<Answer> Publish(string stage) => it.Operator.Api("POST", $"{it.Auction}/publication", new { stage });
    }

    [Fact]
    public async Task Mock_results_are_never_public_and_no_one_sees_another_auction()
    {
        await using var it = await Hosted.Open();
        var other = await it.Operator.OpenAuction("mock", Hosted.Parameters, Hosted.Units, it.GetUtcNow().AddDays(1));
        await it.Close();
        (await it.Operator.Api("POST", $"{it.Auction}/publication", new { stage = "provisional" })).Ok();

        using var stranger = new ServiceClient(it.Address);
        Assert.Equal(404, (await stranger.Send("GET", "/results/1")).Status);
        Assert.Equal(404, (await stranger.Api("GET", "/results/1")).Status);
        Assert.Equal("[]", (await stranger.Api("GET", "/results")).Text);
        Assert.Equal(404, (await it.Ash.Api("PUT", $"{other}/offers", Hosted.AshOffers)).Status);
        Assert.Equal(404, (await it.Monitor.Api("GET", $"{other}/audit")).Status);
    }

    [Fact]
    public async Task Faults_in_the_files_are_shown_by_line_and_keep_the_auction_shut()
    {
        await using var it = await Hosted.Open();
        var created = await it.Operator.Api("POST", "/auctions", new { name = "Next", kind = "real" });
        var draft = $"/auctions/{created.Json["id"]}";
        await it.Operator.Api("PUT", $"{draft}/parameters", Hosted.Parameters);

        var fault = (
            await it.Operator.Api("PUT", $"{draft}/register", Hosted.Units.Replace("B2,Beech,North", "B2,Beech,Nroth"))
        ).Json["faults"]![0]!;

        Assert.Equal("units.csv", (string?)fault["file"]);
        Assert.Equal(5, (int)fault["line"]!);
        Assert.Equal(
            409,
            (await it.Operator.Api("PUT", $"{draft}/times", new { closes_at = it.GetUtcNow().AddDays(1) })).Status
        );
        Assert.Contains(
            "with its offset",
            (await it.Operator.Api("PUT", $"{draft}/times", new { closes_at = "2040-01-01T12:00:00" })).Text
        );
    }

    [Fact]
    public async Task Practice_is_the_same_whatever_rivals_offered_and_whatever_their_uspc()
    {
        List<string> seen = [];
        foreach (
            var (uspc, offers) in new[] { ("77.31", Hosted.AshOffers), ("99", $"{Scratch.OffersHeader}\nA2,300,98,no") }
        )
        {
            await using var it = await Hosted.Open(units: Hosted.Units.Replace("77.31", uspc));
            (await it.Ash.Api("PUT", $"{it.Auction}/offers", offers)).Ok();
            (await it.Beech.Api("PUT", $"{it.Auction}/practice/offers", Hosted.BeechOffers)).Ok();
            seen.Add(
                (await it.Beech.Api("POST", $"{it.Auction}/practice/what-if", new { })).Ok().Text
                    + (await it.Beech.Api("GET", $"{it.Auction}/practice/explanation?unit=B1")).Ok().Text
            );
            Assert.Empty((await it.Beech.Api("GET", $"{it.Auction}/offers")).Json["receipts"]!.AsArray());
        }

        Assert.Equal(seen[0], seen[1]);
        Assert.Contains("\"offer_price_per_mw\": 27000.00", seen[0]);
    }

    [Fact]
    public async Task A_what_if_changes_its_own_answer_and_not_the_official_one()
    {
        await using var it = await Hosted.Open();
        await it.Close();
        var official = (await it.Monitor.Api("GET", $"{it.Auction}/results")).Text;

        var varied = (
            await it.Monitor.Api("POST", $"{it.Auction}/what-if", new { set = new { net_cone_per_kw = 60 } })
        ).Ok();

        Assert.Equal(30_000m, (decimal)varied.Json["clearing_price_eur_per_mw"]!);
        Assert.Equal(official, (await it.Monitor.Api("GET", $"{it.Auction}/results")).Text);
    }
}
