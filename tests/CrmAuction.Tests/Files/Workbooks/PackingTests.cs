using System.Text;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files.Workbooks;

public class PackingTests
{
    private static readonly object[][] Offers = [Scratch.OffersHeader.Split(','), ["A", 100, 40, true]];
    private static readonly byte[] Book = SavedForms.Workbook(("Sheet1", Offers));
    private static readonly byte[] CompoundFile = [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1];

    public static TheoryData<string> Habits => [.. Packed.Habits.Keys];

    [Theory]
    [MemberData(nameof(Habits))]
    public void A_habit_of_packing_changes_nothing(string habit) =>
        Assert.Equal([(100, 40)], OffersReading.Of(Packed.Habits[habit](Book)).Figures);

    [Fact]
    public void A_missing_part_matters_only_if_the_cells_need_it()
    {
        Assert.Equal([(100, 40)], OffersReading.Of(Book.Without("xl/theme/theme1.xml")).Figures);
        Assert.Contains(
            "its part \"xl/sharedStrings.xml\" is missing",
            Assert.Single(OffersReading.Of(Book.Without("xl/sharedStrings.xml")).Faults)
        );
    }

    [Fact]
    public void A_file_called_xlsx_is_told_what_it_is_and_never_to_become_one()
    {
        object[][] ambiguous = [Offers[0], ["A", "1,200", 40, true]];
        (byte[] Bytes, string Words)[] cases =
        [
            ([], "the file is empty"),
            (Book[..^100], "cut short"),
            (Encoding.UTF8.GetBytes(Scratch.Offers), "this is text"),
            (Encoding.UTF8.GetBytes("<html><table>"), "a web page"),
            (CompoundFile, "Excel's old .xls form"),
            ([.. CompoundFile, .. Encoding.Unicode.GetBytes("EncryptedPackage")], "has a password"),
            (Packed.Zip(("META-INF/manifest.xml", "<manifest/>")), "OpenDocument"),
            (Packed.Zip(("[Content_Types].xml", "<Types/>"), ("xl/workbook.bin", "")), "binary .xlsb"),
            (Packed.Zip(("offers.csv", Scratch.Offers)), "an archive, but not a workbook"),
            (Book.Edited(Packed.Sheet, "</sheetData>", ""), "its XML is not well formed"),
            (Book.Edited(Packed.Sheet, "r=\"C2\"", "r=\"B2\""), "cell B2 is stored twice"),
            (SavedForms.Workbook(("Sheet1", ambiguous)), "store it as a number"),
        ];

        Assert.All(cases, given =>
        {
            var fault = Assert.Single(OffersReading.Of(given.Bytes).Faults);
            Assert.Contains(given.Words, fault);
            Assert.DoesNotContain(" .xlsx", fault);
        });
    }

    [Fact]
    public void An_old_workbook_called_csv_is_told_what_it_is() =>
        Assert.Contains("Excel's old .xls form", Assert.Single(OffersReading.Of(CompoundFile, "offers.csv").Faults));
}
