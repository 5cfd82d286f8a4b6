using CrmAuction.Tests.Web.Company;

namespace CrmAuction.Tests.Web.Browsing;

public class CompanySignInTests
{
    private const string SignIn = "Sign in with your company";

    [BrowserFact]
    public async Task People_sign_in_at_their_company_and_are_known_by_their_accounts()
    {
        await using var it = await CompanyService.Draft();
        await using var browser = await Browser.Launch();
        var home = it.Hosted.Address;
        var people = $"{home}{it.Auction}/people";

        var desk = await browser.Open("operator", home);
        await LogIn(desk, SignIn, "desk", then: "Your auctions");
        await desk.Go(people);
        await desk.Choose("participant", "Ash");
        await desk.Fill("Person's name", "Ash lead");
        await desk.Fill("Only for this email", "lead@example.com");
        await desk.Press("Make an invitation", then: "awaiting lead@example.com");
        var link = await desk.Secret();

        var lead = await browser.Open("lead", link);
        await LogIn(lead, SignIn, "private", then: "only for one verified address");
        await lead.Go(link);
        await LogIn(lead, SignIn, "lead", then: "Check your units and caps");

        var second = $"{home}/sign-in/{await it.Invite("Ash")}";
        var trader = await browser.Open("trader", second);
        await LogIn(trader, SignIn, "desk", then: "cannot hold two roles");
        await trader.Go(second);
        await LogIn(trader, SignIn, "trader", then: "no access until");
        await lead.Revisit(then: "Company account: trader@example.com");
        await lead.Press("Approve: admit Someone for Ash, as trader");
        await lead.Go(people, then: "trader@example.com");
        await desk.Go($"{home}{it.Auction}/audit", then: "Ash lead (Ash, user 2) <lead@example.com>");

        // The provider still knows this browser, so it comes straight back.
        await lead.Go($"{home}/account", then: "lead@example.com");
        await lead.Press("Sign out");
        await lead.Press(SignIn, then: "Your auctions");

        it.Provider.Disabled.Add("trader");
        var phone = await browser.Open("phone", home);
        await LogIn(phone, SignIn, "trader", then: "Your company did not sign you in");
        await it.Provider.Stop();
        await phone.Go(home);
        await phone.Press("Use another account", then: "is not answering");

        Assert.Empty(browser.Complaints);
    }

    [BrowserFact]
    public async Task Someone_who_signed_in_by_link_connects_an_account()
    {
        var hosted = await Hosted.Safeguarded();
        await using var browser = await Browser.Launch();
        var ash = await browser.SignIn("earlier", hosted.Ash);
        await using var it = await CompanyService.Around(hosted);

        await ash.Revisit(then: "Sign in with your company account on the start page");
        await ash.Follow("start page", then: "This browser was signed in as Ash lead");
        await LogIn(ash, "Connect my company account", "ash", then: "Enter or change your offers");

        Assert.Empty(browser.Complaints);
    }

    private static async Task LogIn(Tab tab, string button, string account, string then)
    {
        await tab.Press(button, then: "Who are you?");
        await tab.Fill("Account", account);
        await tab.Press("Log in", then);
    }
}
