namespace CrmAuction.Tests.Web;

/// <summary>With safeguards, the operator cannot add people on its own word.</summary>
public class ApprovalTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_further_invitation_gives_no_access_until_the_firm_or_a_monitor_approves(bool byFirm)
    {
        await using var it = await Hosted.Safeguarded();
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        using var second = await it.Operator.Invite(it.Auction, "Ash", "Second");

        Assert.Equal(403, (await second.Api("GET", $"{it.Auction}/offers")).Status);
        Assert.Equal(403, (await second.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Status);
        Assert.Equal(403, (await second.Api("POST", $"{it.Auction}/proposals/1/approval")).Status);
        Assert.Equal(403, (await it.Operator.Decide(it.Auction, "approval")).Status);
        Assert.Equal(404, (await it.Beech.Api("POST", $"{it.Auction}/proposals/1/approval")).Status);
        Assert.Equal(
            ["admit Second for Ash, as trader"],
            (await it.Ash.Api("GET", $"{it.Auction}/proposals")).Each("what")
        );

        (await (byFirm ? it.Ash : it.Monitor).Decide(it.Auction, "approval")).Ok();
        Assert.Contains("68.42", (await second.Api("GET", $"{it.Auction}/offers")).Text);
    }

    [Fact]
    public async Task A_refused_invitation_is_revoked_and_cannot_be_approved_later()
    {
        await using var it = await Hosted.Safeguarded();
        using var second = await it.Operator.Invite(it.Auction, "Ash");

        (await it.Ash.Decide(it.Auction, "refusal")).Ok();

        Assert.Equal(409, (await it.Monitor.Decide(it.Auction, "approval")).Status);
        Assert.Equal(401, (await second.Api("GET", "/me")).Status);
    }

    [Fact]
    public async Task Revoking_a_firms_people_does_not_make_the_operator_its_first()
    {
        await using var it = await Hosted.Safeguarded();
        (await it.Operator.Api("DELETE", $"{it.Auction}/invitations/{await it.Ash.Id()}")).Ok();

        using var single = await it.Operator.Invite(it.Auction, "Ash");
        (await it.Operator.Api("DELETE", $"{it.Auction}/invitations/{await it.Beech.Id()}")).Ok();
        var links = (await it.Operator.Api("POST", $"{it.Auction}/invitations/all")).Ok().Text;
        using var inBulk = await ServiceClient.SignIn(it.Address, links.Split('\n')[1].Split(',')[3]);

        Assert.Equal(403, (await single.Api("GET", $"{it.Auction}/offers")).Status);
        Assert.Equal(403, (await inBulk.Api("GET", $"{it.Auction}/offers")).Status);
    }

    [Fact]
    public async Task A_first_invitation_that_was_never_used_can_be_made_again()
    {
        await using var it = await Hosted.Draft();
        var mistaken = await it.Operator.Invitation(it.Auction, "Ash");
        (await it.Operator.Api("DELETE", $"{it.Auction}/invitations/{mistaken["user"]!["id"]}")).Ok();

        var again = (await it.Operator.Invitation(it.Auction, "Ash"))["user"]!;

        Assert.False((bool)again["awaits_approval"]!);
        Assert.Equal("lead", (string?)again["rights"]);
    }

    [Fact]
    public async Task Adding_or_removing_a_monitor_needs_a_monitors_approval_and_one_must_remain()
    {
        await using var it = await Hosted.Safeguarded();
        var first = $"{it.Auction}/invitations/{await it.Monitor.Id()}";
        using var second = await it.Operator.Invite(it.Auction, null);

        Assert.Equal(403, (await second.Api("GET", $"{it.Auction}/audit")).Status);
        Assert.Equal(404, (await it.Ash.Api("POST", $"{it.Auction}/proposals/1/approval")).Status);
        Assert.Contains("last monitor", (await it.Operator.Api("DELETE", first)).Text);
        (await it.Monitor.Decide(it.Auction, "approval")).Ok();

        Assert.Equal(202, (await it.Operator.Api("DELETE", first)).Status);
        Assert.Equal(200, (await it.Monitor.Api("GET", $"{it.Auction}/audit")).Status);
        (await second.Decide(it.Auction, "approval")).Ok();
        Assert.Equal(401, (await it.Monitor.Api("GET", $"{it.Auction}/audit")).Status);
    }

    [Fact]
    public async Task A_monitors_link_that_is_kept_back_needs_approval_once_another_has_signed_in()
    {
        await using var it = await Hosted.Draft();
        var keptBack = await it.Operator.Invitation(it.Auction, null);
        using var monitor = await it.Operator.Invite(it.Auction, null);

        using var late = await ServiceClient.SignIn(it.Address, (string)keptBack["link"]!);

        Assert.Equal(403, (await late.Api("GET", $"{it.Auction}/audit")).Status);
        Assert.Equal(["waiting"], (await monitor.Api("GET", $"{it.Auction}/proposals")).Each("state"));
    }

    [Fact]
    public async Task A_firms_unused_first_link_needs_approval_once_someone_else_is_in()
    {
        await using var it = await Hosted.Draft();
        using var monitor = await it.Operator.Invite(it.Auction, null);
        var unused = await it.Operator.Invitation(it.Auction, "Ash", "First");
        using var second = await it.Operator.Invite(it.Auction, "Ash", "Second");
        (await monitor.Decide(it.Auction, "approval")).Ok();

        var renewed = await it.Operator.Api("POST", $"{it.Auction}/invitations/{unused["user"]!["id"]}/link");
        using var withFirstLink = await ServiceClient.SignIn(it.Address, (string)renewed.Ok().Json["link"]!);

        Assert.Equal(403, (await withFirstLink.Api("GET", $"{it.Auction}/offers")).Status);
        (await second.Decide(it.Auction, "refusal")).Ok();
    }

    [Fact]
    public async Task An_invitation_cannot_be_approved_while_the_operator_may_still_use_its_link()
    {
        await using var it = await Hosted.Safeguarded();
        await it.Operator.Invitation(it.Auction, "Ash");

        Assert.Contains("has not been used", (await it.Ash.Decide(it.Auction, "approval")).Text);
    }

    [Fact]
    public async Task A_copy_without_its_monitors_can_have_a_first_one_again()
    {
        await using var it = await Hosted.Safeguarded();
        (await it.Operator.Api("POST", $"{it.Auction}/copy", new { monitors = false })).Ok();

        using var monitor = await it.Operator.Invite("/auctions/2", null);

        Assert.Equal(200, (await monitor.Api("GET", "/auctions/2/audit")).Status);
        Assert.Equal(404, (await it.Monitor.Api("GET", "/auctions/2")).Status);
    }

    [Fact]
    public async Task An_objection_undoes_the_sign_off_and_stands_until_its_own_monitor_signs()
    {
        await using var it = await Hosted.Safeguarded();
        using var other = await it.Operator.Invite(it.Auction, null, "Monitor two");
        (await it.Monitor.Decide(it.Auction, "approval")).Ok();
        await it.Close();
        (await Publish("provisional")).Ok();
        (await other.Api("POST", $"{it.Auction}/sign-off")).Ok();

        Assert.Equal(422, (await it.Monitor.Api("POST", $"{it.Auction}/objections", new { reason = " " })).Status);
        (await it.Monitor.Api("POST", $"{it.Auction}/objections", new { reason = "A2 looks withheld" })).Ok();
        Assert.Null((await it.Operator.Api("GET", it.Auction)).Json["signed_off_by"]);
        (await other.Api("POST", $"{it.Auction}/sign-off")).Ok();
        Assert.Contains("objection of Monitor one stands", (await Publish("final")).Text);

        var publicPage = (await it.Ash.Send("GET", "/results/1")).Ok().Text;
        Assert.Contains("A monitor objects", publicPage);
        Assert.DoesNotContain("withheld", publicPage);
        (await it.Monitor.Api("POST", $"{it.Auction}/sign-off")).Ok();
        (await Publish("final")).Ok();

        Task<Answer> Publish(string stage) => it.Operator.Api("POST", $"{it.Auction}/publication", new { stage });
    }

    [Fact]
    public async Task Operators_are_several_and_the_log_names_each()
    {
        await using var it = await Hosted.Safeguarded();
        (await it.Operator.Api("PUT", "/me", new { name = "Day desk" })).Ok();
        var invitation = (await it.Operator.Api("POST", "/operators", new { name = "Night desk" })).Ok().Json;
        using var night = await ServiceClient.SignIn(it.Address, (string)invitation["link"]!);

        (await night.Api("POST", $"{it.Auction}/notices", new { text = "Hello" })).Ok();

        Assert.StartsWith(
            "Night desk (operator",
            (await it.Monitor.Api("GET", $"{it.Auction}/audit")).Each("actor")[^1]
        );
        Assert.Equal(["Day desk", "Night desk"], (await it.Monitor.Api("GET", "/operators")).Each("name"));
        Assert.Equal(409, (await it.Operator.Api("PUT", "/me", new { name = "Another" })).Status);
        Assert.Equal(422, (await night.Api("POST", "/operators", new { name = "day desk" })).Status);
        Assert.Equal(409, (await night.Api("DELETE", $"/operators/{await night.Id()}")).Status);
        (await night.Api("DELETE", $"/operators/{await it.Operator.Id()}")).Ok();
        Assert.Equal(401, (await it.Operator.Api("GET", "/me")).Status);
        Assert.Equal(
            ["operator-invited", "notice-posted", "operator-removed"],
            (await it.Monitor.Api("GET", $"{it.Auction}/audit")).Each("action")[^3..]
        );
    }
}
