using CrmAuction.Files.Times;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files;

public class TraceClockTests
{
    private const string Spring = "2018-03-25";
    private const string Autumn = "2018-10-28";

    [Theory]
    [InlineData("time", Autumn, "0 1 2 3", "given only once, as it is in UTC. If the times are UTC, set demand_clock")]
    [InlineData("time", Spring, "0 1 3 4", "skip the hour from 2018-03-25 02:00, as Central European time does")]
    [InlineData("time", Autumn, "1 2 2 3", "repeat the hour from 2018-10-28 02:00, as Central European time does")]
    [InlineData("time (UTC)", Spring, "0 2 3", "as Irish time does, yet they are given as UTC")]
    [InlineData("time (GMT)", Autumn, "0 1 1 2", "as Irish time does, yet they are given as GMT")]
    [InlineData("time (CET)", Spring, "0 1 2 3", "CET skips 2018-03-25 02:00, yet it has a value")]
    public void A_doubtful_clock_is_refused_and_never_filled(string header, string day, string hours, string words)
    {
        var text = Night(header, day, hours);

        Assert.Contains(words, Traces.Demand.Filled().Fault(text), StringComparison.Ordinal);
        Assert.DoesNotContain("--fill", Traces.Demand.Fault(text), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Autumn, "0 1 2 3", "Utc", "2018-10-28T00:00Z", new[] { 0, 2, 4, 6 })]
    [InlineData(Autumn, "0 1 2 3", "Irish", "2018-10-27T23:00Z", new[] { 0, 2, 3, 4, 6 })]
    [InlineData(Autumn, "1 2 2 3", "Cet", "2018-10-27T23:00Z", new[] { 0, 2, 4, 6 })]
    [InlineData(Spring, "0 1 3 4", "Cet", "2018-03-24T23:00Z", new[] { 0, 2, 4, 6 })]
    [InlineData(Spring, "0 2 3", "Utc", "2018-03-25T00:00Z", new[] { 0, 1, 2, 4 })]
    public void A_stated_clock_settles_it(string day, string hours, string clock, string start, int[] values)
    {
        var series = Traces.Demand.On(Enum.Parse<SeriesClock>(clock)).Filled().Read(Night("time", day, hours));

        Assert.Equal(Traces.Periods(start, 60, values.Length), series.Periods);
        Assert.Equal(values.Select(value => (decimal)value), series.Values);
    }

    [Fact]
    public void The_clock_of_the_run_yields_to_a_label_and_to_evidence()
    {
        var allUtc = Traces.Demand with { Options = new(Fill: true, Clock: SeriesClock.Utc) };

        Assert.Equal(
            Traces.Periods("2018-07-31T16:00Z", 60, 2),
            allUtc.Read(Night("time (CET/CEST)", "2018-07-31", "18 19")).Periods
        );
        Assert.Contains("as Irish time does", allUtc.Fault(Night("time", Spring, "0 2 3")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_stated_clock_may_say_what_GMT_means_but_not_contradict_UTC()
    {
        var irish = Traces.Demand.On(SeriesClock.Irish);

        Assert.Equal(
            Traces.Periods("2018-07-31T16:00Z", 60, 2),
            irish.Read(Night("time (GMT)", "2018-07-31", "17 18")).Periods
        );
        Assert.Contains(
            "the file says UTC, but demand_clock says Irish time",
            irish.Fault(Night("time (UTC)", "2018-07-31", "17 18")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void EirGrid_gives_the_repeated_hour_once_on_the_Irish_clock()
    {
        var text =
            "28-Oct-2018 01:00:00,SYSTEM_DEMAND,ALL,10\n28-Oct-2018 02:00:00,SYSTEM_DEMAND,ALL,30\n"
            + "28-Oct-2018 03:00:00,SYSTEM_DEMAND,ALL,40";

        Assert.Equal([10, 20, 30, 40], Traces.Demand.Filled().Read(text).Values);
    }

    [Fact]
    public void CEST_and_CET_tell_the_repeated_hour_apart_in_any_order()
    {
        var series = Traces.Demand.Read(
            "MTU (CET/CEST),mw\n28/10/2018 02:00:00 (CET) - 28/10/2018 03:00:00,2\n"
                + "28/10/2018 02:00:00 (CEST) - 28/10/2018 02:00:00 (CET),1"
        );

        Assert.Equal(Traces.Periods("2018-10-28T00:00Z", 60, 2), series.Periods);
        Assert.Equal([1, 2], series.Values);
    }

    [Theory]
    [InlineData(Spring, 48, null, "has 46 periods in Irish time, but its rows count 48. If the days are UTC")]
    [InlineData(Autumn, 48, null, "has 50 periods in Irish time, but its rows count 48. If the days are UTC")]
    [InlineData(Autumn, 50, "Utc", "has 48 periods in UTC, but its rows count 50. If the days are Irish")]
    public void Periods_must_fit_their_day(string day, int count, string? clock, string words)
    {
        var traces = Traces.Demand.On(clock is null ? null : Enum.Parse<SeriesClock>(clock)).Filled();

        Assert.Contains(words, traces.Fault(Numbered("date", day, count)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_trading_day_on_the_Central_European_clock_begins_at_23_Irish_time() =>
        Assert.Equal(
            Traces.Periods("2018-01-30T23:00Z", 30, 48),
            Traces.Demand.On(SeriesClock.Cet).Read(Numbered("Trading day", "2018-01-31", 48)).Periods
        );

    private static string Numbered(string header, string day, int count) =>
        $"{header},period,mw\n" + string.Concat(Enumerable.Range(1, count).Select(period => $"{day},{period},1\n"));

    // The values are 0, 2, 4 and so on.
    private static string Night(string header, string day, string hours) =>
        $"{header},mw\n" + string.Concat(hours.Split(' ').Select((hour, row) => $"{day} {hour}:00,{2 * row}\n"));
}
