using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Times;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files;

public class TraceLayoutTests
{
    private const string SystemData =
        "DateTime,GMT Offset,NI Demand,IE Demand,IE Wind Generation\n"
        + "31/07/2018 17:00,1,900,3000,70\n31/07/2018 17:30,1,950,3100,80";

    private const string MarketResult = """
        Auction;SEM-DA
        Auction date time;2018-07-30T10:00:00Z
        FX rates
        EUR;GBP;0,89
        Market;NI-DA
        Index prices;30;EUR
        2018-07-31T16:00:00Z;2018-07-31T16:30:00Z
        51,00;52,00
        Market;ROI-DA
        Index prices;30;GBP
        2018-07-31T16:00:00Z;2018-07-31T16:30:00Z
        44,50;-11,13
        Index prices;30;EUR
        2018-07-31T16:00:00Z;2018-07-31T16:30:00Z
        50,000;-12,500
        Index volumes;30
        2018-07-31T16:00:00Z;2018-07-31T16:30:00Z
        3000,1;3000,2
        """;

    private static readonly Periods Teatime = Traces.Periods("2018-07-31T16:00Z", 30, 2);

    [Theory]
    [InlineData("Time (UTC),mw\n2018-07-31 16:00,1500\n2018-07-31 16:30,2000")]
    [InlineData("StartTimeUTC,DemandMW\n2018-07-31 16:00,1500\n2018-07-31 16:30,2000")]
    [InlineData("time (GMT+2),mw\n2018-07-31 18:00,1500\n2018-07-31 18:30,2000")]
    [InlineData("time,mw,tz\n2018-07-31 18:00,1500,Europe/Paris\n2018-07-31 18:30,2000,Europe/Paris")]
    [InlineData("time,mw,note\n2018-07-31 16:00,1500,UTC\n2018-07-31 17:30,2000,BST")]
    [InlineData("2018-07-31 18:00,+02:00,1500\n2018-07-31 18:30,+02:00,2000")]
    [InlineData("All times are CET/CEST\ntime,mw\n2018-07-31 18:00,1500\n2018-07-31 18:30,2000")]
    [InlineData("Irish demand,Saved at 09:15 UTC\ntime,mw\n2018-07-31 17:00,1500\n2018-07-31 17:30,2000")]
    [InlineData("Series,Demand\nUnit,MW\nDate,2018-07-31\n\ntime,mw\n2018-07-31 17:00,1500\n2018-07-31 17:30,2000")]
    [InlineData("Unit,GW\ntime,demand\n2018-07-31 17:00,1.5\n2018-07-31 17:30,2")]
    [InlineData("time,demand\nUTC,GW\n2018-07-31 16:00,1.5\n2018-07-31 16:30,2")]
    [InlineData("time,demand_kw\n2018-07-31 17:00,1500000\n2018-07-31 17:30,2000000")]
    [InlineData("time,Demand (MWh)\n2018-07-31 17:00,750\n2018-07-31 17:30,1000")]
    [InlineData("time,MWh per half hour\n2018-07-31 17:00,750\n2018-07-31 17:30,1000")]
    [InlineData("time,Load [MWh/h]\n2018-07-31 17:00,1500\n2018-07-31 17:30,2000")]
    [InlineData("time,value,unit\n2018-07-31 17:00,1.5,GW\n2018-07-31 17:30,2000,MW")]
    [InlineData("2018-07-31 16:00,GW demand UTC,1.5\n2018-07-31 16:30,GW demand UTC,2")]
    [InlineData("2018-07-31 17:00,DEMAND_GW,1.5\n2018-07-31 17:30,DEMAND_GW,2")]
    [InlineData("2018-07-31 17:00,BZN|IE(SEM),1500\n2018-07-31 17:30,BZN|IE(SEM),2000")]
    [InlineData(",mw\n2018-07-31 17:00:00+01:00,1500\n2018-07-31 17:30:00+01:00,2000")]
    [InlineData("Date,Time,mw\n31/07/2018,17:00,1500\n31/07/2018,17:30,2000")]
    [InlineData("31/07/2018,5:00 PM,1500\n31/07/2018,5:30 PM,2000")]
    [InlineData("Date,Period,mw\n31-Jul-18,17:00-17:30,1500\n31-Jul-18,17:30-18:00,2000")]
    [InlineData("Date,Half hour,mw\n2018-07-31,35,1500\n2018-07-31,36,2000")]
    [InlineData("Period ending,mw\n31/07/18 17:30,1500\n31/07/18 18:00,2000")]
    [InlineData("end_time,mw\n2018-07-31 17:29:59,1500\n2018-07-31 17:59:59,2000")]
    [InlineData("from,to,mw\n2018-07-31 17:00,2018-07-31 17:29,1500\n2018-07-31 17:30,2018-07-31 17:59,2000")]
    [InlineData("time,mw\n2018-07-31T16:59:59.9999997,1500\n2018-07-31T17:30:00.004,2000")]
    [InlineData("sep= \ntime;mw\n2018-07-31 17:00;1500\n2018-07-31 17:30;2000")]
    [InlineData(
        "DATE & TIME, FORECAST DEMAND(MW), ACTUAL DEMAND(MW), REGION\n"
            + "31 July 2018 17:00,-,1500,All Island\n31 July 2018 17:30,7,2000,All Island"
    )]
    [InlineData(
        """
            "Time (CET/CEST)","Day-ahead Total Load Forecast [MW] - BZN|IE(SEM)","Actual Total Load [MW] - BZN|IE(SEM)"
            "31.07.2018 18:00 - 31.07.2018 18:30","7","1500"
            "31.07.2018 18:30 - 31.07.2018 19:00","7","2000"
            """
    )]
    [InlineData(
        """
            "MTU (UTC)","Area","Actual Total Load (MW)","Day-ahead Total Load Forecast (MW)"
            "31/07/2018 16:00 - 31/07/2018 16:30","BZN|IE(SEM)","1500.00","n/e"
            "31/07/2018 16:30 - 31/07/2018 17:00","BZN|IE(SEM)","2000.00","n/e"
            """
    )]
    public void Every_layout_gives_the_same_demand(string text)
    {
        var series = Traces.Demand.Read(text);

        Assert.Equal(Teatime, series.Periods);
        Assert.Equal([1500, 2000], series.Values);
    }

