using CrmAuction.Tests.Calculations;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CrmAuction.Tests.Web.Browsing;

/// <summary>Mistakes and abuses that the pages make impossible, or catch.</summary>
public sealed class MishapTests : IAsyncLifetime
{
    private Browser browser = null!;

    public async Task InitializeAsync() => browser = await Browser.Launch();

    public async Task DisposeAsync()
    {
        await browser.DisposeAsync();
        Assert.True(browser.Complaints.Count == 0, string.Join('\n', browser.Complaints));
    }

    [BrowserFact]
    public async Task The_checks_of_every_page_find_a_field_without_a_label_and_a_page_too_wide()
    {
        const string Faulty =
            "<main><input><pre>................................................................</pre></main>";

        await browser.Open("nobody", $"data:text/html,{Faulty}");

        Assert.Contains(browser.Complaints, complaint => complaint.Contains(": label in <input"));
        Assert.Contains(browser.Complaints, complaint => complaint.Contains("wider than 375"));
        browser.Complaints.Clear();
    }

    [BrowserFact]
    public async Task A_colleagues_blank_form_does_not_send_the_firm_to_default_offers()
    {
        await using var it = await Hosted.Safeguarded();
        var colleague = await browser.SignIn("trader", await it.Ash.Admit(it.Auction, "Ash trader", "trader"));
        await colleague.Follow("Your offers");
        await colleague.Press("Check and review", "2 units left empty would fall to default offers");
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();

        await colleague.Press("Submit offers", "Your view was out of date: Ash lead submitted");

        Assert.Single((await it.Ash.Api("GET", $"{it.Auction}/offers")).Json["receipts"]!.AsArray());
        await colleague.Follow("Discard these and start from what stands", "sent by Ash lead");
        await Expect(colleague.Field("A1 step 1 € per kW")).ToHaveValueAsync("13.57");
    }

    [BrowserFact]
    public async Task A_mistyped_year_is_questioned_and_even_then_can_be_undone()
    {
        await using var it = await Hosted.Draft();
        using var monitor = await it.Operator.Invite(it.Auction, null);
        var trader = await browser.SignIn("lead", await it.Operator.Invite(it.Auction, "Ash"));
        var host = await browser.SignIn("operator", it.Operator);
        var year = it.GetUtcNow().Year;
        await host.Follow("Trial");
        await host.Fill("Opening", $"{year - 1}-06-01T09:00");
        await host.Fill("Gate closure", $"{year + 9}-06-01T12:00");

        await host.Press("Set the times", "Check the date");
        await host.Navigate(() => host.Page.GoBackAsync(), "What you had typed is back");
        await host.Fill("Opening", "");
        await host.Press("Set the times", "Are the year and the month right?");
        Assert.Equal("draft", await it.State());

        await host.Press("Open the auction now");
        await host.Fill("Reason to cancel", "The year was mistyped.");
        await host.Press("Cancel the auction", "stay sealed permanently");
        await host.Press("Yes, cancel it");
        await trader.Revisit("The auction was cancelled: The year was mistyped.");
        await host.Press("Make a copy", "The files are valid");
        await trader.Go($"{it.Address}/auctions/2/offers", "€77.31/kW (USPC)");
    }

    [BrowserFact]
    public async Task A_full_disk_at_the_gate_holds_the_auction_and_loses_no_typing()
    {
        await using var it = await Hosted.Safeguarded();
        var host = await browser.SignIn("operator", it.Operator);
        var beech = await browser.SignIn("pounds", it.Beech);
        await beech.Follow("Your offers");
        await beech.Fill("B1 step 1 MW", "200");
        await beech.Fill("B1 step 1 £ per kW", "27");
        await beech.Press("Check and review");
        it.Pass(TimeSpan.FromMinutes(55));

        it.Database.Write(db => db.Run($"PRAGMA query_only = ON"));
        await beech.Press("Submit offers", "NOT received");
        await beech.Navigate(() => beech.Page.GoBackAsync(), "");
        await Expect(beech.Field("B1 step 1 £ per kW")).ToHaveValueAsync("27");
        it.Pass(TimeSpan.FromMinutes(10));

        await host.Go($"{it.Address}{it.Auction}", "The auction is held. The service could not store offers");
        await it.GoDownFor(TimeSpan.Zero);
        await host.Go($"{it.Address}{it.Auction}/results", "still sealed");
    }

