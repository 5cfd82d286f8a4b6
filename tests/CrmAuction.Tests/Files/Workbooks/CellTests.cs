using System.Globalization;
using ClosedXML.Excel;
using CrmAuction.Calculations.Adequacy;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Times;
using CrmAuction.Files.Workbooks;
using CrmAuction.Tests.Support;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Files.Workbooks;

/// <summary>A cell means what it shows.</summary>
public class CellTests
{
    private static readonly object[][] Offers =
    [
        ["unit", "mw", "price_per_kw", "flexible", "years"],
        ["A", 100, 40, true, 1],
        ["A", 200, 41, true, 1],
    ];

    [Theory]
    [InlineData("A3:E3", "row 3: the row of unit A is struck through")]
    [InlineData("C3:C3", "row 3: price_per_kw of unit A is struck through")]
    public void What_is_struck_through_is_refused_unless_it_is_frozen(string range, string words)
    {
        var book = Altered(sheet => sheet.Range(range).Style.Font.Strikethrough = true);

        var frozen = OffersReading.Of(book, isFrozen: true);

        Assert.Contains(words, Assert.Single(OffersReading.Of(book).Faults));
        Assert.Equal([(100, 40), (200, 41)], frozen.Figures);
        Assert.Contains(words, Assert.Single(frozen.Warnings));
    }

    [Fact]
    public void Part_of_a_text_may_be_struck_through()
    {
        var book = Altered(sheet => sheet.Cell("A3").GetRichText().AddText("2").SetStrikethrough());

        Assert.Contains("is struck through", Assert.Single(OffersReading.Of(book).Faults));
    }

