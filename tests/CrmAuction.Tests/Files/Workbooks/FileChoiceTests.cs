using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files.Workbooks;

public class FileChoiceTests
{
    private static readonly object[][] Offers = [Scratch.OffersHeader.Split(','), ["GU_A", 1200, 40, true]];
    private static readonly byte[] WithMacros = SavedForms.Workbook(("Offers", Offers)).MacroEnabled();

    [Theory]
    [InlineData("offers.xlsm")]
    [InlineData("Bids.XLSM")]
    public void A_workbook_with_macros_is_read_alone_and_refused_beside_a_csv(string name)
    {
        using var folder = Scratch.WithAuction().With(name, WithMacros);

        var fault = FaultOf(folder);
        File.Delete(folder["offers.csv"]);

        Assert.Contains($"offers.csv and {name} are each a candidate", fault);
        Assert.Equal(Scratch.Read().Sha256, AuctionFolder.Read(folder.Folder).Sha256);
    }

    [Theory]
    [InlineData("offers.ods")]
    [InlineData("Offers.xls")]
    [InlineData("offers.xlsb")]
    [InlineData("offers.numbers")]
    public void A_spreadsheet_that_cannot_be_read_is_not_passed_over_for_a_csv(string name)
    {
        using var folder = Scratch.WithAuction().With(name, "edited");

        var fault = FaultOf(folder);

        Assert.StartsWith($"{name}: this spreadsheet is in", fault);
        Assert.Contains("It may be newer than offers.csv", fault);
    }

    [Theory]
    [InlineData("offers (1).csv", "offers.csv: read the offers from this file, and not from offers (1).csv.")]
    [InlineData("offers.csv.csv", "offers.csv: read the offers from this file, and not from offers.csv.csv.")]
    [InlineData("auction.ods", "auction.ods: ignored, because this spreadsheet is in the OpenDocument")]
    public void A_file_that_might_have_been_meant_is_named(string name, string words)
    {
        using var folder = Scratch.WithAuction().With(name, $"{Scratch.OffersHeader}\nGU_A,1200,30,yes\n");
        var findings = new Findings();

        var auction = AuctionFiles.In(folder.Folder, findings).Read([], fitOffers: false, findings).Auction;

        Assert.Equal(Scratch.Read().Sha256, auction.Sha256);
        Assert.Contains(findings.Warnings, warning => $"{warning}".StartsWith(words, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("offers.csv", "offers.csv.csv")]
    [InlineData("units.csv", "units.csv.txt")]
    [InlineData("auction.json", "auction.json.txt")]
    public void A_name_with_two_endings_is_named(string wanted, string found)
    {
        using var folder = Scratch.WithAuction();
        File.Move(folder[wanted], folder[found]);

        Assert.EndsWith(
            $"If {found} is meant, rename it. Windows may hide the last ending of a name.",
            FaultOf(folder)
        );
    }

    private static string FaultOf(Scratch folder) =>
        $"{Assert.Single(Assert.Throws<InvalidInputException>(() => AuctionFolder.Read(folder.Folder)).Faults)}";
}
