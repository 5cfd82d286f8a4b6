using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files.Workbooks;

public class FormulaTests
{
    private const string Zero = "><f>40+1</f><v>0</v>";

    private static readonly object[][] Offers =
    [
        ["unit", "mw", "price_per_kw", "flexible", "years"],
        ["A", 100, 40, true, 1],
        ["A", 200, 41, true, 1],
    ];

    private static readonly byte[] Book = SavedForms.Workbook(("Sheet1", Offers));

    [Theory]
    [InlineData(Packed.ByXlsxWriter)]
    [InlineData("""<calcPr calcId="191029" fullCalcOnLoad="true"/>""")]
    [InlineData("""<calcPr calcId="999999" calcCompleted="0"/>""")]
    [InlineData("""<calcPr calcId="124519" calcMode="manual" calcOnSave="0"/>""")]
    [InlineData("""<calcPr calcId="0"/>""")]
    [InlineData("")]
    public void A_zero_that_nothing_calculated_is_refused(string record) =>
        Assert.Contains(
            "row 3: price_per_kw of unit A is a formula that was never calculated: cell C3 stores only a 0.",
            Assert.Single(OffersReading.Of(Book.Calculated(record).WithCell("C3", Zero)).Faults)
        );

    [Fact]
    public void A_sheet_may_ask_to_be_calculated_by_itself()
    {
        var book = Book.Calculated(Packed.ByExcel)
            .WithCell("C3", Zero)
            .Edited(Packed.Sheet, "</sheetData>", """</sheetData><sheetCalcPr fullCalcOnLoad="1"/>""");

        Assert.Contains("cell C3 stores only a 0", Assert.Single(OffersReading.Of(book).Faults));
    }

    [Theory]
    [InlineData("D3", """t="b"><f>1=1</f><v>0</v>""")]
    [InlineData("E3", """t="str"><f>5+5</f><v></v>""")]
    [InlineData("E3", "><f>5+5</f><v/>")]
    public void A_placeholder_does_not_pass_for_a_no_or_a_blank(string cell, string content)
    {
        var book = Book.Calculated(Packed.ByXlsxWriter).WithCell(cell, content);

        Assert.Contains($"never calculated: cell {cell} stores", Assert.Single(OffersReading.Of(book).Faults));
    }

    [Fact]
    public void The_later_cells_of_an_array_formula_are_placeholders_too()
    {
        var book = Book.Calculated(Packed.ByXlsxWriter)
            .WithCell("C2", """><f t="array" ref="C2:C3">{40;41}</f><v>40</v>""")
            .WithCell("C3", "><v>0</v>");

        Assert.Contains("cell C3 stores only a 0", Assert.Single(OffersReading.Of(book).Faults));
    }

    [Theory]
    [InlineData(Packed.ByExcel)]
    [InlineData(Packed.ByLibreOffice)]
    [InlineData("<calcPr/>")]
    public void A_zero_or_a_blank_that_a_spreadsheet_calculated_is_read(string record)
    {
        var book = Book.Calculated(record).WithCell("C2", Zero).WithCell("E2", """t="str"><f>""</f><v></v>""");

        var reading = OffersReading.Of(book);

        Assert.Equal([(100, 0), (200, 41)], reading.Figures);
        Assert.Empty(reading.Warnings);
    }

    [Fact]
    public void Another_result_shows_that_a_sheet_was_calculated()
    {
        var book = Book.Calculated("").WithCell("C2", Zero).WithCell("C3", "><f>40+2</f><v>42</v>");

        Assert.Equal([(100, 0), (200, 42)], OffersReading.Of(book).Figures);
    }

    [Fact]
    public void A_value_that_may_be_stale_counts_with_a_warning_and_a_typed_zero_counts()
    {
        var book = Book.Calculated(Packed.ByXlsxWriter)
            .WithCell("C2", "><v>0</v>")
            .WithCell("C3", "><f>40+2</f><v>42</v>");

        var reading = OffersReading.Of(book);

        Assert.Equal([(100, 0), (200, 42)], reading.Figures);
        Assert.Contains("as in cell C3, may be out of date", Assert.Single(reading.Warnings));
    }

    [Fact]
    public void Frozen_input_keeps_its_zero_with_a_warning()
    {
        var reading = OffersReading.Of(Book.Calculated(Packed.ByXlsxWriter).WithCell("C3", Zero), isFrozen: true);

        Assert.Equal([(100, 40), (200, 0)], reading.Figures);
        Assert.Contains("never calculated", Assert.Single(reading.Warnings));
    }
}
