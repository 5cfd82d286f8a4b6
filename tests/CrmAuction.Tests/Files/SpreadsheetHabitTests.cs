using System.Text;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Tables;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files;

/// <summary>Totals rows and spreadsheet numbers, in a table like a fleet's.</summary>
public class SpreadsheetHabitTests
{
    private const string Plants = "unit,mw,rate\nA,100,0.1\nB,200.5,0.1\nC,300,0.1\n";

    private static readonly Column Unit = new("unit") { Required = true, DefinesNames = true };
    private static readonly Column Mw = new("mw") { Required = true, Numeric = true };
    private static readonly Column Rate = new("rate") { Numeric = true };
    private static readonly TableSchema Schema = new("units", 100, Unit, Unit, Mw, Rate);

    [Theory]
    [InlineData("Total,600.5,")]
    [InlineData("GRAND TOTAL:,601,0.3")]
    [InlineData("Sum,600.5,\nD,0,0.1\nTotal (MW),600.5,")]
    public void A_totals_row_that_adds_up_is_skipped_with_a_warning(string totals)
    {
        var (sizes, findings) = Read(Plants + totals, row => row[Mw]?.Megawatts()?.Megawatts);

        Assert.Equal(600.5m, sizes.Sum());
        Assert.Equal(0, findings.FaultCount);
        Assert.Equal("fleet.csv, line 5: skipped this totals row.", $"{findings.Warnings[0]}");
    }

    [Theory]
    [InlineData("Total,590,")]
    [InlineData("Thermal total,600.5,")]
    [InlineData("Total of all plant,600.5,")]
    public void A_doubtful_totals_row_is_refused(string totals)
    {
        var (_, findings) = Read(Plants + totals, row => row[Mw]?.Megawatts()?.Megawatts);

        Assert.Contains("looks like a totals row", Assert.Single(findings.Refusal().Faults).Message);
    }

    [Theory]
    [InlineData("Total Energies 1,50,0.1", 650.5, 0)]
    [InlineData("Everything,600.5,0.1", 1201, 1)]
    public void A_unit_that_only_resembles_a_total_counts(string last, decimal sum, int warnings)
    {
        var (sizes, findings) = Read(Plants + last, row => row[Mw]?.Megawatts()?.Megawatts);

        Assert.Equal((sum, 0, warnings), (sizes.Sum(), findings.FaultCount, findings.Warnings.Count));
    }

    [Theory]
    [InlineData("rate", "6%", 0.06)]
    [InlineData("rate", "6.25 %", 0.0625)]
    [InlineData("Rate (%)", "6", 0.06)]
    [InlineData("Rate (%)", "6%", 0.06)]
    [InlineData("rate", "(0.5)", -0.5)]
    public void A_share_may_be_a_percentage(string header, string cell, decimal meant)
    {
        var (rates, _) = Read($"unit,mw,{header}\nA,1,{cell}", row => row[Rate]?.Ratio(-1, 1));

        Assert.Equal([meant], rates);
    }

    [Theory]
    [InlineData("(12.50)", -12.5)]
    [InlineData("-", 0)]
    [InlineData("\u2013", 0)]
    [InlineData("5.7e-14", 0)]
    [InlineData("-5.6843418860808E-14", 0)]
    public void Brackets_a_dash_and_a_residue_are_read_as_a_spreadsheet_shows_them(string cell, decimal meant)
    {
        var (sizes, _) = Read($"unit,mw\nA,{cell}", row => row[Mw]?.Megawatts()?.Megawatts);

        Assert.Equal([meant], sizes);
    }

    [Theory]
    [InlineData("GU_A,1200,-,yes", "is a dash, which could mean zero or no value")]
    [InlineData("GU_A,100%,40,yes", "marked as a percentage")]
    [InlineData("GU_A,1200,40%,yes", "marked as a percentage")]
    [InlineData("GU_A,1200,(-40),yes", "not a number")]
    public void They_are_refused_where_they_could_mislead(string row, string words) =>
        Assert.Contains(words, Scratch.Faults(offers: $"{Scratch.OffersHeader}\n{row}")[0]);

    private static (List<decimal?> Values, Findings Findings) Read(string text, Func<TableRow, decimal?> value)
    {
        var findings = new Findings();
        var rows = TableReader.Read(new InputFile("fleet.csv", Encoding.UTF8.GetBytes(text)), Schema, findings)!;
        return (rows.ConvertAll(row => value(row)), findings);
    }
}