    [Fact]
    public void A_struck_note_and_a_font_that_denies_a_strike_change_nothing()
    {
        var note = Altered(sheet => sheet.Cell("G3").SetValue("check").Style.Font.Strikethrough = true);
        var denied = Altered(sheet => sheet.Row(3).Style.Font.Strikethrough = true)
            .Edited("xl/styles.xml", "<strike[^>]*>", """<strike val="0"/>""");

        Assert.Equal([(100, 40), (200, 41)], OffersReading.Of(note).Figures);
        Assert.Equal([(100, 40), (200, 41)], OffersReading.Of(denied).Figures);
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 0)]
    public void A_conditional_format_gets_a_warning_if_it_strikes(bool strikes, int warnings)
    {
        var book = Altered(sheet =>
            sheet
                .Range("A2:E3")
                .AddConditionalFormat()
                .WhenIsTrue("$B2>150")
                .Font.SetBold()
                .Font.SetStrikethrough(strikes)
        );

        var reading = OffersReading.Of(book);

        Assert.Equal([(100, 40), (200, 41)], reading.Figures);
        Assert.Equal(warnings, reading.Warnings.Count(warning => warning.Contains("may strike rows through")));
    }

    [Fact]
    public void A_tables_own_totals_row_is_skipped_under_any_name_unless_it_is_frozen()
    {
        var book = Altered(sheet =>
        {
            sheet.Range("A1:E3").CreateTable().ShowTotalsRow = true;
            sheet.Cell("A4").InsertData(new[] { new object[] { "Iomlán", 300, 41, true } });
        });

        var reading = OffersReading.Of(book);

        Assert.Equal([(100, 40), (200, 41)], reading.Figures);
        Assert.EndsWith("row 4: skipped this totals row.", Assert.Single(reading.Warnings));
        Assert.Equal([(100, 40), (200, 41), (300, 41)], OffersReading.Of(book, isFrozen: true).Figures);
    }

    [Fact]
    public void The_totals_row_of_a_table_beside_the_data_takes_no_data_with_it()
    {
        var book = Altered(sheet =>
        {
            sheet.Cell("H1").Value = "Workings";
            sheet.Cell("H2").Value = 5;
            sheet.Range("H1:H2").CreateTable().ShowTotalsRow = true;
        });

        Assert.Equal([(100, 40), (200, 41)], OffersReading.Of(book).Figures);
    }

    [Theory]
    [InlineData("B3", "0%", "\"20000%\", marked as a percentage")]
    [InlineData("B3", "#,##0 \"kW\"", "mw of unit A is 200, shown in kW, which is not its column's unit")]
    [InlineData("B3", "0.000,\" MW\"", "is 200, but is divided to be shown in MW")]
    [InlineData("C3", "\"€\"0.00\"/MW\"", "is 41, shown in €/MW, which is not its column's unit")]
    [InlineData("C3", "[$CHF-807] 0.00", "is 41, shown in other money")]
    public void A_format_that_contradicts_its_column_is_refused_unless_it_is_frozen(
        string cell,
        string format,
        string words
    )
    {
        var book = Altered(sheet => sheet.Cell(cell).Style.NumberFormat.Format = format);

        Assert.Contains(words, Assert.Single(OffersReading.Of(book).Faults));
        Assert.Equal([(100, 40), (200, 41)], OffersReading.Of(book, isFrozen: true).Figures);
    }

    [Theory]
    [InlineData("B3", "#,##0.0 \"MW\"")]
    [InlineData("C3", "[$€-1809]#,##0.00\"/kW\"")]
    [InlineData("C3", "_-* #,##0.00_-;\\-* #,##0.00_-;_-* \"-\"??_-;_-@_-")]
    public void A_format_that_agrees_with_its_column_changes_nothing(string cell, string format) =>
        Assert.Equal(
            [(100, 40), (200, 41)],
            OffersReading.Of(Altered(sheet => sheet.Cell(cell).Style.NumberFormat.Format = format)).Figures
        );

    [Theory]
    [InlineData("forced_outage_rate", 0.07, "0%", "0.07")]
    [InlineData("Forced outage rate (%)", 0.07, "0.0%", "0.07")]
    [InlineData("Forced outage rate (%)", 7, "0.0", "0.07")]
    [InlineData("forced_outage_rate", 0.7, "0.0\"%\"", "0.007")]
    [InlineData("forced_outage_rate", 0.00001, "0.000%", "0.00001")]
    public void A_percentage_is_divided_once(string header, double stored, string format, string meant)
    {
        object[][] fleet =
        [
            ["unit", "mw", header],
            ["A", 100, (decimal)stored],
        ];
        var book = SavedForms.Workbook(sheet => sheet.Cell("C2").Style.NumberFormat.Format = format, ("Fleet", fleet));

        var plant = Assert.Single(FleetTable.Read(new InputFile("fleet.xlsx", book), new Findings()));

        Assert.Equal(decimal.Parse(meant, CultureInfo.InvariantCulture), plant.OutageRate);
    }

    [Theory]
    [InlineData("GW")]
    [InlineData("MWh")]
    public void A_trace_is_not_read_as_megawatts_when_it_is_shown_in_something_else(string unit)
    {
        object[][] trace =
        [
            ["2018-01-11 00:00", 5],
            ["2018-01-11 00:30", 6],
        ];

        Assert.Equal([5m, 6], ShownIn("MW").Values);
        Assert.Contains($"is 5, shown in {unit}", Assert.Throws<InvalidInputException>(() => ShownIn(unit)).Message);

        TimeSeries ShownIn(string label)
        {
            var format = $"0.0\" {label}\"";
            var book = SavedForms.Workbook(sheet => sheet.Column(2).Style.NumberFormat.Format = format, ("S", trace));
            return SeriesReader.Read(new InputFile("demand.xlsx", book), SeriesKind.Power("demand"), new(), new());
        }
    }

    [Fact]
    public void A_number_stored_with_a_comma_is_not_taken_for_thousands() =>
        Assert.Contains(
            "is stored as the number \"41,25\"",
            Assert.Single(OffersReading.Of(Altered(_ => { }).WithCell("C3", "><v>41,25</v>")).Faults)
        );

    [Theory]
    [InlineData("GU_X4001_A", false, "GU_X4001_A")]
    [InlineData("GU_x0041_A", false, "GUAA")]
    [InlineData("GU_x005F_x4001_A", false, "GU_x4001_A")]
    [InlineData("GU_X4001_A", true, "GU\u4001A")]
    public void Only_a_small_x_is_an_escape_unless_the_input_is_frozen(string stored, bool isFrozen, string name)
    {
        var book = Altered(_ => { })
            .WithCell("A2", $"""t="inlineStr"><is><t>{stored}</t></is>""")
            .WithCell("A3", $"""t="str"><v>{stored}</v>""");

        Assert.Equal([name, name], OffersReading.Of(book, isFrozen: isFrozen).Steps.Select(step => step.Unit));
    }

    [Fact]
    public void Any_text_that_is_written_reads_back() =>
        Seeded.ForAll(Gen.Elements("_", "_x", "_X", "4001", "005F", "\u001B", "A").ArrayOf(6), 300, pieces =>
        {
            var text = $"GU{string.Concat(pieces)}Z";
            using var stream = new MemoryStream();
            WorkbookWriter.Write(stream, OutputTable.Of("offers", [text], ("unit", name => name)));

            Assert.Equal(["unit", text], FirstColumn(stream.ToArray(), new Findings()));
        });

    [Theory]
    [InlineData(false, "2018-01-11 12:00:00")]
    [InlineData(true, "2022-01-12 12:00:00")]
    public void A_workbook_says_where_its_days_count_from(bool from1904, string time)
    {
        var book = Times("dd/mm/yyyy hh:mm", 43111.5)
            .Edited(Packed.Book, "<workbookPr[^>]*>", $"""<workbookPr date1904="{(from1904 ? 1 : 0)}"/>""");
        using var workbook = Workbook.Open(new InputFile("times.xlsx", book), new Findings());

        var table = workbook.Table(OffersTable.Schema, new Findings());

        Assert.Equal(from1904, table.CountsDaysFrom1904);
        Assert.Equal(time, table.Rows.Single().Cells[0].Text);
    }

    [Fact]
    public void A_year_of_hours_that_creep_by_milliseconds_stays_on_the_hour()
    {
        const double FiveMilliseconds = 0.005 / 86_400;
        var hours = Enumerable.Range(0, 8760).ToList();
        var book = Times(
            "dd/mm/yyyy hh:mm",
            [.. hours.Select(hour => 43101 + (hour * ((1.0 / 24) + FiveMilliseconds)))]
        );
        var findings = new Findings();

        var times = FirstColumn(book, findings);

        Assert.Equal(hours.Select(hour => $"{new DateTime(2018, 1, 1).AddHours(hour):yyyy-MM-dd HH:mm:ss}"), times);
        Assert.Contains("creep by milliseconds", Assert.Single(findings.Warnings).Message);
    }

    [Fact]
    public void Seconds_that_are_meant_stay_and_elapsed_hours_reach_24() =>
        Assert.Equal(
            ["00:00:20", "12:00:00", "24:00:00"],
            FirstColumn(Times("[h]:mm", 20.0 / 86_400, 0.49999999, 1), new Findings())
        );

    [Fact]
    public void A_time_that_is_spelled_out_loses_its_noise() =>
        Assert.Equal(
            ["2018-01-11 01:00:00"],
            FirstColumn(
                Times("hh:mm", 0).WithCell("A1", """t="d"><v>2018-01-11T00:59:59.9999997</v>"""),
                new Findings()
            )
        );

    private static byte[] Altered(Action<IXLWorksheet> change) => SavedForms.Workbook(change, ("Sheet1", Offers));

    private static byte[] Times(string format, params double[] days) =>
        SavedForms.Workbook(
            sheet => sheet.Cell("A1").InsertData(days).Style.NumberFormat.Format = format,
            ("Sheet1", [])
        );

    private static List<string> FirstColumn(byte[] book, Findings findings)
    {
        using var workbook = Workbook.Open(new InputFile("any.xlsx", book), findings);
        return [.. workbook.Table(OffersTable.Schema, findings).Rows.Select(row => row.Cells[0].Text)];
    }
}
