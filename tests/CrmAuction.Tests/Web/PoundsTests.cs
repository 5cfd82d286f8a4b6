using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web;

/// <summary>Beech's units are in pounds, at £0.90 to the euro. Net CONE is €80 per kW.</summary>
public class PoundsTests
{
    private const string Offers = "unit,mw,price_per_kw,flexible\nB1,200,27.12345,yes\n";

    // With far more required than there is, all clears, and the default offers at the ECPC set the price.
    private const string LoneFirm = $"{Scratch.UnitsHeader}\nB1,Beech,North,GBP,generator,200,0\n";

    [Fact]
    public async Task Results_are_in_pounds_per_kW_for_the_firm_and_unchanged_for_the_public()
    {
        await using var it = await Hosted.Open("real");
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        (await it.Beech.Api("PUT", $"{it.Auction}/offers", Offers)).Ok();
        await it.Close();
        (await it.Operator.Api("POST", $"{it.Auction}/publication", new { stage = "provisional" })).Ok();
        await it.Beech.SignInToPages();

        var own = await Read(it.Beech, $"{it.Auction}/results");
        var open = await Read(it.Beech, it.Auction.Replace("auctions", "results"));

        Assert.Contains("£27.12345per kW a year, or €30.13717", own);
        Assert.DoesNotMatch("/MW|per MW", own);
        Assert.Contains("€30,137.17per MW a year, or £27,123.45", open);
    }

    [Fact]
    public async Task Practice_and_its_explanations_are_in_pounds_but_the_api_is_as_it_was()
    {
        await using var it = await Hosted.Open();
        (await it.Beech.Api("PUT", $"{it.Auction}/practice/offers", Offers)).Ok();
        await it.Beech.SignInToPages();
        var explanation = $"{it.Auction}/practice/explanation?unit=B1";

        var practice = await Read(it.Beech, $"{it.Auction}/practice");
        var explained = await Read(it.Beech, explanation);
        var fromApi = (await it.Beech.Api("GET", explanation)).Ok().Json;

        Assert.Contains("Clearing price£", practice);
        Assert.Contains("200 MW at £27.12345/kW, flexible", practice);
        Assert.Contains("ECPC £36.00", practice);
        Assert.Contains("The clearing price is £", explained);
        Assert.Contains("Step 1 is 200 MW at £27.12345/kW (€30.13717/kW)", explained);
        Assert.DoesNotContain("/MW", practice + explained);
        Assert.Contains("£27,123.45/MW (€30,137.17/MW)", (string?)fromApi["steps"]![0]!["sentences"]![0]);
    }

    [Theory]
    [InlineData("", "price −£0.225 per kW,", "Net CONE is £71.55/kW (€79.50/kW).")]
    [InlineData("B2,Beech,,EUR,generator,9,0\n", "price −€0.25 (−£0.225) per kW,", "is €79.50/kW (£71.55/kW).")]
    public async Task A_what_if_gives_the_exact_change(string unitInEuro, string change, string netCone)
    {
        await using var it = await Hosted.Empty();
        using var host = await ServiceClient.SignIn(it.Address, it.OperatorLink());
        var auction = await host.OpenAuction(
            "mock",
            Hosted.Parameters,
            LoneFirm + unitInEuro,
            it.GetUtcNow().AddHours(1)
        );
        using var beech = await host.Invite(auction, "Beech");
        await beech.SignInToPages();

        var page = await Read(beech, $"{auction}/practice/what-if?net_cone_per_kw=79.5");

        Assert.Contains(change, page);
        Assert.Contains(netCone, page);
    }

    private static async Task<string> Read(ServiceClient reader, string path)
    {
        var answer = (await reader.Send("GET", path)).Ok();
        var page = await new HtmlParser().ParseDocumentAsync(answer.Text);
        return Regex.Replace(page.QuerySelector("main")!.TextContent, @"\s+", " ");
    }
}