    [Theory]
    [InlineData("time,price\n2018-07-31 17:00,50\n2018-07-31 17:30,(12.50)")]
    [InlineData("time,Price (€/kWh)\n2018-07-31 17:00,0.05\n2018-07-31 17:30,-0.0125")]
    [InlineData("time,Price (£/MWh),Price (€/MWh)\n2018-07-31 17:00,44,50\n2018-07-31 17:30,-11,-12.5")]
    [InlineData("time,price,volume,unit\n2018-07-31 17:00,50,7,MW\n2018-07-31 17:30,-12.5,7,MW")]
    [InlineData(MarketResult)]
    [InlineData(
        "TradeDate,StartTime,EndTime,NetImbalanceVolume,ImbalanceSettlementPrice\n"
            + "2018-07-31,2018-07-31T16:00:00,2018-07-31T16:30:00,1.5,50\n"
            + "2018-07-31,2018-07-31T16:30:00,2018-07-31T17:00:00,1.5,-12.5"
    )]
    [InlineData(
        """
            "MTU (CET/CEST)","Day-ahead Price [EUR/MWh]","Currency","BZN|IE(SEM)"
            "31.07.2018 18:00 - 31.07.2018 18:30","50","EUR"
            "31.07.2018 18:30 - 31.07.2018 19:00","-12.5","EUR"
            """
    )]
    [InlineData(
        """
            "MTU (CET/CEST)","Area","Day-ahead Price (EUR/MWh)","Intraday Period (CET/CEST)","Intraday Price (EUR/MWh)"
            "31/07/2018 18:00:00 - 31/07/2018 18:30:00","BZN|IE(SEM)","50.00","",""
            "31/07/2018 18:30:00 - 31/07/2018 19:00:00","BZN|IE(SEM)","-12.50","",""
            """
    )]
    public void Every_layout_gives_the_same_prices(string text)
    {
        var series = Traces.Prices.Read(text);

        Assert.Equal(Teatime, series.Periods);
        Assert.Equal([50, -12.5m], series.Values);
    }

    [Theory]
    [InlineData("time,Price (£/MWh)\n2018-07-31 17:00,5", "labelled \"Price (£/MWh)\", but must be in euro per MWh")]
    [InlineData("time,Price (c/kWh)\n2018-07-31 17:00,5", "labelled \"Price (c/kWh)\"")]
    [InlineData("time,Price ($/MWh)\n2018-07-31 17:00,5", "labelled \"Price ($/MWh)\"")]
    [InlineData("time,Price (€/MW)\n2018-07-31 17:00,5", "labelled \"Price (€/MW)\"")]
    [InlineData("Currency: GBP\ntime,price\n2018-07-31 17:00,5", "line 1: the values are labelled \"GBP\"")]
    [InlineData("2018-07-31 17:00,NI-DA,GBP,44\n2018-07-31 17:30,NI-DA,GBP,44", "labelled \"GBP\"")]
    [InlineData("2018-07-31 17:00,NI GBP price,44", "labelled \"NI GBP price\"")]
    [InlineData("2018-07-31 17:00,MW,44\n2018-07-31 17:30,MW,44", "labelled \"MW\"")]
    [InlineData("time,price,c\n2018-07-31 17:00,5,EUR\n2018-07-31 17:30,5,GBP", "line 3: the values are labelled")]
    public void Prices_in_other_money_are_refused_once(string text, string words) =>
        Assert.Contains(words, Traces.Prices.Fault(text), StringComparison.Ordinal);

