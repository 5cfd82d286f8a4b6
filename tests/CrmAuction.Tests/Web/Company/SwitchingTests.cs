using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Tests.Support;
using CrmAuction.Web;
using CrmAuction.Web.People;
using Microsoft.Extensions.DependencyInjection;

namespace CrmAuction.Tests.Web.Company;

public class SwitchingTests
{
    private const string Client = "ClientId=a ClientSecret=hidden";

    [Theory]
    [InlineData("Authority=https://localhost ClientId=a", "ClientSecret: this is not set")]
    [InlineData(Client, "Authority: this is not set")]
    [InlineData(
        $"{Client} Authority=http://login.invalid",
        "Authority: this must be an address that starts with https"
    )]
    [InlineData($"{Client} Authority=login", "Authority: this must be an address that starts with https")]
    [InlineData($"{Client} Authority=https://localhost/.well-known/openid-configuration", "issuer's address alone")]
    [InlineData($"{Client} Authority=https://localhost SessionHours=0", "from 1 to 720")]
    [InlineData($"{Client} Authority=https://localhost ApiTokenDays=week", "from 1 to 30")]
    [InlineData($"{Client} Authority=https://localhost TrustEmail=yes", "true or false")]
    [InlineData("ClientSecrets=hidden", "Did you mean ClientSecret?")]
    public async Task Wrong_settings_stop_the_start(string settings, string expected)
    {
        await using var it = new Hosted();
        var pairs = settings.Split(' ').Select(setting => setting.Split('=')).ToList();

        var refusal = await Assert.ThrowsAsync<InvalidInputException>(() =>
            it.Start("data", addRoutes: app => pairs.ForEach(pair => app.Configuration[$"Oidc:{pair[0]}"] = pair[1]))
        );

        Assert.StartsWith("CRM_AUCTION_Oidc__", refusal.Message);
        Assert.Contains(expected, refusal.Message);
        Assert.DoesNotContain("hidden", refusal.Message);
    }

    [Fact]
    public async Task Without_it_an_email_is_refused_rather_than_ignored()
    {
        await using var it = await Hosted.Draft();

        var answer = await it.Operator.Api("POST", "/operators", new { name = "A", email = "a@example.com" });

        Assert.Equal(422, answer.Status);
        await it.Operator.SignInToPages();
        Assert.DoesNotContain("name=\"email\"", (await it.Operator.Send("GET", "/operators")).Ok().Text);
    }

    [Fact]
    public async Task Earlier_sessions_and_tokens_serve_only_to_connect_an_account()
    {
        var hosted = await Hosted.Safeguarded();
        await hosted.Monitor.SignInToPages();
        await using var it = await CompanyService.Around(hosted);

        Assert.Equal(401, (await hosted.Monitor.Send("GET", hosted.Auction)).Status);
        Assert.Equal(401, (await hosted.Ash.Api("GET", hosted.Auction)).Status);
        Assert.Equal(401, (await hosted.Ash.Api("POST", "/me/tokens")).Status);
        Assert.Contains("Connect my company account", (await hosted.Monitor.Send("GET", "/")).Text);

        (await it.SignIn("monitor", hosted.Monitor, action: "connect")).Ok();
        var link = (string)(await hosted.Ash.Api("POST", "/me/links")).Ok().Json["token"]!;
        using var ash = await it.Join(link, "ash");

        Assert.Equal(200, (await ash.Api("PUT", $"{hosted.Auction}/offers", Hosted.AshOffers)).Status);
        Assert.Equal(401, (await hosted.Ash.Api("POST", "/me/links")).Status);
        var people = (await hosted.Monitor.Send("GET", $"{hosted.Auction}/people")).Ok().Text;
        Assert.Contains("browser that they used: Beech lead (Beech).", people);
    }

    [Fact]
    public async Task Switched_off_links_work_again_but_what_they_gave_ends_when_it_is_back_on()
    {
        await using var it = await CompanyService.Draft();
        using var ash = await it.Join(await it.Invite("Ash"), "ash");

        await it.SwitchOff();
        var link = (string)(await ash.Api("POST", "/me/links")).Ok().Json["token"]!;
        using var byLink = await ServiceClient.SignIn(it.Hosted.Address, link);
        Assert.Equal(200, (await byLink.Api("GET", it.Auction)).Status);

        await it.SwitchOn();
        Assert.Equal(401, (await byLink.Api("GET", it.Auction)).Status);
        Assert.Equal(401, (await byLink.Api("POST", "/me/links")).Status);
        Assert.Equal(302, (await it.SignIn("ash")).Status);
    }

    [Fact]
    public async Task A_leaver_loses_the_session_and_cannot_prolong_a_token()
    {
        await using var it = await CompanyService.Draft(("SessionHours", "2"), ("ApiTokenDays", "1"));
        using var ash = await it.Join(await it.Invite("Ash"), "ash");
        it.Provider.Disabled.Add("ash");

        it.Hosted.Skip(TimeSpan.FromHours(2));
        Assert.Equal(401, (await ash.Send("GET", "/account")).Status);
        Assert.Contains("Your company did not sign you in", (await it.SignIn("ash", ash)).Text);
        ash.Headers["Authorization"] = $"Bearer {(await ash.Api("POST", "/me/tokens")).Ok().Json["token"]}";
        Assert.Equal(200, (await ash.Api("GET", "/me")).Status);

        it.Hosted.Skip(TimeSpan.FromHours(22));
        Assert.Equal(401, (await ash.Api("GET", "/me")).Status);
    }

    [Fact]
    public async Task Nobody_bound_counts_as_locked_out_and_a_session_warns_only_when_a_new_one_would_help()
    {
        await using var it = await CompanyService.Draft();
        using var ash = await it.Join(await it.Invite("Ash"), "ash");
        (await it.UseLink(await it.Invite(null), "monitor")).Ok();
        (
            await it.Operator.Api("PUT", $"{it.Auction}/times", new { closes_at = it.Hosted.GetUtcNow().AddHours(20) })
        ).Ok();

        Assert.DoesNotContain("before gate closure", (await ash.Send("GET", $"{it.Auction}/people")).Ok().Text);
        it.Hosted.Skip(TimeSpan.FromHours(9));
        Assert.Contains("This session ends", (await ash.Send("GET", $"{it.Auction}/status")).Ok().Text);
        (await it.SignIn("ash", ash)).Ok();
        Assert.DoesNotContain("before gate closure", (await ash.Send("GET", it.Auction)).Ok().Text);

        it.Hosted.Skip(TimeSpan.FromDays(40));
        Assert.Null(it.Hosted.App.Services.GetRequiredService<Operators>().PrintLink(anyway: false));
    }

    [Fact]
    public async Task The_demo_opens_and_each_of_its_links_takes_an_account_of_its_own()
    {
        await using var it = await CompanyService.Draft();
        var example = new AuctionFiles(Read("auction.json"), Read("units.csv"), Read("offers.csv"));

        var links = ActivatorUtilities.CreateInstance<Demo>(it.Hosted.App.Services).Add(example);

        Assert.Equal(3, links.Count);
        foreach (var (number, link) in links.Index())
        {
            using var player = await it.Join(link.Token, $"player{number}");
            Assert.Equal(["open"], (await player.Api("GET", "/auctions")).Each("state"));
        }

        static InputFile Read(string name) => new(name, File.ReadAllBytes(Path.Combine(Repository.Example, name)));
    }
}
