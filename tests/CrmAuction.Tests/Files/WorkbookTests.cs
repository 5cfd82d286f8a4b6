using System.IO.Compression;
using ClosedXML.Excel;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Tests.Support;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Files;

public class WorkbookTests
{
    private static readonly object[][] Units =
    [
        Scratch.UnitsHeader.Split(','),
        ["GU_A", "P1", "", "EUR", "generator", 1200, 0],
        ["GU_N", "P2", "", "GBP", "generator", 0, 200],
    ];
    private static readonly object[][] Offers = [Scratch.OffersHeader.Split(','), ["GU_A", 1200, 40, true]];
    private static readonly object[][] TwoSteps =
    [
        [.. Offers[0], "years"],
        ["A", 1, 40, true, 1],
        ["A", 2, 41, true, 1],
    ];

    [Fact]
    public void Two_workbooks_or_one_with_both_sheets_read_as_the_csv_does()
    {
        object[][] notes =
        [
            ["Draft"],
        ];
        using var two = Folder()
            .With("Units.XLSX", SavedForms.Workbook(("Notes", notes), ("Register", Units)))
            .With("offers.xlsx", SavedForms.Workbook(("Sheet1", Offers)));
        using var one = Folder()
            .With("mock.xlsx", SavedForms.Workbook(("Offers", Offers), ("UNITS", Units)))
            .With("~$mock.xlsx", "a lock file");

        Assert.Equal(
            [Scratch.Read().Sha256, Scratch.Read().Sha256],
            new[] { two, one }.Select(folder => AuctionFolder.Read(folder.Folder).Sha256)
        );
    }

    [Fact]
    public async Task A_workbook_saved_by_libreoffice_clears_as_its_csv_does()
    {
        using var folder = new Scratch();
        File.Copy(Path.Combine(Repository.Example, "auction.json"), folder["auction.json"]);
        foreach (var file in Directory.GetFiles(Repository.PathTo("fixtures/libreoffice"), "*.xlsx"))
        {
            File.Copy(file, folder[Path.GetFileName(file)]);
        }

        Assert.Equal(
            await Run.Done("clear", Repository.Example, "--json"),
            await Run.Done("clear", folder.Folder, "--json")
        );
    }

    [Theory]
    [InlineData("offers.xlsx")]
    [InlineData("other.xlsx")]
    public void Two_candidates_for_one_table_are_refused(string name)
    {
        using var folder = Scratch.WithAuction().With(name, SavedForms.Workbook(("offers", Offers)));

        Assert.Contains(
            $"offers.csv and {name}",
            Assert.Throws<InvalidInputException>(() => AuctionFolder.Read(folder.Folder)).Message
        );
    }

    [Fact]
    public void A_code_shown_with_leading_zeros_keeps_them()
    {
        var file = Altered(sheet => sheet.Cell("A2").SetValue(7).Style.NumberFormat.Format = "000");

        Assert.Equal("007", TableReaderTests.Read(file).Steps[0].Unit);
    }

    [Fact]
    public void What_a_sheet_would_hide_is_refused_by_row()
    {
        (Action<IXLWorksheet> Change, string Words)[] cases =
        [
            (
                sheet => sheet.Cell("E3").FormulaA1 = "1+1",
                "row 3: years of unit A is a formula that was never calculated"
            ),
            (
                sheet => sheet.Cell("E3").Value = XLError.NoValueAvailable,
                "row 3: years of unit A is the spreadsheet error #N/A"
            ),
            (
                sheet => sheet.Cell("B3").Value = new DateTime(2018, 5, 1),
                "row 3: mw of unit A is \"2018-05-01 00:00:00\", which is not a number"
            ),
            (
                sheet => sheet.Cell("C3").Style.NumberFormat.Format = "\"£\"#,##0.00",
                "row 3: price_per_kw of unit A is \"41\", marked as GBP"
            ),
            (sheet => sheet.Cell("C3").Value = 41.0000001, "too many decimals"),
            (sheet => sheet.Cell("C3").Style.NumberFormat.Format = "[$$-409]#,##0.00", "shown in dollars"),
            (sheet => sheet.CopyTo("Offers").Hide(), "are candidates for the offers"),
            (sheet => sheet.Range("E2:E3").Merge(), "row 2: cells of years are merged"),
        ];

        Assert.All(cases, given =>
            Assert.Contains(given.Words, Assert.Single(TableReaderTests.Read(Altered(given.Change)).Faults))
        );
    }

    [Fact]
    public void Damage_inside_the_archive_gives_a_result_or_a_refusal()
    {
        using var sound = new ZipArchive(new MemoryStream(Altered(_ => { }).Bytes));
        var parts = sound
            .Entries.Select(entry => (entry.FullName, Bytes: new BinaryReader(entry.Open()).ReadBytes(1 << 20)))
            .Where(part => !part.FullName.Contains("theme"))
            .ToArray();
        Seeded.ForAll(
            Gen.Elements(parts)
                .SelectMany(part => TableReaderTests.Damage(part.Bytes), (part, bytes) => (part.FullName, bytes)),
            1_500,
            damaged =>
            {
                var withDamage = parts.Select(part =>
                    (part.FullName, part.FullName == damaged.FullName ? damaged.bytes : part.Bytes, 1)
                );
                var file = new InputFile("offers.xlsx", Zip([.. withDamage]));

                Assert.All(TableReaderTests.Read(file).Faults, fault => Assert.StartsWith("offers.xlsx", fault));
            }
        );
    }

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused_unread()
    {
        var file = new InputFile("offers.xlsx", Zip(("xl/sharedStrings.xml", new byte[1 << 20], 65)));

        var faults = TableReaderTests.Read(file).Faults;

        Assert.Contains("unpacks to more than the limit of 64 MB", Assert.Single(faults));
    }

    private static Scratch Folder() => new Scratch().With("auction.json", Scratch.Parameters);

    private static InputFile Altered(Action<IXLWorksheet> change) =>
        new("offers.xlsx", SavedForms.Workbook(change, ("Sheet1", TwoSteps)));

    private static byte[] Zip(params (string Name, byte[] Bytes, int Times)[] parts)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes, times) in parts)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.Fastest).Open();
                for (var i = 0; i < times; i++)
                {
                    entry.Write(bytes);
                }
            }
        }

        return stream.ToArray();
    }
}
