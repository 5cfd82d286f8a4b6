using CrmAuction.Web.Access;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Serilog;

namespace CrmAuction.Tests.Web.Operations;

public class LogTests
{
    [Fact]
    public async Task The_real_log_of_a_form_with_a_stale_cookie_has_the_error_but_not_the_link()
    {
        using var scratch = new Support.Scratch();
        using var served = await ServeProcess.Start(scratch["data"], ["--verbose"]);
        using var browser = new ServiceClient(served.Address);
        var path = new Uri(served.Link).AbsolutePath;
        var cookie = SessionCookie.NameFor("crm-form", new(scratch["data"], "", Serilog.Core.Logger.None));
        browser.Headers["Cookie"] = $"{cookie}=stale";

        (await browser.Send("GET", path)).Ok();

        var log = await served.Kill();
        Assert.Contains("Microsoft.AspNetCore.Antiforgery", log);
        Assert.DoesNotContain(path.Split('/')[^1], log);
    }

    [Fact]
    public async Task With_the_framework_at_its_most_talkative_no_secret_is_logged()
    {
        await using var it = await Hosted.Open();
        await it.Stop();
        await it.Start("data", options => options with { Log = Everything(it) });

        var link = (string)(await it.Ash.Api("POST", "/me/links")).Ok().Json["token"]!;
        var signedIn = (await it.Ash.Form($"/sign-in/{link}", from: $"/sign-in/{link}")).Ok();
        var session = signedIn.Raw.Headers.GetValues("Set-Cookie").Single().Split('=', ';')[1];
        var handout = $"{(await it.Ash.Form("/account", "/account", ("action", "token"))).Raw.Headers.Location}";
        (await it.Ash.Send("GET", handout)).Ok();
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        await it.Ash.Send("GET", "/signin-oidc?code=short-code&state=short-state");
        await it.Ash.Send("DELETE", $"/sign-in/{link}");
        await it.Ash.Api("GET", $"/auctions/{link}");
        await it.Ash.Api("POST", "/sign-in", new { link = new[] { link } });

        var log = string.Concat(it.Log);
        Assert.Contains("Microsoft.AspNetCore.Hosting.Diagnostics", log);
        Assert.Contains("Microsoft.AspNetCore.Routing", log);
        string[] secrets = [link, session, it.Ash.Bearer!, handout.Split('=')[1], "short-", ",68.42,"];
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, log));
    }

    [Fact]
    public async Task A_failure_is_logged_by_its_kind_without_its_message_scope_or_values()
    {
        await using var it = new Hosted();
        await it.Start("data", addRoutes: app => app.MapGet("/fails/{secret}", FailHalfWay).AllowAnonymous());
        using var client = new ServiceClient(it.Address);

        await Assert.ThrowsAsync<HttpRequestException>(() => client.Send("GET", "/fails/hush?once=hush"));

        var log = string.Concat(it.Log);
        Assert.Contains("Microsoft.AspNetCore.Server.Kestrel", log);
        Assert.Contains("InvalidOperationException from FormatException", log);
        Assert.Contains(nameof(FailHalfWay), log);
        Assert.Contains("\"Count\":7", log);
        Assert.DoesNotContain("hush", log);
    }

    private static Serilog.Core.Logger Everything(Hosted sink) =>
        new LoggerConfiguration().MinimumLevel.Verbose().WriteTo.Sink(sink).CreateLogger();

    // Once an answer has begun, a failure passes the service's own handler and reaches Kestrel.
    private static async Task FailHalfWay(string secret, HttpContext context)
    {
        var log = context.RequestServices.GetRequiredService<ILoggerFactory>().CreateLogger("Library");
        var failure = new InvalidOperationException(secret, new FormatException(secret));
        var withValues = LoggerMessage.Define<string, Uri, int>(LogLevel.Error, 1, "{Text} {Address} {Count}");
        var inTemplate = LoggerMessage.Define(LogLevel.Error, 2, $"Refused {secret.PadRight(43, 'x')}");
        using (log.BeginScope(secret))
        {
            withValues(log, secret, new Uri(secret, UriKind.Relative), 7, failure);
            inTemplate(log, null);
            log.Log(LogLevel.Error, 3, secret, null, (state, _) => state);
        }

        await context.Response.WriteAsync("begun");
        throw failure;
    }
}
