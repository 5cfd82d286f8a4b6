using System.Text;
using CrmAuction.Calculations.Settlement;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Times;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

public class DatedTableTests
{
    private const string FuelHeader =
        "month,fuel,index_per_mwh,transport_ie_per_mwh,transport_ni_per_mwh,tonnes_per_mwh,carbon_per_tonne,note\n";

    [Theory]
    [InlineData("unit,from,to,available_mw\nCET,31/07/18 17:00,31/07/18 17:59:59,0")]
    [InlineData("unit,From (UTC),To (UTC),available_mw\nCET,2018-07-31 16:00,2018-07-31 17:00,0")]
    [InlineData("unit;from (CET/CEST);to;available_mw\nCET;2018-07-31 18:00;2018-07-31 19:00;0")]
    [InlineData("unit,from,to,available_mw,note\nCET,2018-07-31 16:00,2018-07-31 17:00,0,UTC")]
    [InlineData("unit,from,to,available_mw,UTC offset\nCET,2018-07-31 18:00,2018-07-31 19:00,0,2")]
    [InlineData("Times in UTC\nunit,from,to,available_mw\nCET,2018-07-31 16:00,2018-07-31 17:00,0")]
    [InlineData("unit,From date,From time,To date,To time,available_mw\nCET,31/07/2018,17:00,31/07/2018,18:00,0")]
    [InlineData("unit,from,to,available_mw,from (UTC)\nCET,2018-07-31 17:00,2018-07-31 18:00,0,2018-07-31 16:00")]
    public void Outages_are_read_on_the_clock_that_their_table_names(string text)
    {
        var day = Traces.Periods("2018-07-31T00:00Z", 30, 48);

        var outages = OutageTable.Read(File(text), ["CET"], "the fleet", day, new SeriesOptions(), new Findings());

        var outage = Assert.Single(outages["CET"]);
        Assert.Equal((32, 34), (outage.From, outage.To));
    }

    [Theory]
    [InlineData("2018-10")]
    [InlineData("Oct-18")]
    [InlineData("October 2018")]
    [InlineData("10/2018")]
    [InlineData("01/10/2018")]
    [InlineData("10/1/2018")]
    [InlineData("2018-10-01 00:00:00")]
    [InlineData("43374")]
    public void A_month_may_be_written_as_a_spreadsheet_would(string month)
    {
        var prices = FuelTable.Read(File($"{FuelHeader}{month},oil,78,4,3,0.2,19,€/MWh"), [], new Findings());

        Assert.Equal(new FuelPrice(78, 4, 3, 0.2m, 19), Assert.Single(prices[new DateTime(2018, 10, 1)]));
    }

    [Theory]
    [InlineData("18-Oct", "", "needs a month")]
    [InlineData("2026-10-18", "", "needs a month")]
    [InlineData("Oct-18", "p/therm", "is labelled \"p/therm\"")]
    [InlineData("Oct-18", "€/GJ", "is labelled \"€/GJ\"")]
    [InlineData("Oct-18", "GBP", "is labelled \"GBP\"")]
    public void A_fuel_price_that_could_be_misread_is_refused(string month, string note, string words)
    {
        var file = File($"{FuelHeader}{month},oil,78,4,3,0.2,19,{note}");

        var refusal = Assert.Throws<InvalidInputException>(() => FuelTable.Read(file, [], new Findings()));

        Assert.Contains(words, refusal.Faults[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Each_trace_of_a_run_has_its_own_column_and_clock()
    {
        using var scratch = new Scratch()
            .With("fleet.csv", "unit,mw,forced_outage_rate\nA,100,0")
            .With("demand.csv", "time,NI Demand,IE Demand\n2018-07-31 17:00,1,150\n2018-07-31 18:00,1,110")
            .With("wind.csv", "time,mw\n2018-07-31 18:00,20\n2018-07-31 19:00,10");
        string[] command =
        [
            "parameters",
            "adequacy",
            "--fleet",
            scratch["fleet.csv"],
            "--demand",
            scratch["demand.csv"],
        ];
        string[] settings = ["--demand-column", "IE Demand", "--wind-clock", "cet", "--json"];

        var run = await Run.Done([.. command, .. settings, "--wind", scratch["wind.csv"]]);
        var withoutWind = await Run.Of([.. command, .. settings]);

        // 150 - 20 - 100 MW are short in the first hour, and nothing in the second.
        Assert.Equal(30, (decimal)run.Json["eue_mwh"]!);
        Assert.Contains("wind_clock has no effect without wind", withoutWind.Error, StringComparison.Ordinal);
    }

    private static InputFile File(string text) => new("t.csv", Encoding.UTF8.GetBytes(text));
}
