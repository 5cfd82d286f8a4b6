namespace CrmAuction.Tests.Web;

public class PageTextTests
{
    [Fact]
    public async Task What_was_typed_comes_back_escaped_and_with_hidden_characters_shown()
    {
        await using var it = await Hosted.Open();
        await it.Ash.SignInToPages();

        var page = await it.Ash.Form(
            $"{it.Auction}/offers",
            "/account",
            ("typed", "yes"),
            ("u0.1.mw", "\"><i>\u202E1")
        );

        Assert.Equal(422, page.Status);
        Assert.Contains(@"value=""&quot;&gt;&lt;i&gt;\u202E1""", page.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("<i>", page.Text, StringComparison.Ordinal);
        Assert.DoesNotContain('\u202E', page.Text);
    }
}
