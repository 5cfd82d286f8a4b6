using System.Net;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web;

public class SessionTests
{
    [Fact]
    public async Task Two_services_on_one_host_keep_their_own_sessions_and_forms()
    {
        await using var one = await Hosted.Empty();
        await using var other = await Hosted.Empty();
        var jar = new CookieContainer();
        using var atOne = await SignedIn(one, jar);
        using var atOther = await SignedIn(other, jar);

        (await atOther.Form("/account", "/account", ("action", "leave"))).Ok();

        Assert.Equal(401, (await atOther.Send("GET", "/account")).Status);
        Assert.Equal(302, (await atOne.Form("/auctions", "/", ("name", "A"), ("kind", "mock"))).Status);
        Assert.Equal(4, jar.Count);
    }

    [Fact]
    public async Task A_session_outlasts_a_restore_into_another_folder()
    {
        await using var it = await Hosted.Open();
        await it.Ash.SignInToPages();
        await Run.Done("service", "backup", it.Scratch["copy.db"], "--data", it.Scratch["data"]);
        await it.Stop();

        await Run.Done("service", "restore", it.Scratch["copy.db"], "--data", it.Scratch["restored"]);
        await it.Start("restored");

        Assert.Equal(200, (await it.Ash.Send("GET", $"{it.Auction}/offers")).Status);
    }

    [Fact]
    public async Task A_link_warns_if_its_person_is_signed_in_elsewhere()
    {
        await using var it = await Hosted.Safeguarded();
        var fresh = (await it.Ash.Api("POST", $"{it.Auction}/colleagues", new { name = "X", rights = "trader" })).Json[
            "token"
        ];
        var further = (await it.Ash.Api("POST", "/me/links")).Json["token"];

        Assert.DoesNotContain("signed in elsewhere", (await it.Beech.Send("GET", $"/sign-in/{fresh}")).Ok().Text);
        Assert.Contains("signed in elsewhere", (await it.Beech.Send("GET", $"/sign-in/{further}")).Ok().Text);
    }

    private static async Task<ServiceClient> SignedIn(Hosted service, CookieContainer jar)
    {
        var client = new ServiceClient(service.Address, jar);
        var link = $"/sign-in/{service.OperatorLink()}";
        (await client.Form(link, from: link)).Ok();
        return client;
    }
}
