using ClosedXML.Excel;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Times;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files.Workbooks;

/// <summary>A sheet's price tells which was read.</summary>
public class SheetChoiceTests
{
    private const string Right = Scratch.OffersHeader;

    [Theory]
    [InlineData("unit,mw,price_per_kw,Flexible (Y/N)")]
    [InlineData("unit,mw,price_per_kw,flexable")]
    [InlineData("unit,mw,price,flexible")]
    [InlineData("Plant,Size,Bid,Divisible")]
    public void A_hidden_draft_is_not_read_in_place_of_what_can_be_seen(string header)
    {
        var book = Book(hidden: "Draft", ("Draft", Table(Right, 10)), ("Final", Table(header, 20)));

        var fault = Assert.Single(OffersReading.Of(book).Faults);
        var frozen = OffersReading.Of(book, isFrozen: true);

        Assert.Contains("\"Draft\" (hidden)", fault);
        Assert.Contains("\"Final\"", fault);
        Assert.Equal([(100, 10)], frozen.Figures);
        Assert.Contains(frozen.Warnings, warning => warning.Contains("may as well be in \"Final\""));
    }

    [Theory]
    [InlineData("Sheet1", "unit,mw,price,flexible")]
    [InlineData("Sheet1", "unit,mw,price_per_kw,notes")]
    [InlineData("Offers", "unit,mw,price_per_kv,flexible")]
    public void A_nearly_right_second_sheet_is_not_dropped(string first, string header)
    {
        var book = Book(hidden: null, (first, Table(Right, 10)), ("More", Table(header, 20)));

        Assert.Contains("or in \"More\", whose header is nearly right", Assert.Single(OffersReading.Of(book).Faults));
        Assert.Equal([(100, 10)], OffersReading.Of(book, isFrozen: true).Figures);
    }

    [Fact]
    public void A_choice_says_what_was_read_and_what_was_not()
    {
        var book = Book(
            hidden: "Old",
            ("Costs", Table("unit,fuel,carbon,upkeep", 5)),
            ("Old", Table("unit,mw,price,flexible", 10)),
            ("Final", Table(Right, 20)),
            ("Empty", [])
        );

        var reading = OffersReading.Of(book);

        Assert.Equal([(100, 20)], reading.Figures);
        Assert.Equal(
            ["offers.xlsx: read the offers from the sheet \"Final\", and not from \"Old\" (hidden) or \"Costs\"."],
            reading.Warnings
        );
    }

    [Fact]
    public void The_one_nearly_right_sheet_is_told_what_its_header_lacks()
    {
        var book = Book(null, ("Costs", Table("a,b,c,d", 5)), ("Final", Table("unit,mw,price_per_kv,flexible", 20)));

        Assert.Contains(
            "sheet Final, row 1: the column \"price_per_kv\"",
            Assert.Single(OffersReading.Of(book).Faults)
        );
    }

    [Fact]
    public void Without_a_likely_sheet_they_are_all_listed()
    {
        var book = Book(hidden: null, ("One", Table("a,b,c,d", 5)), ("Two", Table("a,b,c,d", 5)));

        Assert.EndsWith("The workbook has \"One\" and \"Two\".", Assert.Single(OffersReading.Of(book).Faults));
    }

    [Fact]
    public void A_trace_without_a_header_is_found_beside_notes_but_not_beside_a_hidden_trace()
    {
        object[][] trace =
        [
            ["2018-01-11 00:00", 5],
            ["2018-01-11 01:00", 6],
        ];
        object[][] notes =
        [
            ["From the meter"],
        ];
        var besideNotes = Book(hidden: null, ("Notes", notes), ("Data", trace));
        var besideDraft = Book(
            hidden: "Draft",
            (
                "Draft",
                [
                    ["time", "mw"],
                    .. trace,
                ]
            ),
            ("Data", trace)
        );

        Assert.Equal([5m, 6], Trace(besideNotes).Values);
        Assert.Contains("\"Draft\" (hidden)", Assert.Throws<InvalidInputException>(() => Trace(besideDraft)).Message);
    }

    private static TimeSeries Trace(byte[] book) =>
        SeriesReader.Read(new InputFile("demand.xlsx", book), SeriesKind.Power("demand"), new(), new());

    private static object[][] Table(string header, int price) => [header.Split(','), ["A", 100, price, true]];

    private static byte[] Book(string? hidden, params (string Name, object[][] Rows)[] sheets) =>
        SavedForms.Workbook(
            sheet =>
                sheet.Visibility = sheet.Name == hidden ? XLWorksheetVisibility.Hidden : XLWorksheetVisibility.Visible,
            sheets
        );
}
