using System.Text.Json.Nodes;
using AngleSharp.Html.Parser;
using CrmAuction.Files.Auctions;
using CrmAuction.Tests.Calculations;
using CrmAuction.Tests.Support;
using CrmAuction.Tests.Web;

namespace CrmAuction.Tests.Core;

/// <summary>Existing capacity that may win more than a year (rule 3.5).</summary>
public class RefurbishmentTests
{
    private const string Header = $"{Scratch.UnitsHeader},max_years,existing_max_years";
    private const string Units = $"{Header}\nA1,Ash,,EUR,generator,900,100,2,5\n";
    private const string Offers = $"{Scratch.OffersHeader},years\nA1,900,10,no,5\nA1,100,20,yes,2\n";

    [Fact]
    public void The_default_leaves_a_stored_hash_as_it_was_and_any_other_value_changes_it()
    {
        var stored = JsonNode.Parse(File.ReadAllText(Repository.PathTo("fixtures/version-1/results.json")))!;
        using var folder = Scratch.CopyOf(Repository.PathTo("fixtures/version-1/auction"));
        var lines = File.ReadAllLines(folder["units.csv"]);

        Assert.Equal((string?)stored["input_sha256"], AuctionFolder.Read(folder.Folder).Sha256);
        Assert.Equal((string?)stored["input_sha256"], HashWith(1));
        Assert.NotEqual((string?)stored["input_sha256"], HashWith(2));

        string HashWith(int years)
        {
            var rows = lines.Skip(1).Select(line => $"{line},{years}");
            File.WriteAllLines(folder["units.csv"], [$"{lines[0]},existing_max_years", .. rows]);
            return AuctionFolder.Read(folder.Folder).Sha256;
        }
    }

    [Fact]
    public void The_column_is_written_only_if_it_is_used_and_reads_back()
    {
        var auction = Scratch.Read(units: Units, offers: Offers);
        using var folder = new Scratch();
        AuctionWriter.Files(auction.Input).ForEach(file => folder.With(file.Name, file.ToBytes()));

        Assert.Equal(auction.Sha256, AuctionFolder.Read(folder.Folder).Sha256);
        Assert.DoesNotContain("existing_max_years", UnitsTable.Write(Scratch.Read().Units).Headers);
    }

    [Fact]
    public void It_does_not_lengthen_new_capacity()
    {
        var offers = Offers.Replace("yes,2", "yes,3", StringComparison.Ordinal);
        var onlyNew = $"{Header}\nGU_A,Ash,,EUR,generator,0,1200,1,5\n";

        Assert.Contains("above its max_years of 2", Assert.Single(Scratch.Faults(units: Units, offers: offers)));
        Assert.Contains("has no effect", Assert.Single(Scratch.Read(units: onlyNew).Warnings).Message);
    }

    [Theory]
    [InlineData("2031-06-01", 100)]
    [InlineData("2033-06-01", 0)]
    public async Task Refurbished_capacity_that_outlasts_the_new_bears_no_bond(string day, int liableMw)
    {
        using var folder = Scratch.WithAuction(units: Units, offers: Offers);
        var delivery = """delivery={"start": "2030-10-01", "end": "2031-09-30"}""";
        await Run.Done("clear", folder.Folder, "--set", delivery, "--out", folder["out"]);

        var bonds = await Figures.Of("settle bonds", "--results", folder["out/results.json"], "--date", day);

        Assert.Equal(liableMw, bonds.Number("new_mw"));
    }

    [Fact]
    public async Task The_service_shows_it_and_takes_an_offer_for_five_years()
    {
        await using var it = await Hosted.Empty();
        using var host = await ServiceClient.SignIn(it.Address, it.OperatorLink());
        var auction = await host.OpenAuction("mock", Scratch.Parameters, Units, it.GetUtcNow().AddHours(1));
        using var ash = await host.Invite(auction, "Ash");
        (await ash.Api("PUT", $"{auction}/offers", Offers)).Ok();
        await ash.SignInToPages();

        var position = (await ash.Api("GET", $"{auction}/offers")).Ok().Json;
        var page = (await ash.Send("GET", $"{auction}/offers")).Ok().Text;
        var form = await new HtmlParser().ParseDocumentAsync(page);

        Assert.Equal(5, (int?)position["units"]![0]!["existing_max_years"]);
        Assert.Equal("5", form.QuerySelector("td.years option[selected]")?.GetAttribute("value"));
        Assert.Contains("5 existing, 2 new", page);
    }
}