    [BrowserFact]
    public async Task An_operator_who_invites_itself_can_neither_offer_nor_sign_off()
    {
        await using var it = await Hosted.Safeguarded();
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        var lead = await browser.SignIn("lead", it.Ash);
        var host = await browser.SignIn("operator", it.Operator);
        await host.Go($"{it.Address}{it.Auction}/people");

        var asTrader = await InviteSelf("Ash", "Ash lead");
        await asTrader.Go($"{it.Address}{it.Auction}/offers", "no access until the firm's lead or a monitor approves");
        await lead.Revisit("To admit Ash lead for Ash, as trader");
        await lead.Press("Refuse: admit Ash lead for Ash, as trader");
        await asTrader.Revisit("You are not signed in");

        var asMonitor = await InviteSelf("A monitor", "Monitor two");
        await it.Close();
        await asMonitor.Go($"{it.Address}{it.Auction}", "no access until a monitor approves");
        await host.Go($"{it.Address}{it.Auction}/people");
        await host.Press(
            $"Revoke: Monitor one (monitor, user {await it.Monitor.Id()})",
            "The last monitor cannot be removed"
        );
        await host.Go($"{it.Address}{it.Auction}/people");
        await host.Press(
            $"Revoke: Ash lead (Ash, user {await it.Ash.Id()})",
            "Nobody would be left who can offer for Ash"
        );
        Assert.Contains("68420", (await it.Monitor.Api("GET", $"{it.Auction}/results")).Text);

        async Task<Tab> InviteSelf(string whom, string name)
        {
            await host.Choose("participant", whom);
            await host.Fill("Person's name", name);
            await host.Press("Make an invitation", "has no access until");
            return await browser.SignIn("waiting", await host.Secret());
        }
    }

    [BrowserFact]
    public async Task A_fault_marks_its_field_and_neither_back_nor_a_refresh_loses_typing()
    {
        var more = Enumerable.Range(3, 14).Select(unit => $"Ash Power Station {unit},Ash,,EUR,generator,{unit}0,0,\n");
        await using var it = await Hosted.Safeguarded(units: Hosted.Units + string.Concat(more));
        var lead = await browser.SignIn("lead", it.Ash);
        await lead.Follow("Your offers");
        await lead.Fill("A1 step 1 MW", "600");
        await lead.Fill("A1 step 1 € per kW", "10");
        await lead.Field("More steps for A1").CheckAsync();
        await lead.Fill("A1 step 2 MW", "400");
        await lead.Fill("A1 step 2 € per kW", "41");
        await lead.Fill("A2 step 1 MW", "3oo");

        await lead.Follow("Practice");
        await lead.Navigate(() => lead.Page.GoBackAsync(), "What you had typed is back");
        await Expect(lead.Field("A1 step 2 € per kW")).ToBeVisibleAsync();
        await lead.Press("Check and review", "A1, step 2: unit A1 offers 400 MW at €41.00/kW");
        await lead.Shows("A2, step 1: the quantity is \"3oo\", which is not a number.");
        var marked = await lead
            .Main.Locator("[aria-invalid]")
            .EvaluateAllAsync<string[]>("fields => fields.map(field => field.ariaLabel)");
        Assert.Equal(["A1 step 2 € per kW", "A2 step 1 MW", "A2 step 1 € per kW"], marked);

        await lead.Fill("A1 step 2 € per kW", "39");
        await lead.Fill("A2 step 1 MW", "");
        await lead.Press("Check and review", "15 units left empty");
        await lead.Fill("A1 step 2 € per kW", "38");
        await lead.Press("Submit offers", "you changed them after the review");
        await lead.Fill("A1 step 1 € per kW", "11");
        await it.Close();
        await lead.Shows("Something has changed");
        await Expect(lead.Field("A1 step 1 € per kW")).ToHaveValueAsync("11");

        await lead.Press("Check again", "The gate has closed. These offers were NOT received");
        await lead.Shows("default offer: 1,000 MW at €40.00/kW");
        await lead.DoesNotShow("€38.00");
    }

