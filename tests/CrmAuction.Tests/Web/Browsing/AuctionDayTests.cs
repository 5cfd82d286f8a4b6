using System.IO.Compression;
using System.Text.Json.Nodes;
using CrmAuction.Files.Times;
using CrmAuction.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace CrmAuction.Tests.Web.Browsing;

/// <summary>A whole auction on the pages alone, with two operators, a firm of two people and a monitor.</summary>
public sealed class AuctionDayTests : IAsyncLifetime
{
    private const string BeechOffers = "unit;mw;price_per_kw;flexible\nB1;200;£27,50;no\nB2;30;£5;yes\n";

    private Hosted it = null!;
    private Browser browser = null!;
    private Tab dayDesk = null!;
    private Tab nightDesk = null!;
    private Tab monitor = null!;
    private Tab ashLead = null!;
    private Tab ashTrader = null!;
    private Tab beech = null!;
    private string receipt = "";

    private string Overview => $"{it.Address}/auctions/1";

    public async Task InitializeAsync()
    {
        it = await Hosted.Empty();
        browser = await Browser.Launch();
        it.Scratch.With("auction.json", Hosted.Parameters)
            .With("units.csv", Hosted.Units)
            .With("beech.csv", BeechOffers)
            .With("offers.csv", Hosted.AshOffers + "B1,200,27.5,no\nB2,30,5,yes");
    }

    public async Task DisposeAsync()
    {
        await browser.DisposeAsync();
        await it.DisposeAsync();
    }

    [BrowserFact]
    public async Task It_goes_through_a_stale_submission_an_outage_and_an_objection_to_the_awards_of_clear()
    {
        await Prepare();
        await InviteEveryone();
        await Open();
        await OfferWithAStaleView();
        await ReopenAfterAnOutage();
        await ObjectAndThenSignOff();
        await CompareWithClear();

        Assert.True(browser.Complaints.Count == 0, string.Join('\n', browser.Complaints));
    }

    private async Task Prepare()
    {
        dayDesk = await browser.SignIn("operator", $"{it.Address}/sign-in/{it.OperatorLink()}", name: "Day desk");
        await dayDesk.Follow("Invite or remove operators");
        await dayDesk.Fill("Operator's name", "Night desk");
        await dayDesk.Press("Make an invitation", "Send this link to Night desk");
        nightDesk = await browser.SignIn("operator", await dayDesk.Secret());

        await dayDesk.Follow("crm-auction");
        await dayDesk.Fill("Name", "T-1 auction");
        await dayDesk.Choose("kind", "Real: results become public");
        await dayDesk.Press("Create a draft");
        await dayDesk.Field("Parameters").SetInputFilesAsync(it.Scratch["auction.json"]);
        await dayDesk.Field("Register").SetInputFilesAsync(it.Scratch["units.csv"]);
        await dayDesk.Press("Upload", "The files are valid");
        await dayDesk.Follow("Check the register", "€77.31/kW (USPC)");
        Assert.Contains(
            "B2,Beech,North,GBP",
            await File.ReadAllTextAsync(await dayDesk.Download("Download the register"))
        );
    }

    private async Task InviteEveryone()
    {
        await dayDesk.Follow("People");
        await dayDesk.Fill("Person's name", "Market monitor");
        await dayDesk.Press("Make an invitation", "Send this link to Market monitor");
        monitor = await browser.SignIn("monitor", await dayDesk.Secret());

        await dayDesk.Press("Invite all firms", "2 links made");
        await dayDesk.Navigate(() => dayDesk.Page.ReloadAsync(), "2 links made");
        var rows = await File.ReadAllLinesAsync(await dayDesk.Download("Download the file of links"));
        await Expect(dayDesk.Main.Locator("tbody tr")).ToHaveCountAsync(3);
        ashLead = await browser.SignIn("lead", rows[1].Split(',')[3], name: "Ash lead");
        beech = await browser.SignIn("pounds", rows[2].Split(',')[3], name: "Beech lead");

        await beech.Follow("Check your units and caps", "£36.00/kW (ECPC)");
        await ashLead.Follow("Colleagues");
        await ashLead.Fill("Colleague's name", "Ash trader");
        await ashLead.Press("Make a link", "Send this link to Ash trader");
        ashTrader = await browser.SignIn("trader", await ashLead.Secret());
    }

    private async Task Open()
    {
        await dayDesk.Follow("Overview");
        await dayDesk.Fill("Gate closure", $"{IrishTime.Of(it.GetUtcNow().AddDays(2)):yyyy-MM-dd}T12:00");
        await dayDesk.Press("Set the times", "This real auction opens NOW");
        await dayDesk.Press("Open the auction now", "0 of 2 have offered");
        await Expect(dayDesk.Main.Locator("[role=timer]")).ToContainTextAsync(":");
    }

