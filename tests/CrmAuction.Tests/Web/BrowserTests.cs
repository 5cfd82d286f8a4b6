using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CrmAuction.Tests.Web;

public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() =>
        Skip = Chromium is null
            ? "There is no Chromium on the PATH or in CRM_AUCTION_CHROMIUM, so the browser test did not run."
            : null;

    public static string? Chromium { get; } =
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => new[] { Path.Combine(folder, "chromium"), Path.Combine(folder, "google-chrome") })
            .Prepend(Environment.GetEnvironmentVariable("CRM_AUCTION_CHROMIUM"))
            .FirstOrDefault(File.Exists);
}

public class BrowserTests
{
    private const string BeechOffers = "unit;mw;price_per_kw;flexible\nB1;200;£27,50;no\nB2;30;£5;yes\n";

    [BrowserFact]
    public async Task A_mock_auction_goes_from_upload_to_final_results_with_the_awards_of_clear()
    {
        await using var it = await Hosted.Empty();
        it.Scratch.With("auction.json", Hosted.Parameters)
            .With("units.csv", Hosted.Units)
            .With("beech.csv", BeechOffers)
            .With("offers.csv", Hosted.AshOffers + "B1,200,27.5,no\nB2,30,5,yes");
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = BrowserFactAttribute.Chromium, Args = ["--disable-quic", "--no-proxy-server"] }
        );
        SetDefaultExpectTimeout(60_000);
        List<string> complaints = [];

        var host = await SignIn($"{it.Address}/sign-in/{it.OperatorLink()}");
        await host.GetByLabel("Name").FillAsync("Mock auction");
        await Press(host, "Create a draft");
        await host.GetByLabel("Parameters").SetInputFilesAsync(it.Scratch["auction.json"]);
        await host.GetByLabel("Register").SetInputFilesAsync(it.Scratch["units.csv"]);
        await Press(host, "Upload", "The files are valid");
        await host.GetByLabel("Gate closure").FillAsync($"{DateTime.UtcNow.AddDays(2):yyyy-MM-dd}T12:00");
        await Press(host, "Set the times", "12:00:00 Irish time");
        var ash = await Invite("Ash");
        var beech = await Invite("Beech");
        var monitor = await Invite("A monitor");

        // Ash types by keyboard alone, at first over its cap.
        await Follow(ash, "Enter or change your offers");
        await ash.GetByLabel("A1 step 1 MW").FocusAsync();
        await Keys(ash, "1000\t41\ta\t\t300\t68.42");
        await ash.Keyboard.PressAsync("Enter");
        await Expect(ash.GetByRole(AriaRole.Alert)).ToContainTextAsync("above the ECPC of €40.00/kW");
        await ash.GetByLabel("A1 step 1 € per kW").FillAsync("13.57");
        await Press(ash, "Submit offers", "received and stored");

        await Follow(beech, "Your offers");
        await Expect(beech.Locator("main")).ToContainTextAsync("£36.00/kW (ECPC)");
        await beech.GetByLabel("Offers file").SetInputFilesAsync(it.Scratch["beech.csv"]);
        await Press(beech, "Submit the file", "received and stored");
        await Follow(beech, "Practice");
        await Press(beech, "Explain", "merit order");

        await host.GetByLabel("cannot be opened again").CheckAsync();
        await Press(host, "Close the gate now", "the search confirmed it");
        await Press(host, "Publish provisional results", "A monitor must sign off");
        await monitor.ReloadAsync();
        await Press(monitor, "Sign off the result", "is signed off");
        await host.ReloadAsync();
        await Press(host, "Publish final results", "The results are final");

        await Follow(monitor, "What if");
        await monitor.GetByLabel("Net CONE").PressAsync("Home");
        await Expect(monitor.Locator("#outcome .headlines")).ToContainTextAsync("€20,000.00");

        await beech.GotoAsync($"{it.Address}/auctions/1/results");
        var seed = await beech.Locator("dt:text('Seed of the lots') + dd").InnerTextAsync();
        var cleared = (await Run.Done("clear", it.Scratch.Folder, "--json", "--set", $"lot_seed={seed}")).Json;
        await Expect(beech.Locator(".headlines"))
            .ToContainTextAsync($"£{(decimal)cleared["clearing_price_gbp_per_mw"]!:N2}");
        await Follow(monitor, "Results");
        var download = await monitor.RunAndWaitForDownloadAsync(() =>
            monitor.GetByText("Download the auction's folder").ClickAsync()
        );
        System.IO.Compression.ZipFile.ExtractToDirectory(await download.PathAsync(), it.Scratch["bundle"]);
        Assert.True(
            JsonNode.DeepEquals(
                cleared["awards"],
                JsonNode.Parse(await File.ReadAllTextAsync(it.Scratch["bundle/results.json"]))!["awards"]
            )
        );
        Assert.Empty(complaints);

        async Task<IPage> SignIn(string link)
        {
            var page = await browser.NewPageAsync();
            page.PageError += (_, error) => complaints.Add(error);
            page.Console += (_, message) =>
                complaints.AddRange(message.Text.Contains("Content Security Policy") ? [message.Text] : []);
            page.Request += (_, request) =>
                complaints.AddRange(request.Url.StartsWith(it.Address, StringComparison.Ordinal) ? [] : [request.Url]);
            await page.GotoAsync(link);
            await Press(page, "Sign in");
            return page;
        }

        async Task<IPage> Invite(string whom)
        {
            await host.Locator("select[name=participant]").SelectOptionAsync(new SelectOptionValue { Label = whom });
            await host.GetByLabel("Person's name").FillAsync($"{whom} desk");
            await Press(host, "Make an invitation", $"Send this link to {whom} desk");
            return await SignIn(await host.Locator(".secret").InnerTextAsync());
        }
    }

    private static async Task Press(IPage page, string button, string then = "")
    {
        await page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).PressAsync("Enter");
        await Expect(page.Locator("main")).ToContainTextAsync(then);
    }

    private static async Task Follow(IPage page, string link)
    {
        await page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).ClickAsync();
        await page.WaitForLoadStateAsync();
    }

    private static async Task Keys(IPage page, string keys)
    {
        foreach (var key in keys)
        {
            await page.Keyboard.PressAsync(key == '\t' ? "Tab" : $"{key}");
        }
    }
}