    [BrowserFact]
    public async Task A_stray_decimal_comma_is_marked_and_practised_offers_need_no_retyping()
    {
        await using var it = await Hosted.Safeguarded();
        var lead = await browser.SignIn("lead", it.Ash);
        await lead.Follow("Practice");
        await lead.DoesNotShow("Review these for submission");
        await lead.Fill("A1 step 1 MW", "1000");
        await lead.Fill("A1 step 1 € per kW", "13.57");
        await lead.Fill("A2 step 1 MW", "300");
        await lead.Fill("A2 step 1 € per kW", "22,5");

        await lead.Press("Clear with these offers", "A2, step 1: \"22,5\" has a decimal comma");
        await Expect(lead.Main.Locator("[aria-invalid]")).ToHaveAttributeAsync("aria-label", "A2 step 1 € per kW");
        await lead.Fill("A1 step 1 € per kW", "13,57");
        await lead.Press("Clear with these offers", "Review these for submission");
        await lead.Follow("Review these for submission", "Not submitted yet");
        Assert.Empty((await it.Ash.Api("GET", $"{it.Auction}/offers")).Json["receipts"]!.AsArray());

        await lead.Press("Submit offers", "received and stored");
        var stored = await it.Ash.Api("GET", $"{it.Auction}/offers");
        Assert.Equal([13.57m, 22.5m], stored.Json.Column("offers", "price_per_kw"));
    }

    [BrowserFact]
    public async Task News_does_not_reload_a_page_whose_link_is_still_waiting_for_its_answer()
    {
        await using var it = await Hosted.Safeguarded();
        var lead = await browser.SignIn("lead", it.Ash);
        await lead.Go($"{it.Address}{it.Auction}");
        var statusAddress = await lead.Page.Locator("#status").GetAttributeAsync("data-source");
        var slowRequest = new TaskCompletionSource<IRoute>();
        await lead.Page.RouteAsync($"{it.Address}{it.Auction}/offers", slowRequest.SetResult);

        var following = lead.Follow("Your offers", "Or type them");
        var route = await slowRequest.Task;
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        // The second refresh is asked for only after the first has been acted on.
        await lead.Page.WaitForRequestAsync($"{it.Address}{statusAddress}");
        await lead.Page.WaitForRequestAsync($"{it.Address}{statusAddress}");
        await route.ContinueAsync();
        await following;

        Assert.EndsWith("/offers", lead.Page.Url);
    }

    [BrowserFact]
    public async Task A_link_from_webmail_finds_a_reader_still_signed_in()
    {
        await using var it = await Hosted.Safeguarded();
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        var invitation = await it.Ash.Api(
            "POST",
            $"{it.Auction}/colleagues",
            new { name = "Ash reader", rights = "reader" }
        );
        var link = (string)invitation.Json["link"]!;
        var reader = await browser.SignIn("reader", link);

        // To a browser, localhost is another site than 127.0.0.1.
        var webmail = it.Address.Replace("127.0.0.1", "localhost") + "/mail";
        var mail = $"<a href='{link}'>Invitation</a> <a href='{it.Address}{it.Auction}/offers'>Offers</a>";
        await reader.Page.RouteAsync(webmail, route =>
            route.FulfillAsync(new() { ContentType = "text/html", Body = mail })
        );

        await reader.Page.GotoAsync(webmail);
        await reader.Follow("Offers", "300 MW at €68.42/kW");
        await reader.Page.GotoAsync(webmail);
        await reader.Follow("Invitation", "This browser is signed in as Ash reader");
        await reader.Follow("Ash reader · Ash", "Sign out");
    }
}
