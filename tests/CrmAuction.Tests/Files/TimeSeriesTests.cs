using System.Text;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Times;
using CrmAuction.Tests.Support;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Files;

public class TimeSeriesTests
{
    [Theory]
    [InlineData("time,mw\n2018-07-31T17:00,1.5\n2018-07-31 17:30:00,2")]
    [InlineData("MW,Time\n1.5,2018-07-31T16:00Z\n2,2018-07-31T18:30+02:00")]
    [InlineData("31/07/2018 17:00;1,5\n31/07/2018 17:30;2")]
    [InlineData("31-Jul-2018 17:00:00,SYSTEM_DEMAND,ALL,1.5\n31-Jul-2018 17:30:00,SYSTEM_DEMAND,ALL,2")]
    [InlineData("43312.70833\t1.5\n43312.72917\t2")]
    [InlineData("Demand\ntime,mw\n2018-07-31 17:30,2\n2018-07-31 17:00,1.5\n2018-07-31 17:00,1.50")]
    public void Every_form_gives_the_same_trace(string text)
    {
        var series = Read(text);

        Assert.Equal(
            new Periods(new DateTimeOffset(2018, 7, 31, 16, 0, 0, TimeSpan.Zero), TimeSpan.FromMinutes(30), 2),
            series.Periods
        );
        Assert.Equal([1.5m, 2], series.Values);
    }

    [Fact]
    public void Any_stretch_of_Irish_time_reads_back_across_clock_changes() =>
        Seeded.ForAll(
            from day in Gen.Elements("2018-03-24T22:00Z", "2018-10-27T22:00Z")
            from minutes in Gen.Elements(15, 30, 60)
            from count in Gen.Choose(30, 60)
            from form in Gen.Elements("yyyy-MM-dd HH:mm", "dd/MM/yyyy HH:mm", "dd-MMM-yyyy HH:mm:ss")
            from backwards in Gen.Elements(true, false)
            select (
                Periods: new Periods(DateTimeOffset.Parse(day, null), TimeSpan.FromMinutes(minutes), count),
                form,
                backwards
            ),
            100,
            given =>
            {
                var rows = given
                    .Periods.Clock()
                    .Select((clock, index) => $"{clock.ToString(given.form, null)},{index}\n");
                var series = Read(string.Concat(given.backwards ? rows.Reverse() : rows));

                Assert.Equal(given.Periods, series.Periods);
                Assert.Equal(Enumerable.Range(0, given.Periods.Count).Select(index => (decimal)index), series.Values);
            }
        );

    [Theory]
    [InlineData(
        "2018-01-01 00:00,1\n2018-01-01 00:30,2\n2018-01-01 00:30,3",
        "line 3: 2018-01-01 00:30+00:00 is 3 here, but 2 at line 2"
    )]
    [InlineData(
        "2018-01-01 00:00,1\n2018-01-01 00:30,2\n2018-01-01 02:00,3",
        "line 2: after this row there is a gap: nothing for 2 periods from 2018-01-01 01:00"
    )]
    [InlineData("2018-01-01 00:00,1\n2018-01-01 00:30,\n2018-01-01 01:00,3", "line 2: the value is blank")]
    [InlineData(
        "2018-10-28 00:00,1\n2018-10-28 01:00,1\n2018-10-28 02:00,1",
        "nothing for 1 period from 2018-10-28 01:00+00:00"
    )]
    [InlineData(
        "2018-01-01 00:00,1\n2018-01-01 00:30,2\n2019-01-01 01:00,3",
        "more than the 2 days that --fill would fill"
    )]
    [InlineData("2018-01-01 00:00,1\n2018-01-01 00:20,2", "20 minutes apart")]
    [InlineData("01/31/2018 00:00,1\n01/31/2018 00:30,2", "has the month first")]
    [InlineData("2018-01-01 00:00,5,1\n2018-01-01 00:30,5,2", "without a header")]
    [InlineData("2018-01-01 00:00,DEMAND,ALL,1\n2018-01-01 00:30,DEMAND,NI,2", "line 2: without a header")]
    [InlineData("2018-01-01 00:00,1\n2018-02-30 00:30,2", "line 2: time is")]
    public void A_fault_is_named_with_its_place(string text, string words) =>
        Assert.Contains(
            words,
            Assert.Throws<InvalidInputException>(() => Read(text)).Faults[0].ToString(),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("01/02/2018 00:00,1\n01/02/2018 00:30,2", "read day first, as 1 February 2018")]
    [InlineData("2018-03-25 00:00,1\n2018-03-25 01:00,2", "all times were read as UTC")]
    [InlineData("2018-01-01 00:00,1\n2018-01-01 00:00,1\n2018-01-01 01:00,2", "dropped 1 repeated row")]
    public void A_judgement_is_never_silent(string text, string words)
    {
        var findings = new Findings();

        Read(text, findings: findings);

        Assert.Contains(words, Assert.Single(findings.Warnings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Asked_to_it_fills_gaps_and_reads_the_month_first()
    {
        var series = Read(
            "03/25/2018 00:00,\n03/25/2018 00:30,10\n03/25/2018 01:00,\n03/25/2018 02:00,\n03/25/2018 03:00,40",
            new SeriesOptions(Fill: true, DateOrder.MonthFirst)
        );

        Assert.Equal([10, 10, 20, 30, 40], series.Values);
    }

    [Fact]
    public void A_trace_that_is_too_short_is_not_padded()
    {
        var series = Read("2018-01-01 00:00,1\n2018-01-01 01:00,2");

        Assert.Equal([1, 1, 2, 2], series.Over(series.Periods with { Step = TimeSpan.FromMinutes(30), Count = 4 }));
        Assert.Throws<InvalidInputException>(() => series.Over(series.Periods with { Count = 3 }));
    }

    private static TimeSeries Read(string text, SeriesOptions? options = null, Findings? findings = null) =>
        SeriesReader.Read(
            new InputFile("d.csv", Encoding.UTF8.GetBytes(text)),
            SeriesKind.Power("demand"),
            options ?? new(),
            findings ?? new()
        );
}