    [Theory]
    [InlineData("time,mw,unit\n2018-07-31 17:00,1.5,GW", "labelled both \"mw\" and \"GW\"")]
    [InlineData("Unit,GW\ntime,mw\n2018-07-31 17:00,1.5", "labelled both")]
    [InlineData("time,Demand (% of peak)\n2018-07-31 17:00,60", "must be in MW")]
    [InlineData("time,Demand (MWh per day)\n2018-07-31 17:00,60", "must be in MW")]
    [InlineData("time,Load factor\n2018-07-31 17:00,0.6", "If one is the trace, set demand_column")]
    [InlineData("time,ACTUAL WIND(MW)\n2018-07-31 17:00,6", "needs a column mw or demand_mw")]
    [InlineData(SystemData, "\"NI Demand\" and \"IE Demand\" could each be the trace. Set demand_column")]
    [InlineData("time,demand\nkW\n2018-07-31 17:00,1", "no column of times was found")]
    [InlineData("Time (EST),mw\n2018-07-31 17:00,1", "\"Time (EST)\", which is not a known header")]
    [InlineData("time,mw,timezone\n2018-07-31 17:00,1,Atlantis", "\"Atlantis\" is not a known clock")]
    [InlineData("Time (UTC),mw,tz\n2018-07-31 17:00,1,CET", "the row says CET, but the header says UTC")]
    [InlineData("2018-07-31 16:30,1\ntime,mw\n2018-07-31 17:00,1", "line 1: this looks like a row of data")]
    [InlineData("time,mw\n2018-07-31 00:00,1\n2018-07-31 24:00,1", "24:00 is the end of a period")]
    [InlineData("time,mw\n2018-07-31 17:29:59,1\n2018-07-31 17:59:59,1", "is not the start of a 30-minute period")]
    [InlineData("time,mw\n2018-07-31 17:00 - 17:05,1", "begins a period of 5 minutes")]
    [InlineData("date,period,mw\n2018-07-31,1,1\n2018-07-31,2,1", "no day has 24, 48 or 96 periods")]
    [InlineData("Trade date,period,mw\n2018-07-31,47,1\n2018-07-31,48,1", "a trading day need not begin at midnight")]
    [InlineData(
        "Trade date,time,mw\n2018-07-31,23:00,1\n2018-07-31,00:00,1\n2018-07-31,01:00,1",
        "passes midnight here, but the date stays the same"
    )]
    public void What_could_be_misread_is_refused_once(string text, string words) =>
        Assert.Contains(words, Traces.Demand.Fault(text), StringComparison.Ordinal);

    [Theory]
    [InlineData("time,Actual Demand\n2018-07-31 17:00,1\n2018-07-31 17:30,1", "from the column \"Actual Demand\"")]
    [InlineData("time,mw\n13/01/18 00:00,1\n13/01/18 00:30,1", "two-digit year, and was read day first, as 13 January")]
    [InlineData("time,mw\n2018-07-31 23:30,1\n2018-07-31 24:00,1", "read as the ends of their periods")]
    [InlineData("Time (GMT),mw\n2018-07-31 17:00,1\n2018-07-31 17:30,1", "GMT was read as UTC all year")]
    [InlineData("Times in UTC\ntime,mw\n2018-07-31 17:00,1\n2018-07-31 17:30,1", "UTC, which this title names")]
    [InlineData("Converted from UTC\ntime,mw\n2018-07-31 17:00,1\n2018-07-31 17:30,1", "was not taken for that of")]
    [InlineData("time,mw\n2018-07-31 17:00:00,1\n2018-07-31 17:29:59,1", "rounded 1 time")]
    public void A_choice_is_told(string text, string words) =>
        Assert.Contains(words, Traces.Demand.Warnings(text), StringComparison.Ordinal);

