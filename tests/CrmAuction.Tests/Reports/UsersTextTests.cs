using AngleSharp.Html.Parser;
using ClosedXML.Excel;
using CrmAuction.Files.Tables;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Reports;

/// <summary>Users' text stays text wherever it goes.</summary>
public sealed class UsersTextTests : IAsyncLifetime
{
    private static readonly string[] UnitNames =
    [
        "=1+1",
        "</title></svg><script>alert(1)</script>",
        "[red]x[/]\u001B[2J",
        "a;=2+2",
        "£€ _x0041_",
        "@SUM(1)",
        "-1",
    ];

    private readonly Scratch scratch = Scratch.WithAuction(
        """
        {"name": "<img src=x>\" onload=\"", "capacity_requirement_mw": 0, "net_cone_per_kw": 80,
         "zones": [{"name": "<b>", "minimum_mw": 100}]}
        """,
        Scratch.UnitsHeader + string.Concat(UnitNames.Select(name => $"\n\"{name}\",\"{name}\",<b>,EUR,generator,1,0")),
        Scratch.OffersHeader
    );

    private Run run = null!;

    public async Task InitializeAsync() => run = await Run.Done("clear", scratch.Folder, "--out", scratch["out"]);

    public Task DisposeAsync()
    {
        scratch.Dispose();
        return Task.CompletedTask;
    }

    [Fact]
    public void In_the_terminal()
    {
        Assert.Contains(@"[red]x[/]\u001B[2J", run.Output);
        Assert.DoesNotContain('\u001B', run.Output + run.Error);
    }

    [Theory]
    [InlineData("report.html")]
    [InlineData("report-public.html")]
    public void In_html_and_svg(string name)
    {
        var page = new HtmlParser().ParseDocument(File.ReadAllText(scratch[$"out/{name}"]));

        Assert.Empty(page.QuerySelectorAll("script, img, [onload], td b"));
        Assert.Contains(page.QuerySelectorAll("td"), cell => cell.TextContent == UnitNames[1]);
    }

    [Fact]
    public void In_a_workbook_where_numbers_stay_numbers()
    {
        using var book = new XLWorkbook(scratch["out/results.xlsx"]);
        var awards = book.Worksheet("Awards");

        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        Assert.Contains(awards.Column(1).CellsUsed(), cell => cell.Value.IsText && cell.GetText() == "=1+1");
        Assert.Equal(1, awards.Cell("M2").Value.GetNumber());

        var summary = book.Worksheet("Summary").Rows();
        var welfare = summary.Single(row => row.Cell(1).GetText() == "net_social_welfare_eur");
        Assert.Equal(-280_000, welfare.Cell(2).Value.GetNumber());
    }

    [Fact]
    public void In_csv_which_has_the_mark_that_excel_needs()
    {
        var lines = File.ReadAllLines(scratch["out/awards.csv"]);

        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(scratch["out/awards.csv"])[..3]);
        Assert.All(["'=1+1,1,'=1+1,", "'@SUM(1),", "'-1,", "\"a;=2+2\",", "£€"], start =>
            Assert.Contains(lines, line => line.StartsWith(start, StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_negative_number_in_csv_is_not_guarded_and_guarded_text_reads_back()
    {
        using var stream = new MemoryStream();
        OutputTable.Of("t", [-5.25m], ("n", value => value)).WriteCsv(stream);

        Assert.EndsWith("\n-5.25\r\n", System.Text.Encoding.UTF8.GetString(stream.ToArray()));
        Assert.All([.. UnitNames, "'=quoted", "'plain"], name =>
            Assert.Equal(name, SpreadsheetText.Restore(SpreadsheetText.Protect(name)))
        );
    }
}
