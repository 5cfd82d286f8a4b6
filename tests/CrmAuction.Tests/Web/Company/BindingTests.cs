using System.Security.Claims;
using CrmAuction.Web.Storage;

namespace CrmAuction.Tests.Web.Company;

public class BindingTests
{
    [Fact]
    public async Task A_link_binds_one_identity_who_then_needs_no_link_and_whom_the_log_names()
    {
        await using var it = await CompanyService.Draft();
        var link = await it.Invite("Ash");
        using var device = it.Stranger();
        using var rival = it.Stranger();
        var rivalsReturn = await it.AtProvider(await rival.Form($"/sign-in/{link}", $"/sign-in/{link}"), "rival");

        Assert.Equal(403, (await it.SignIn("ash")).Status);
        Assert.Equal(it.Auction, $"{(await it.UseLink(link, "ash")).Raw.Headers.Location}");
        Assert.Equal(401, (await rival.Send("GET", rivalsReturn)).Status);
        (await it.SignIn("ash", device)).Ok();

        Assert.Contains("ash@example.com", (await device.Send("GET", $"{it.Auction}/people")).Ok().Text);
        var log = (await it.Operator.Api("GET", $"{it.Auction}/audit")).Ok().Text;
        var entries = it.Hosted.Database.Read(db => AuditLog.Entries(db, 1));
        Assert.Contains($"ash@example.com: subject ash at {it.Provider.Address}/", log);
        Assert.Equal("Someone (Ash, user 2) <ash@example.com>", entries[^1].Actor);
        Assert.Equal("Holder of desk (operator, user 1) <desk@example.com>", entries[0].Actor);
    }

    [Fact]
    public async Task A_link_alone_gives_nothing_and_a_further_link_serves_only_the_same_identity()
    {
        await using var it = await CompanyService.Draft();
        var link = await it.Invite("Ash");
        using var stranger = it.Stranger();

        Assert.Equal(403, (await stranger.Api("POST", "/sign-in", new { link })).Status);
        (await stranger.Form($"/sign-in/{link}", $"/sign-in/{link}")).Ok();
        Assert.Equal(401, (await stranger.Send("GET", "/account")).Status);

        using var ash = await it.Join(link, "ash");
        var further = (string)(await ash.Api("POST", "/me/links")).Ok().Json["token"]!;
        Assert.Equal(403, (await stranger.Api("POST", "/sign-in", new { link = further })).Status);
        Assert.Contains("bound to another account", (await it.UseLink(further, "rival")).Text);
        Assert.Equal(302, (await it.UseLink(further, "ash")).Status);
    }

    [Theory]
    [InlineData(false, "ASH@example.com", "true", false, true)]
    [InlineData(true, "ash@example.com", "true", false, true)]
    [InlineData(false, "other@example.com", "true", false, false)]
    [InlineData(false, "ash@example.com", "false", false, false)]
    [InlineData(true, "ash@example.com", "false", true, false)]
    [InlineData(false, "ash@example.com", null, false, false)]
    [InlineData(false, "ash@example.com", null, true, true)]
    public async Task An_invitation_with_an_email_is_only_for_that_verified_address(
        bool thinTokens,
        string email,
        string? verified,
        bool trustEmail,
        bool isAdmitted
    )
    {
        await using var it = await CompanyService.Draft(("TrustEmail", $"{trustEmail}"));
        var link = await it.Invite("Ash", email: "ash@example.com");
        Claim[] verdict = verified is null ? [] : [new("email_verified", verified, ClaimValueTypes.Boolean)];
        it.Provider.Unusual["visitor"] = [new("email", email), .. verdict];
        it.Provider.HasThinTokens = thinTokens;

        Assert.Equal(isAdmitted ? 302 : 403, (await it.UseLink(link, "visitor")).Status);

        var log = (await it.Operator.Api("GET", $"{it.Auction}/audit")).Text;
        using var stranger = it.Stranger();
        Assert.Equal(!isAdmitted, log.Contains("identity-refused"));
        Assert.Equal(isAdmitted ? 401 : 200, (await stranger.Send("GET", $"/sign-in/{link}")).Status);
    }

    [Fact]
    public async Task An_unverified_address_is_never_shown_and_a_changed_one_is_logged()
    {
        await using var it = await CompanyService.Draft();
        it.Provider.Unusual["ash"] = [new("email", "chief@example.com"), new("name", "Ash desk")];
        using var ash = await it.Join(await it.Invite("Ash"), "ash");

        var people = (await ash.Send("GET", $"{it.Auction}/people")).Text;
        Assert.Contains("no verified address", people);
        Assert.DoesNotContain("chief@", people);

        it.Provider.Unusual.Clear();
        (await it.SignIn("ash")).Ok();
        Assert.Equal("ash@example.com", (string?)(await ash.Api("GET", "/me")).Json["identity"]!["email"]);
        Assert.Contains("identity-updated", (await it.Operator.Api("GET", $"{it.Auction}/audit")).Text);
    }

    [Fact]
    public async Task The_emails_of_a_table_of_contacts_are_checked_and_kept_to()
    {
        await using var it = await CompanyService.Draft();
        var all = $"{it.Auction}/invitations/all?replace=true";

        var refused = await it.Operator.Api("POST", all, "participant,name,email\nAsh,A,ash at example.com\n");
        (await it.Operator.Api("POST", all, "participant,name,email\nAsh,A,slip@example.com\n")).Ok();
        var links = await it.Operator.Api("POST", all, "participant,name,email\nAsh,A,ash@example.com\n");

        Assert.Equal(422, refused.Status);
        Assert.Contains("must be one address alone", refused.Text);
        var link = links.Text.Split("/sign-in/")[1].Split(',')[0];
        Assert.Equal(403, (await it.UseLink(link, "slip")).Status);
        Assert.Equal(302, (await it.UseLink(link, "ash")).Status);
    }

    [Fact]
    public async Task One_sign_in_serves_every_auction_of_an_identity_and_their_copies()
    {
        await using var it = await CompanyService.Draft();
        var second = await it.AnotherDraft();
        using var ash = await it.Join(await it.Invite("Ash"), "ash");
        (await it.UseLink(await it.Invite(null, second), "ash")).Ok();

        it.Hosted.Skip(TimeSpan.FromDays(40));
        (await it.SignIn("desk", it.Operator)).Ok();
        await CompanyService.TakeApiToken(it.Operator);
        var copy = $"/auctions/{(await it.Operator.Api("POST", $"{it.Auction}/copy", new { })).Ok().Json["id"]}";
        (await it.SignIn("ash", ash)).Ok();

        Assert.Equal(200, (await ash.Send("GET", $"{it.Auction}/offers")).Status);
        Assert.Equal(200, (await ash.Send("GET", $"{copy}/offers")).Status);
        Assert.Equal(200, (await ash.Send("GET", $"{second}/audit")).Status);
        Assert.Equal(403, (await ash.Send("GET", $"{it.Auction}/audit")).Status);
        Assert.Equal(403, (await ash.Send("GET", $"{second}/offers")).Status);
    }
}
