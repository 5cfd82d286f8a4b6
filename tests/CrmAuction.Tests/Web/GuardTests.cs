using CrmAuction.Web;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Tests.Web;

public class GuardTests
{
    [Fact]
    public async Task Links_work_once_and_tokens_are_hashed_expire_and_can_be_revoked()
    {
        await using var it = await Hosted.Open();
        var invitation = (
            await it.Operator.Api("POST", $"{it.Auction}/invitations", new { role = "monitor", name = "M" })
        ).Json;
        using var monitor = await ServiceClient.SignIn(it.Address, (string)invitation["token"]!);

        Assert.Equal(401, (await monitor.Api("POST", "/sign-in", new { link = invitation["token"] })).Status);
        await CrmAuction.Tests.Support.Run.Done(
            "service",
            "backup",
            it.Scratch["copy.db"],
            "--data",
            it.Scratch["data"]
        );
        Assert.DoesNotContain(monitor.Bearer!, await File.ReadAllTextAsync(it.Scratch["copy.db"]));

        (await it.Operator.Api("DELETE", $"{it.Auction}/invitations/{invitation["user"]!["id"]}")).Ok();
        Assert.Equal(401, (await monitor.Api("GET", "/me")).Status);

        await it.Ash.SignInToPages();
        (await it.Ash.Api("DELETE", "/me/tokens")).Ok();
        Assert.Equal(401, (await it.Ash.Send("GET", "/account")).Status);
        Assert.Equal(200, (await it.Ash.Api("GET", "/me")).Status);
        (await it.Ash.Api("POST", "/sign-out")).Ok();
        Assert.Equal(401, (await it.Ash.Api("GET", "/me")).Status);

        it.Skip(TimeSpan.FromDays(31));
        Assert.Equal(401, (await it.Beech.Api("GET", "/me")).Status);
    }

    [Fact]
    public async Task Pages_have_safe_cookies_a_strict_policy_and_forms_that_cannot_be_forged()
    {
        await using var it = await Hosted.Open();

        var cookie = (await it.Ash.SignInToPages())
            .Raw.Headers.GetValues("Set-Cookie")
            .Single(value => value.StartsWith("crm-session", StringComparison.Ordinal));
        var forged = await it.Ash.Send(
            "POST",
            $"{it.Auction}/offers",
            new FormUrlEncodedContent([new("typed", "yes"), new("action", "submit")])
        );

        Assert.Matches("samesite=lax; httponly", cookie);
        Assert.Equal(400, forged.Status);
        Assert.Matches(
            "^default-src 'none'(?!.*unsafe)",
            forged.Raw.Headers.GetValues("Content-Security-Policy").Single()
        );
        Assert.Empty((await it.Ash.Api("GET", $"{it.Auction}/offers")).Json["receipts"]!.AsArray());
    }

    [Fact]
    public async Task Too_large_and_too_often_get_413_and_429_and_do_not_hold_up_others()
    {
        await using var it = await Hosted.Open();

        var large = await it.Ash.Api("PUT", $"{it.Auction}/offers", new string('x', 3 << 20));
        var burst = await Task.WhenAll(
            Enumerable.Range(0, 200).Select(_ => it.Ash.Api("POST", $"{it.Auction}/offers/check", Hosted.AshOffers))
        );

        Assert.Equal(413, large.Status);
        Assert.Contains("limit of 2 MB", large.Text);
        Assert.Contains(burst, answer =>
            answer.Status == 429
            && answer.Raw.Headers.RetryAfter is not null
            && answer.Text.Contains("Too many requests")
        );
        (await it.Beech.Api("PUT", $"{it.Auction}/offers", Hosted.BeechOffers)).Ok();
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
    }

    [Fact]
    public async Task Heavy_work_is_one_at_a_time_for_a_user_and_has_a_bounded_queue()
    {
        using var heavy = new HeavyWork(new ServiceOptions("", "", Serilog.Core.Logger.None));
        using var release = new ManualResetEventSlim();
        List<Task<bool>> jobs = [.. Enumerable.Range(0, 17 + Environment.ProcessorCount).Select(Job)];

        Assert.Contains("still running", (await Assert.ThrowsAsync<Refusal>(() => Job(0))).Message);
        Assert.Equal(429, (await Assert.ThrowsAsync<Refusal>(() => jobs[^1])).Status);
        release.Set();
        Assert.True(await jobs[16]);

        Task<bool> Job(int id) =>
            heavy.Run(
                new User(id, "U", Role.Monitor, 1, null, null, null),
                _ => release.Wait(Timeout.Infinite, CancellationToken.None),
                CancellationToken.None
            );
    }

    [Fact]
    public async Task Names_stay_text_in_pages_and_the_api_is_described()
    {
        await using var it = await Hosted.Open(
            units: Hosted.Units.Replace("A1", "<script>x</script>'; DROP TABLE users;--")
        );
        await it.Ash.SignInToPages();

        Assert.DoesNotContain("<script>x", (await it.Ash.Send("GET", $"{it.Auction}/offers")).Ok().Text);
        Assert.NotNull(
            (await new ServiceClient(it.Address).Send("GET", "/openapi/v1.json")).Json["paths"]![
                "/api/v1/auctions/{id}/offers"
            ]!["put"]
        );
    }
}
