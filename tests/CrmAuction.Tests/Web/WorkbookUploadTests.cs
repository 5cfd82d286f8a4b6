using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web;

public class WorkbookUploadTests
{
    private static readonly object[][] Offers = [Scratch.OffersHeader.Split(','), ["A1", 1000, 13.57m, false]];
    private static readonly byte[] Book = SavedForms.Workbook(("Sheet1", Offers));

    [Fact]
    public async Task A_workbook_that_might_be_misread_gets_no_receipt()
    {
        await using var it = await Hosted.Open();
        await it.Ash.SignInToPages();
        object[][] more =
        [
            ["unit", "mw", "price", "flexible"],
            ["A2", 300, 20, true],
        ];
        (byte[] Bytes, string Words)[] cases =
        [
            (Book.Calculated(Packed.ByXlsxWriter).WithCell("C2", "><f>13+0.57</f><v>0</v>"), "never calculated"),
            (
                SavedForms.Workbook(sheet => sheet.Row(2).Style.Font.Strikethrough = true, ("S", Offers)),
                "struck through"
            ),
            (SavedForms.Workbook(("One", Offers), ("Two", more)), "nearly right"),
            (Packed.Zip(("META-INF/manifest.xml", "<manifest/>")), "OpenDocument"),
        ];

        foreach (var (bytes, words) in cases)
        {
            var fromApi = await it.Ash.Api("PUT", $"{it.Auction}/offers", bytes);
            var fromPage = await it.Ash.Upload($"{it.Auction}/offers", "Bids.xlsx", bytes);

            Assert.Equal(422, fromApi.Status);
            Assert.Contains(words, fromApi.Text);
            Assert.Contains(words, fromPage.Text);
        }

        Assert.Empty((await it.Ash.Api("GET", $"{it.Auction}/offers")).Ok().Json["receipts"]!.AsArray());
    }

    [Fact]
    public async Task A_workbook_with_macros_is_taken_by_the_page_and_the_api()
    {
        await using var it = await Hosted.Open();
        await it.Ash.SignInToPages();

        var review = await it.Ash.Upload($"{it.Auction}/offers", "Bids.xlsm", Book.MacroEnabled());
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Book.MacroEnabled())).Ok();

        Assert.Contains("13.57", review.Ok().Text);
        Assert.Contains("A1,1000.000,13.57000,", (await it.Ash.Send("GET", $"{it.Auction}/offers.csv")).Text);
    }

    [Fact]
    public async Task A_register_with_an_uncalculated_size_is_not_valid()
    {
        await using var it = await Hosted.Draft();
        object[][] units = [Scratch.UnitsHeader.Split(','), ["A1", "Ash", "North", "EUR", "generator", 1000, 50]];
        var register = SavedForms
            .Workbook(("Sheet1", units))
            .Calculated(Packed.ByXlsxWriter)
            .WithCell("G2", "><f>25*2</f><v>0</v>");

        var answer = await it.Operator.Api("PUT", $"{it.Auction}/register", register);

        Assert.Contains("new_mw of unit A1 is a formula that was never calculated", answer.Text);
    }
}
