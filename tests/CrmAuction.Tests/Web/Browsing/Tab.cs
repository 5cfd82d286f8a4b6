using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CrmAuction.Tests.Web.Browsing;

/// <summary>One person's tab. Each page that it reaches is checked with axe, and must fit a phone.</summary>
internal sealed class Tab(string who, IPage page, List<string> complaints)
{
    /// <summary>To run at the start of each page.</summary>
    public const string NoteReloads = """
        window.navigation?.addEventListener("navigate", event => {
          window.isReloading ||= event.navigationType !== "push" && !event.destination.sameDocument;
        });
        """;

    // A page reloads itself when the auction moves on, and Playwright loses a navigation that begins in that moment.
    // So this waits out a reload, and then tells the page that it is being left, which keeps it from starting another.
    private const string HoldStill = """
        () => !window.isReloading && document.readyState === "complete" && dispatchEvent(new Event("beforeunload"))
        """;

    private const int DeskWidth = 1100;
    private const int PhoneWidth = 375;
    private const int Height = 800;

    // Only the violations leave the browser, as passing axe's whole report back takes seconds.
    private const string RunAxe = """
        async () => {
          const { violations } = await axe.run({ resultTypes: ["violations"], preload: false });
          return violations.map(violation => `${violation.id} in ${violation.nodes[0].html}`);
        }
        """;

    /// <summary>A folder in which to save every page, at both widths, to look at.</summary>
    private static readonly string? Screenshots = Environment.GetEnvironmentVariable("CRM_AUCTION_SCREENSHOTS");
    private static int pagesSaved;

    public IPage Page => page;

    public ILocator Main => page.Locator("main");

    public ILocator Field(string label) => page.GetByLabel(label).First;

    public Task Fill(string label, string text) => Field(label).FillAsync(text);

    public Task Choose(string field, string option) =>
        page.Locator($"select[name='{field}']").First.SelectOptionAsync(new SelectOptionValue { Label = option });

    public Task<string> Secret() => page.Locator(".secret").InnerTextAsync();

    public Task Shows(string text) => Expect(Main).ToContainTextAsync(text);

    public async Task DoesNotShow(string text) => Assert.DoesNotContain(text, await Main.InnerTextAsync());

    public async Task Go(string address, string then = "")
    {
        await page.WaitForFunctionAsync(HoldStill);
        await page.GotoAsync(address);
        await Inspect(then);
    }

    /// <summary>Opens the same address afresh, as a link would.</summary>
    public Task Revisit(string then = "") => Go(page.Url, then);

    public Task Press(string button, string then = "") =>
        Navigate(
            () => page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).PressAsync("Enter"),
            then
        );

    public Task Follow(string link, string then = "") =>
        Navigate(() => page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).ClickAsync(), then);

    public async Task Navigate(Func<Task> act, string then)
    {
        await page.WaitForFunctionAsync(HoldStill);
        await page.EvaluateAsync("window.isEarlierPage = true");
        await act();
        await page.WaitForFunctionAsync("() => !window.isEarlierPage && document.readyState === 'complete'");
        await Inspect(then);
    }

    /// <returns>The path of the file.</returns>
    public async Task<string> Download(string link)
    {
        var download = await page.RunAndWaitForDownloadAsync(() =>
            page.GetByRole(AriaRole.Link, new() { Name = link }).First.ClickAsync()
        );
        return await download.PathAsync();
    }

    public async Task Type(string keys)
    {
        foreach (var key in keys)
        {
            await page.Keyboard.PressAsync(key == '\t' ? "Tab" : $"{key}");
        }
    }

    private async Task Inspect(string expected)
    {
        await Shows(expected);
        try
        {
            await InspectAtBothWidths();
        }
        catch (PlaywrightException)
        {
            // The page reloaded itself, as it does when the auction moves on.
            await page.WaitForLoadStateAsync();
            await InspectAtBothWidths();
        }
    }

    private async Task InspectAtBothWidths()
    {
        var place = $"{who} at {new Uri(page.Url).AbsolutePath}";
        var number = Interlocked.Increment(ref pagesSaved);
        foreach (var width in new[] { PhoneWidth, DeskWidth })
        {
            await page.SetViewportSizeAsync(width, Height);
            if (await page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"))
            {
                complaints.Add($"{place} is wider than {width} pixels");
            }

            if (Screenshots is not null)
            {
                await page.ScreenshotAsync(
                    new() { FullPage = true, Path = Path.Combine(Screenshots, $"{number:000}-{who}-{width}.png") }
                );
            }
        }

        var violations = await page.EvaluateAsync<string[]>(RunAxe);
        complaints.AddRange(violations.Select(violation => $"{place}: {violation}"));
    }
}
