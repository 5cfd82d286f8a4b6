using Deque.AxeCore.Commons;
using Microsoft.Playwright;

namespace CrmAuction.Tests.Web.Browsing;

/// <summary>Chromium, with a profile for each person. It gathers what is wrong with the pages that they see.</summary>
internal sealed class Browser(IPlaywright playwright, IBrowser chromium) : IAsyncDisposable
{
    public List<string> Complaints { get; } = [];

    public static async Task<Browser> Launch()
    {
        var playwright = await Playwright.CreateAsync();
        var chromium = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = BrowserFactAttribute.Chromium, Args = ["--disable-quic", "--no-proxy-server"] }
        );
        Assertions.SetDefaultExpectTimeout(60_000);
        return new Browser(playwright, chromium);
    }

    public async Task<Tab> Open(string who, string address)
    {
        var profile = await chromium.NewContextAsync();
        await profile.AddInitScriptAsync(new BundledAxeScriptProvider().GetScript());
        await profile.AddInitScriptAsync(Tab.NoteReloads);
        var page = await profile.NewPageAsync();
        page.PageError += (_, error) => Complaints.Add(error);
        page.Console += (_, message) =>
            Complaints.AddRange(message.Text.Contains("Content Security Policy") ? [message.Text] : []);
        page.Request += (_, request) => Complaints.AddRange(new Uri(request.Url).IsLoopback ? [] : [request.Url]);
        var tab = new Tab(who, page, Complaints);
        await tab.Go(address);
        return tab;
    }

    /// <param name="name">To type, for someone who was invited without one.</param>
    public async Task<Tab> SignIn(string who, string link, string? name = null)
    {
        var tab = await Open(who, link);
        if (name is not null)
        {
            await tab.Fill("Your name", name);
        }

        await tab.Press("Sign in");
        return tab;
    }

    /// <summary>As someone who is signed in to the API already.</summary>
    public async Task<Tab> SignIn(string who, ServiceClient client) =>
        await SignIn(who, (string)(await client.Api("POST", "/me/links")).Ok().Json["link"]!);

    public async ValueTask DisposeAsync()
    {
        await chromium.DisposeAsync();
        playwright.Dispose();
    }
}
