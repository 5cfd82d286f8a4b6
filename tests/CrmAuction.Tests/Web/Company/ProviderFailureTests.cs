namespace CrmAuction.Tests.Web.Company;

public class ProviderFailureTests
{
    [Fact]
    public async Task A_provider_that_is_down_is_named_on_the_way_out_and_back_and_ends_no_session()
    {
        await using var it = await CompanyService.Draft();
        using var person = it.Stranger();
        var back = await it.AtProvider(await CompanyService.Begin(person), "desk");

        await it.Provider.Stop();
        Answer[] answers = [await person.Send("GET", back), await CompanyService.Begin(person)];

        Assert.All(answers, answer => Assert.Equal(502, answer.Status));
        Assert.All(answers, answer => Assert.Contains("is not answering", answer.Text));
        await it.SwitchOn();
        Assert.Equal(200, (await it.Operator.Send("GET", it.Auction)).Status);
    }

    [Fact]
    public async Task A_wrong_secret_is_named_and_no_code_or_token_is_logged()
    {
        await using var it = await CompanyService.Draft();
        var link = await it.Invite("Ash");
        await it.SwitchOn(("ClientSecret", "a-stale-secret"));

        var answer = await it.UseLink(link, "ash");

        Assert.Equal(502, answer.Status);
        Assert.Contains("refused this service (invalid_client)", answer.Text);
        Assert.Contains(it.Hosted.Log, line => line.Contains("invalid_client"));
        Assert.Equal(4, it.Provider.Secrets.Count);
        string[] secrets = [.. it.Provider.Secrets, link, Provider.ClientSecret, "a-stale-secret"];
        Assert.DoesNotContain(it.Hosted.Log, line => secrets.Any(line.Contains));
    }

    [Fact]
    public async Task A_return_works_once_and_only_in_the_browser_that_left()
    {
        await using var it = await CompanyService.Draft();
        using var person = it.Stranger();
        using var other = it.Stranger();
        var back = await it.AtProvider(await CompanyService.Begin(person), "desk");

        Assert.Equal(400, (await other.Send("GET", back)).Status);
        Assert.Equal(400, (await other.Send("GET", "/company-sign-in/callback")).Status);
        Assert.Equal(400, (await other.Send("GET", "/company-sign-in/callback?code=x&state=y")).Status);
        Assert.Equal(302, (await person.Send("GET", back)).Status);
        Assert.Contains("Begin again", (await person.Send("GET", back)).Text);
        Assert.Equal(401, (await other.Send("GET", "/account")).Status);
    }

    [Fact]
    public async Task Two_services_on_one_host_name_their_own_cookies()
    {
        await using var one = await CompanyService.Around(await Hosted.Empty());
        await using var other = await CompanyService.Around(await Hosted.Empty());

        var cookies = (await CookiesOf(one)).Concat(await CookiesOf(other)).ToList();

        Assert.Equal(4, cookies.DistinctBy(cookie => cookie.Split('.')[0]).Count());
        Assert.All(cookies, cookie =>
            Assert.EndsWith("path=/company-sign-in/callback; samesite=lax; httponly", cookie)
        );

        static async Task<IEnumerable<string>> CookiesOf(CompanyService service)
        {
            using var person = service.Stranger();
            return (await CompanyService.Begin(person)).Raw.Headers.GetValues("Set-Cookie");
        }
    }
}
