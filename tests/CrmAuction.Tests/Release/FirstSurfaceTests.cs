using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Release;

/// <summary>
/// Today's lists hold all that the first release's did. <see cref="PublicSurfaceTests"/> holds today's to the program.
/// </summary>
public class FirstSurfaceTests
{
    private const string Api = "public-api.txt";
    private const string Commands = "public-commands.txt";

    [Fact]
    public void Every_type_and_member_is_still_there_as_it_was() => Assert.Empty(Outline.Lost(First(Api), Today(Api)));

    [Fact]
    public void No_type_asks_more_of_a_program_that_makes_it_or_derives_from_it()
    {
        var firstEntries = Outline.Entries(First(Api)).ToHashSet();
        var addedToFirstTypes = Outline
            .Lost(Today(Api), First(Api))
            .Where(entry => firstEntries.Contains(Outline.ParentOf(entry)));

        Assert.DoesNotContain(addedToFirstTypes, entry => Outline.LineOf(entry).Contains(" required "));
        Assert.DoesNotContain(addedToFirstTypes, entry => Outline.LineOf(entry).Contains(" abstract "));
    }

    [Fact]
    public void Every_command_argument_option_and_route_is_still_there() =>
        Assert.Empty(Outline.Lost(OptionsApart(First(Commands)), OptionsApart(Today(Commands))));

    [Fact]
    public void A_line_that_moved_to_another_parent_counts_as_lost()
    {
        const string Before = "class A\n{\n  int X\n}\nclass B\n{\n}";
        const string After = "class B\n{\n  int X\n}\nclass A\n{\n  int Y\n}";

        Assert.Equal(["class A > int X"], Outline.Lost(Before, After));
    }

    private static string OptionsApart(string commands) => commands.Replace(" --", "\n  --");

    private static string First(string name) => File.ReadAllText(Repository.PathTo($"fixtures/release-1.0.0/{name}"));

    private static string Today(string name) => File.ReadAllText(Repository.PathTo($"docs/{name}"));
}
