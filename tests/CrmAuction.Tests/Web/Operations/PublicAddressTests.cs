using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using AngleSharp.Html.Parser;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web.Operations;

public class PublicAddressTests
{
    private const string Public = $"https://{Certificates.Host}";
    private const string FormToken = "__RequestVerificationToken";

    [NginxFact]
    public async Task Behind_nginx_as_the_manual_sets_it_up_links_and_cookies_are_for_the_public_address()
    {
        using var scratch = new Scratch();
        using var served = await ServeProcess.Start(scratch["data"], ["--behind-proxy", "--public-url", Public]);
        using var nginx = new Nginx(served.Address);
        using var client = nginx.Client();
        client.DefaultRequestHeaders.Add("X-Forwarded-Host", "other.example.org");
        client.DefaultRequestHeaders.Add("X-Forwarded-Proto", "http");
        Assert.StartsWith($"{Public}/sign-in/", served.Link);

        var (formCookie, signedIn) = await SendForm(client, served.Link);
        Assert.Contains("; secure", formCookie);
        Assert.Contains("; secure", signedIn.Headers.GetValues("Set-Cookie").Single());
        Assert.True(signedIn.Headers.Contains("Strict-Transport-Security"));

        var (_, invited) = await SendForm(client, "/operators", ("name", "Night desk"));
        var page = await client.GetStringAsync(invited.Headers.Location);
        var token = page.Split($"{Public}/sign-in/")[1].Split('<', '"')[0];
        var bearer = await Post(client, "/api/v1/sign-in", new { link = token });
        client.DefaultRequestHeaders.Authorization = new("Bearer", (string?)bearer["token"]);
        var invitation = await Post(client, "/api/v1/operators", new { name = "Day desk" });
        Assert.StartsWith($"{Public}/sign-in/", (string?)invitation["link"]);

        // Larger than nginx allows unless it is told otherwise.
        var auction = await Post(client, "/api/v1/auctions", new { name = "Trial", kind = "mock" });
        using var large = new StringContent(Hosted.Parameters + new string(' ', 3 << 20));
        (await client.PutAsync($"/api/v1/auctions/{auction["id"]}/parameters", large)).EnsureSuccessStatusCode();

        Assert.Equal("ok", await client.GetStringAsync("/healthz"));
        Assert.Empty(await served.Kill());
        Assert.Equal(HttpStatusCode.BadGateway, (await client.GetAsync(served.Link)).StatusCode);
        Assert.DoesNotContain("sign-in", nginx.Logs);
        Assert.DoesNotContain("once=", nginx.Logs);
    }

    [Fact]
    public async Task The_stated_address_with_its_port_outranks_every_header()
    {
        await using var it = await Hosted.Empty(options =>
            options with
            {
                BehindProxy = true,
                PublicUrl = new Uri($"{Public}:8443"),
            }
        );
        using var host = await ServiceClient.SignIn(it.Address, it.OperatorLink());
        host.Headers["X-Forwarded-Host"] = "other.example.org";
        host.Headers["X-Forwarded-Proto"] = "http";

        var invitation = (await host.Api("POST", "/operators", new { name = "Night desk" })).Ok().Json;

        Assert.StartsWith($"{Public}:8443/sign-in/", (string?)invitation["link"]);
    }

    [Fact]
    public async Task Behind_a_proxy_without_a_stated_address_it_warns_and_believes_the_headers()
    {
        using var scratch = new Scratch();
        using var served = await ServeProcess.Start(scratch["data"], ["--behind-proxy"]);
        using var host = await ServiceClient.SignIn(served.Address, served.Link);
        host.Headers["X-Forwarded-Host"] = Certificates.Host;
        host.Headers["X-Forwarded-Proto"] = "https";

        var invitation = (await host.Api("POST", "/operators", new { name = "Night desk" })).Ok().Json;

        Assert.StartsWith($"{Public}/sign-in/", (string?)invitation["link"]);
        Assert.Contains("warning: without --public-url", await served.Kill());
    }

    [Fact]
    public async Task A_public_address_without_tls_gets_a_warning()
    {
        using var scratch = new Scratch();
        using var served = await ServeProcess.Start(scratch["data"], ["--public-url", $"http://{Certificates.Host}"]);

        Assert.Contains("without TLS", await served.Kill());
    }

    [Theory]
    [InlineData("")]
    [InlineData("auction.example.org")]
    [InlineData("ftp://auction.example.org")]
    [InlineData("https://auction.example.org/auction")]
    [InlineData("https://auction.example.org/?a")]
    [InlineData("https://desk@auction.example.org")]
    public async Task Anything_but_a_scheme_host_and_port_is_refused(string typed)
    {
        using var scratch = new Scratch();

        var run = await Run.Of(
            "serve",
            "--data",
            scratch["data"],
            "--urls",
            "http://127.0.0.1:0",
            "--public-url",
            typed
        );

        Assert.Equal(2, run.Exit);
        Assert.Contains("--public-url: ", run.Error);
    }

    /// <returns>The cookie that came with the form's page, if any, and the answer to the form.</returns>
    private static async Task<(string Cookie, HttpResponseMessage Answer)> SendForm(
        HttpClient client,
        string address,
        params (string Name, string Value)[] fields
    )
    {
        using var page = await client.GetAsync(address);
        var document = new HtmlParser().ParseDocument(await page.Content.ReadAsStringAsync());
        var values = fields.ToDictionary(field => field.Name, field => field.Value);
        values[FormToken] = document.QuerySelector($"[name={FormToken}]")!.GetAttribute("value")!;
        using var form = new FormUrlEncodedContent(values);
        var cookies = page.Headers.TryGetValues("Set-Cookie", out var set) ? set : [];
        return (string.Concat(cookies), await client.PostAsync(address, form));
    }

    private static async Task<JsonNode> Post(HttpClient client, string path, object body)
    {
        using var answer = await client.PostAsJsonAsync(path, body);
        return JsonNode.Parse(await answer.EnsureSuccessStatusCode().Content.ReadAsStringAsync())!;
    }
}
