using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web;

public class ColleagueTests
{
    private const string CheaperA2 = $"{Scratch.OffersHeader}\nA1,1000,13.57,no\nA2,300,50,yes\n";

    [Fact]
    public async Task Colleagues_see_the_offers_and_who_sent_each_version_and_a_reader_cannot_submit()
    {
        await using var it = await Hosted.Safeguarded();
        using var trader = await it.Ash.Admit(it.Auction, "Ash trader", "trader");
        using var reader = await it.Ash.Admit(it.Auction, "Ash reader", "reader");
        var first = (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok().Json["hash"];
        (await trader.Api("PUT", $"{it.Auction}/offers", CheaperA2)).Ok();

        var position = (await reader.Api("GET", $"{it.Auction}/offers")).Ok().Json;
        var earlier = (await reader.Api("GET", $"{it.Auction}/offers/versions/{first}")).Ok().Json;

        Assert.Equal(["Ash trader", "Ash lead"], position["receipts"]!.AsArray().Select(one => $"{one!["sent_by"]}"));
        Assert.Equal(50, (decimal)position["offers"]![1]!["price_per_kw"]!);
        Assert.Equal(68.42m, (decimal)earlier[1]!["price_per_kw"]!);
        Assert.Equal(403, (await reader.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Status);
        Assert.Equal(404, (await it.Beech.Api("GET", $"{it.Auction}/offers/versions/{first}")).Status);
    }

    [Fact]
    public async Task Only_the_lead_admits_and_removes_and_only_in_its_own_firm()
    {
        await using var it = await Hosted.Safeguarded();
        using var trader = await it.Ash.Admit(it.Auction, "Ash trader", "trader");
        var colleagues = $"{it.Auction}/colleagues";
        var traderId = await trader.Id();

        Assert.Equal(403, (await trader.Api("POST", colleagues, new { name = "X", rights = "lead" })).Status);
        Assert.Equal(403, (await trader.Api("DELETE", $"{colleagues}/{await it.Ash.Id()}")).Status);
        Assert.Equal(403, (await it.Ash.Api("DELETE", $"{colleagues}/{await it.Ash.Id()}")).Status);
        Assert.Equal(404, (await it.Beech.Api("DELETE", $"{colleagues}/{traderId}")).Status);
        Assert.Equal(["Ash lead", "Ash trader"], (await trader.Api("GET", colleagues)).Each("name"));

        (await it.Ash.Api("DELETE", $"{colleagues}/{traderId}")).Ok();
        Assert.Equal(401, (await trader.Api("GET", $"{it.Auction}/offers")).Status);
    }

    [Fact]
    public async Task The_operator_gets_no_link_for_a_firms_colleague_or_for_anyone_who_has_signed_in()
    {
        await using var it = await Hosted.Safeguarded();
        var admitted = (
            await it.Ash.Api("POST", $"{it.Auction}/colleagues", new { name = "X", rights = "trader" })
        ).Json;
        var colleague = admitted["user"]!["id"];

        Assert.Equal(409, (await it.Operator.Api("POST", $"{it.Auction}/invitations/{colleague}/link")).Status);
        Assert.Equal(409, (await it.Operator.Api("POST", $"{it.Auction}/invitations/{await it.Ash.Id()}/link")).Status);
        Assert.DoesNotContain(
            "sign-in",
            (await it.Operator.Api("POST", $"{it.Auction}/invitations/all?replace=true")).Text
        );

        var renewed = (await it.Ash.Api("POST", $"{it.Auction}/colleagues/{colleague}/link")).Ok().Json;
        Assert.Equal(401, (await it.Ash.Api("POST", "/sign-in", new { link = admitted["link"] })).Status);
        Assert.Equal(200, (await it.Ash.Api("POST", "/sign-in", new { link = renewed["link"] })).Status);
    }

    [Fact]
    public async Task A_submission_from_an_old_view_gets_412_with_who_changed_what()
    {
        await using var it = await Hosted.Safeguarded();
        using var trader = await it.Ash.Admit(it.Auction, "Ash trader", "trader");
        var seen = (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok().Json["hash"];
        var standing = (await trader.Api("PUT", $"{it.Auction}/offers", CheaperA2)).Ok().Json["hash"];

        it.Ash.Headers["If-Match"] = $"\"{seen}\"";
        var stale = await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers);

        Assert.Equal(412, stale.Status);
        Assert.Contains("Ash trader submitted", (string?)stale.Json["detail"]);
        Assert.Equal(
            "A2: was 300 MW at €68.42/kW, flexible. Now 300 MW at €50.00/kW, flexible.",
            (string?)Assert.Single(stale.Json["changes"]!.AsArray())
        );
        var tag = (await it.Ash.Api("GET", $"{it.Auction}/offers")).Raw.Headers.ETag!.Tag;
        Assert.Equal($"\"{standing}\"", tag);
        it.Ash.Headers["If-Match"] = tag;
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
    }

    [Theory]
    [InlineData("If-Match", "*", 412, 200)]
    [InlineData("If-None-Match", "*", 200, 412)]
    [InlineData("If-Match", "\"unknown\"", 412, 412)]
    [InlineData("If-Match", "unquoted", 400, 400)]
    [InlineData("If-None-Match", "\"hash\"", 400, 400)]
    public async Task A_precondition_is_obeyed_or_refused_and_never_ignored(
        string header,
        string value,
        int first,
        int later
    )
    {
        await using var it = await Hosted.Open();
        (await it.Beech.Api("PUT", $"{it.Auction}/offers", Hosted.BeechOffers)).Ok();
        it.Ash.Headers[header] = value;
        it.Beech.Headers[header] = value;

        Assert.Equal(first, (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Status);
        Assert.Equal(later, (await it.Beech.Api("PUT", $"{it.Auction}/offers", Hosted.BeechOffers)).Status);
    }

    [Fact]
    public async Task Of_submissions_that_race_from_one_view_exactly_one_is_taken()
    {
        await using var it = await Hosted.Safeguarded();
        var seen = (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok().Json["hash"];
        it.Ash.Headers["If-Match"] = $"\"{seen}\"";

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 20).Select(_ => it.Ash.Api("PUT", $"{it.Auction}/offers", CheaperA2))
        );

        Assert.Single(answers, answer => answer.Status == 200);
        Assert.Equal(19, answers.Count(answer => answer.Status == 412));
    }

    [Fact]
    public async Task Without_safeguards_a_refusal_for_an_old_view_tells_nothing_of_sealed_offers()
    {
        await using var it = await Hosted.Open();
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        using var impostor = await it.Operator.Invite(it.Auction, "Ash");

        var check = await impostor.Api("POST", $"{it.Auction}/offers/check", CheaperA2);
        impostor.Headers["If-None-Match"] = "*";
        var stale = await impostor.Api("PUT", $"{it.Auction}/offers", CheaperA2);

        Assert.Null(check.Ok().Json["changes"]);
        Assert.Empty(stale.Json["changes"]!.AsArray());
        Assert.Equal(
            409,
            (await it.Ash.Api("POST", $"{it.Auction}/colleagues", new { name = "X", rights = "trader" })).Status
        );
    }
}
