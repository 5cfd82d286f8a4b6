using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Manual;

public class LinkTests
{
    [Fact]
    public void Every_relative_link_and_anchor_resolves()
    {
        var broken = ManualPage
            .All()
            .SelectMany(page => BrokenLinks(page).Select(link => $"{page.Name}: {link}"))
            .ToList();

        Assert.True(broken.Count == 0, $"These links lead nowhere:\n{string.Join('\n', broken)}");
    }

    [Fact]
    public void The_readme_links_to_every_page()
    {
        var linked = ManualPage.Read("README.md").Links.Select(link => link.Split('#')[0]);

        Assert.Equal(["README.md"], ManualPage.All().Select(page => page.Name).Except(linked));
    }

    [Fact]
    public void A_missing_file_or_anchor_is_found_and_code_is_passed_over()
    {
        var page = new ManualPage(
            "docs/invented.md",
            """
            # Units, and `units.csv`
            # Twice
            # Twice

            [Good](#units-and-unitscsv), [good](#twice-1), [good](rules.md#7-winners), [`good`](../README.md),
            [outside](https://example.org/none), `[code](none.md)`.
            [Bad](none.md), [bad](#comment), [bad over
            two lines](rules.md#winners), ![bad](images/none.png).

            ```sh
            # Comment
            [code](none.md)
            ```
            """
        );

        Assert.Equal(["none.md", "#comment", "rules.md#winners", "images/none.png"], BrokenLinks(page));
    }

    private static IEnumerable<string> BrokenLinks(ManualPage page) =>
        page.Links.Where(link => !link.Contains("://", StringComparison.Ordinal) && !Resolves(page, link));

    private static bool Resolves(ManualPage page, string link)
    {
        var parts = link.Split('#', 2);
        var name = Path.Join(Path.GetDirectoryName(page.Name), parts[0]);
        if (!Path.Exists(Repository.PathTo(name)))
        {
            return false;
        }

        if (parts is not [var file, var anchor])
        {
            return true;
        }

        var target = file.Length == 0 ? page : ManualPage.Read(name);
        return target.Anchors.Contains(anchor);
    }
}