    [Fact]
    public void A_column_can_be_named()
    {
        var series = Traces.Demand.From("ie demand").Read(SystemData);

        Assert.Equal(Teatime, series.Periods);
        Assert.Equal([3000, 3100], series.Values);
        Assert.Equal([51, 52], Traces.Prices.From("NI-DA").Read(MarketResult).Values);
        Assert.Contains("no such column", Traces.Demand.From("AI Demand").Fault(SystemData), StringComparison.Ordinal);
    }

    [Fact]
    public void The_forecast_is_read_where_a_forecast_is_wanted()
    {
        var forecasts = Traces.Demand with { Kind = Traces.Demand.Kind with { IsForecast = true } };

        var series = forecasts.Read("time,Actual load,Forecast load\n2018-07-31 17:00,1,3\n2018-07-31 17:30,2,4");

        Assert.Equal([3, 4], series.Values);
    }

    [Theory]
    [InlineData("-")]
    [InlineData("n/e")]
    [InlineData("N/A")]
    public void A_mark_is_a_gap_and_a_residue_is_zero(string mark)
    {
        var text = $"time,mw\n2018-07-31 17:00,5.7e-14\n2018-07-31 17:30,{mark}\n2018-07-31 18:00,10";

        Assert.Contains($"line 3: the value is \"{mark}\"", Traces.Demand.Fault(text), StringComparison.Ordinal);
        Assert.Equal([0, 5, 10], Traces.Demand.Filled().Read(text).Values);
    }

    [Fact]
    public void Hours_among_half_hours_hold_for_both_halves()
    {
        var series = Traces.Prices.Read("time,price\n2018-07-31 17:00 - 18:00,50\n2018-07-31 18:00 - 18:30,70");

        Assert.Equal(Teatime with { Count = 3 }, series.Periods);
        Assert.Equal([50, 50, 70], series.Values);
    }

    [Fact]
    public void A_year_of_drift_is_taken_out()
    {
        var start = new DateTime(2018, 1, 1);
        var times = Enumerable.Range(0, 17_520).Select(row => start.AddMilliseconds(row * (1_800_000L - 5)));

        var series = Traces.Demand.Read(string.Concat(times.Select(time => $"{time:yyyy-MM-dd HH:mm:ss.fff}Z,1\n")));

        Assert.Equal(Traces.Periods("2018-01-01T00:00Z", 30, 17_520), series.Periods);
    }

    [Theory]
    [InlineData(50, true)]
    [InlineData(51, false)]
    public void Fifty_title_rows_are_allowed(int titles, bool isRead)
    {
        var text = string.Concat(Enumerable.Repeat("title\n;;\n", titles)) + "time;mw\n43312,5;1\n43312,54167;2";

        Assert.Equal(isRead, Record.Exception(() => Traces.Demand.Read(text)) is null);
    }

    [Fact]
    public void Day_numbers_may_count_from_1904() =>
        Assert.Equal(new DateTime(2018, 7, 31, 12, 0, 0), TimeText.Parse("41850.5", from1904: true)?.Clock);

    [Theory]
    [InlineData("2018.31.07 {0}:00,1")]
    [InlineData("2018-07-31 {0}:00,lots")]
    [InlineData("2018-07-31 {0}:00,1\n2018-07-31 {0}:00,2")]
    [InlineData("2018-07-31 {0}:00,1\n2018-07-31 {0}:30,n/e")]
    public void Faults_of_a_kind_are_grouped(string rows)
    {
        var lines = Enumerable.Range(0, 24).Select(hour => rows.Replace("{0}", $"{hour}", StringComparison.Ordinal));

        var refusal = Assert.Throws<InvalidInputException>(() =>
            Traces.Demand.Read($"time,mw\n{string.Join("\n", lines)}\n2018-08-01 00:00,1")
        );

        Assert.Equal(24, refusal.Faults.Count);
        Assert.Equal([0, 0, 0, 0, 19], FaultGroups.FirstOfEachKind(refusal.Faults).Select(shown => shown.MoreLikeIt));
    }

    [Fact]
    public void A_workbook_may_keep_date_and_time_apart()
    {
        const int day = 43_312;
        object[][] rows =
        [
            ["Date", "Time (UTC)", "Demand (GW)"],
            [day, 16 / 24m, 1.5m],
            [day, "16:30", 2],
        ];

        var series = Traces.Demand.Read(
            new InputFile(
                "t.xlsx",
                SavedForms.Workbook(
                    (
                        "Notes",
                        [
                            ["x"],
                        ]
                    ),
                    ("Data", rows)
                )
            )
        );

        Assert.Equal(Teatime, series.Periods);
        Assert.Equal([1500, 2000], series.Values);
    }
}
