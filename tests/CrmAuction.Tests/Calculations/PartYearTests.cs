using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

/// <summary>A year's planned outages, against a trace of more or less than a year.</summary>
public class PartYearTests
{
    private const int HoursInWeek = 168;

    private static readonly string Fleet = Figures.Input("parameters/fleet.csv");
    private static readonly string Demand = Figures.Input("parameters/demand.csv");
    private static readonly string Wind = Figures.Input("parameters/wind.csv");

    [Theory]
    [InlineData("null")]
    [InlineData("3300")]
    public async Task The_parts_of_a_year_add_up_to_it(string peakMw)
    {
        string[] args = ["--fleet", Fleet, "--demand", Demand, "--wind", Wind, "--set", $"peak_mw={peakMw}"];
        var year = await Figures.Of("parameters adequacy", args);

        JsonNode[] parts =
        [
            await Figures.Of("parameters adequacy", [.. args, "--to", "2018-01-31"]),
            await Figures.Of("parameters adequacy", [.. args, "--from", "2018-02-01", "--to", "2018-07-18"]),
            await Figures.Of("parameters adequacy", [.. args, "--from", "2018-07-19"]),
        ];

        Assert.Equal(year.Number("lole_hours"), parts.Sum(part => part.Number("lole_hours")), 8);
        Assert.Equal(year.Number("eue_mwh"), parts.Sum(part => part.Number("eue_mwh")), 6);
    }

    [Fact]
    public async Task The_requirement_from_January_rests_on_January_s_own_risk()
    {
        var json = await Figures.Of(
            "parameters requirement",
            Figures.Input("parameters/requirement.json"),
            "--to",
            "2018-01-31"
        );

        // 0.104 hours in January's 744, as a rate for a year.
        Assert.Equal(0.104 * 8760 / 744, (double)json.Number("lole_hours"), 0.01);
        Assert.Contains("not whole years", json["caveats"]!.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Files_of_January_alone_get_no_maintenance_and_a_caveat()
    {
        const int HeaderAndJanuary = 1 + 744;
        using var scratch = new Scratch()
            .With("demand.csv", string.Join('\n', File.ReadLines(Demand).Take(HeaderAndJanuary)))
            .With("wind.csv", string.Join('\n', File.ReadLines(Wind).Take(HeaderAndJanuary)));

        var json = await Figures.Of(
            "parameters adequacy",
            "--fleet",
            Fleet,
            "--demand",
            scratch["demand.csv"],
            "--wind",
            scratch["wind.csv"]
        );

        Assert.Equal(0.104m, json.Number("lole_hours"), 3);
        Assert.Contains("typical seasonal demand", json["caveats"]!.ToString(), StringComparison.Ordinal);
    }

    // The one plant never fails, so load is lost in just the hours of its planned outage.
    [Theory]
    [InlineData("2018-01-01", 4, 0)]
    [InlineData("2018-05-07", 20, 3)]
    [InlineData("2018-01-01", 52, 3)]
    [InlineData("2018-01-01", 56, 3)]
    [InlineData("2018-01-01", 91, 6)]
    public async Task A_trace_has_each_year_s_outage_only_if_it_reaches_that_summer(
        string start,
        int weeks,
        int weeksOut
    )
    {
        var first = DateTime.Parse(start, null);
        var seasonal = Enumerable
            .Range(0, weeks * HoursInWeek)
            .Select(hour =>
                Math.Round(100 + (decimal)(13 * Math.Cos(2 * Math.PI * (first.AddHours(hour).DayOfYear - 15) / 365)))
            );
        using var scratch = new Scratch()
            .With("fleet.csv", "unit,mw,forced_outage_rate,scheduled_outage_weeks\nA,200,0,3\n")
            .With("demand.csv", Figures.Trace("mw", start, 60, seasonal));

        var json = await Figures.Of(
            "parameters adequacy",
            "--fleet",
            scratch["fleet.csv"],
            "--demand",
            scratch["demand.csv"]
        );

        Assert.Equal(weeksOut * HoursInWeek, json.Number("lole_hours"));
    }
}
