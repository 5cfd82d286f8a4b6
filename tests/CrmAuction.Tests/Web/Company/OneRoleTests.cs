namespace CrmAuction.Tests.Web.Company;

public class OneRoleTests
{
    private const string Refused = "cannot hold two roles";

    [Theory]
    [InlineData("ash", "Beech")]
    [InlineData("ash", "Ash")]
    [InlineData("ash", null)]
    [InlineData("desk", "Beech")]
    [InlineData("desk", null)]
    public async Task A_second_role_is_refused_and_its_link_stays_good(string account, string? firm)
    {
        await using var it = await CompanyService.Draft();
        (await it.UseLink(await it.Invite("Ash"), "ash")).Ok();
        var link = await it.Invite(firm);

        Assert.Contains(Refused, (await it.UseLink(link, account)).Text);
        Assert.Equal(302, (await it.UseLink(link, "other")).Status);
    }

    [Fact]
    public async Task A_revoked_role_still_counts_but_may_be_taken_up_again_without_its_old_tokens()
    {
        await using var it = await CompanyService.Draft();
        using var ash = await it.Join(await it.Invite("Ash"), "ash");
        (await it.Operator.Api("DELETE", $"{it.Auction}/invitations/{await ash.Id()}")).Ok();

        Assert.Equal(403, (await it.SignIn("ash")).Status);
        Assert.Contains(Refused, (await it.UseLink(await it.Invite("Beech"), "ash")).Text);
        Assert.Contains(Refused, (await it.UseLink(await InviteOperator(it), "ash")).Text);
        Assert.Equal(302, (await it.UseLink(await it.Invite("Ash"), "ash")).Status);
        Assert.Equal(401, (await ash.Api("GET", "/me")).Status);
    }

    [Fact]
    public async Task A_member_cannot_become_an_operator_and_a_former_operator_joins_only_later_auctions()
    {
        await using var it = await CompanyService.Draft();
        (await it.UseLink(await it.Invite("Ash"), "ash")).Ok();
        var link = await InviteOperator(it);

        Assert.Contains(Refused, (await it.UseLink(link, "ash")).Text);
        using var former = await it.Join(link, "former");
        (await it.Operator.Api("DELETE", $"/operators/{await former.Id()}")).Ok();
        it.Hosted.Skip(TimeSpan.FromSeconds(1));

        Assert.Contains(Refused, (await it.UseLink(await it.Invite(null), "former")).Text);
        Assert.Equal(302, (await it.UseLink(await it.Invite(null, await it.AnotherDraft()), "former")).Status);
    }

    [Fact]
    public async Task A_copy_gives_no_second_role_whichever_link_is_used_first()
    {
        await using var it = await CompanyService.Draft();
        (await it.UseLink(await it.Invite("Ash"), "ash")).Ok();
        var forBeechInBoth = await it.Invite("Beech");
        var copy = $"/auctions/{(await it.Operator.Api("POST", $"{it.Auction}/copy", new { })).Ok().Json["id"]}";
        var forMonitorOfCopy = await it.Invite(null, copy);

        Assert.Contains(Refused, (await it.UseLink(forMonitorOfCopy, "ash")).Text);
        (await it.UseLink(forMonitorOfCopy, "monitor")).Ok();
        Assert.Contains(Refused, (await it.UseLink(forBeechInBoth, "monitor")).Text);
    }

    private static async Task<string> InviteOperator(CompanyService it) =>
        (string)(await it.Operator.Api("POST", "/operators", new { name = "Night desk" })).Ok().Json["token"]!;
}