    private async Task OfferWithAStaleView()
    {
        await ashLead.Go($"{Overview}/offers");
        await ashTrader.Go($"{Overview}/offers");

        // The lead types by keyboard alone, and the trader submits first.
        await ashLead.Field("A1 step 1 MW").FocusAsync();
        await ashLead.Type("1000\t13.57\ti\t\t300\t68.42");
        await ashTrader.Fill("A1 step 1 MW", "1000");
        await ashTrader.Fill("A1 step 1 € per kW", "20");
        await ashTrader.Press("Check and review", "A2: 300 MW at €77.31/kW");
        await ashTrader.Press("Submit offers", "sent by Ash trader");
        await nightDesk.Go(Overview, "1 of 2 has offered. Not yet: Beech");
        await nightDesk.Fill("Notice", "The help desk is open.");
        await nightDesk.Press("Post the notice");
        await ashLead.Shows("The help desk is open.");

        await ashLead.Navigate(
            () => ashLead.Page.Keyboard.PressAsync("Enter"),
            "Ash trader submitted your firm's offers"
        );
        await ashLead.Shows("Now 1,000 MW at €20.00/kW, flexible.");
        await ashLead.Press("Submit offers", "sent by Ash lead");
        await ashTrader.Revisit("sent by Ash lead");
        await Expect(ashTrader.Field("A2 step 1 € per kW")).ToHaveValueAsync("68.42");
    }

    private async Task ReopenAfterAnOutage()
    {
        await it.GoDownFor(TimeSpan.FromDays(3));
        await beech.Go(Overview, "The auction is held");
        await nightDesk.Go(Overview, "The service was down");
        await nightDesk.Fill("Minutes", "30");
        await nightDesk.Press("Propose to reopen", "Nothing is done until a monitor approves");
        await monitor.Go(Overview);
        await monitor.Press("Approve: reopen the auction for 30 minutes", "The gate closes in");

        await beech.Go($"{Overview}/offers", "The auction was reopened");
        await beech.Field("Offers file").SetInputFilesAsync(it.Scratch["beech.csv"]);
        await beech.Press("Check the file", "200 MW at £27.50/kW, inflexible");
        await beech.Press("Submit offers", "received and stored");
        receipt = await beech.Download("Download the signed receipt");
        await beech.Follow("Practice");
        await beech.Press("Explain", "merit order");

        await dayDesk.Go(Overview, "2 of 2 have offered");
        it.Pass(TimeSpan.FromMinutes(31));
        await dayDesk.Shows("confirmed it");
    }

    private async Task ObjectAndThenSignOff()
    {
        await dayDesk.Press("Publish provisional results", "Anyone, without signing in");
        await dayDesk.Press("Publish", "A monitor must sign off");
        await monitor.Go(Overview);
        await monitor.Fill("Why you object", "The zone minimum needs checking.");
        await monitor.Press("Object", "A monitor objects");
        await nightDesk.Go(Overview, "cannot be made final until each monitor who objects has signed off");

        await monitor.Follow("What if");
        await monitor.Field("Net CONE").PressAsync("Home");
        await Expect(monitor.Main.Locator("#outcome .headlines")).ToContainTextAsync("€20,000.00");
        await monitor.Follow("Audit log", "Night desk (operator");
        await monitor.Follow("People", "Ash trader");
        await monitor.Follow("Overview");
        await monitor.Press("Withdraw my objection and sign off", "is signed off");
        await nightDesk.Go(Overview);
        await nightDesk.Press("Publish final results", "can no longer be objected to");
        await nightDesk.Press("Publish", "The results are final");
    }

    private async Task CompareWithClear()
    {
        await beech.Go($"{Overview}/results");
        var seed = await beech.Main.Locator("dt:text('Lot seed') + dd").InnerTextAsync();
        var cleared = (await Run.Done("clear", it.Scratch.Folder, "--json", "--set", $"lot_seed={seed}")).Json;
        var poundsPerKilowatt = (decimal)cleared["clearing_price_gbp_per_mw"]! / 1000;
        await Expect(beech.Main.Locator(".headlines b").First).ToHaveTextAsync($"£{poundsPerKilowatt:#,0.00###}");
        var visitor = await browser.Open("public", $"{it.Address}/results/1");
        var key = await visitor.Main.Locator("dt:text('key') + dd").InnerTextAsync();
        var awards = await beech.Download("signed JSON");
        await Run.Done(
            "verify-receipt",
            receipt,
            awards,
            "--key",
            key,
            "--public",
            await visitor.Download("signed JSON")
        );

        await monitor.Go($"{Overview}/results");
        await ZipFile.ExtractToDirectoryAsync(
            await monitor.Download("Download the auction's folder"),
            it.Scratch["bundle"]
        );
        var official = JsonNode.Parse(await File.ReadAllTextAsync(it.Scratch["bundle/results.json"]))!;
        Assert.True(JsonNode.DeepEquals(cleared["awards"], official["awards"]));
        await Run.Done("verify", it.Scratch["bundle"], it.Scratch["bundle/results.json"], "--key", key);
    }
}
