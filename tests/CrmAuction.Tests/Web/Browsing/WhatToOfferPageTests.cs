using static Microsoft.Playwright.Assertions;

namespace CrmAuction.Tests.Web.Browsing;

public sealed class WhatToOfferPageTests
{
    [BrowserFact]
    public async Task A_firm_types_its_costs_mends_a_slip_and_reads_what_to_offer()
    {
        await using var browser = await Browser.Launch();
        await using var it = await Hosted.Safeguarded();
        var beech = await browser.SignIn("beech", it.Beech);
        await beech.Follow("Practice");
        await beech.Follow("What should I offer?", "Your costs are not stored");

        await beech.Fill("B1 cost, £ per kW", "21.5");
        await beech.Fill("B1 forced outage rate", "0%");
        await beech.Fill("B2 cost, £ per kW", "<b>forty</b>");
        await beech.Field("B2 is divisible").CheckAsync();
        await beech.Press("Work it out", "The cost of unit B2 is \"<b>forty</b>\", which is not a number.");
        await Expect(beech.Field("B2 cost, £ per kW")).ToHaveAttributeAsync("aria-invalid", "true");

        await beech.Fill("B2 cost, £ per kW", "40");
        await beech.Press("Work it out", "Its floor is £21.50/kW");
        await beech.Shows("Our model, and what it assumes");
        await Expect(beech.Field("B2 is divisible")).ToBeCheckedAsync();

        Assert.True(browser.Complaints.Count == 0, string.Join('\n', browser.Complaints));
    }
}
