using static CrmAuction.Tests.Calculations.SettlementMarket;

namespace CrmAuction.Tests.Calculations;

/// <summary>The inputs of the settle commands that no test of a rule needs.</summary>
public class SettlementInputTests
{
    [Theory]
    [InlineData("strike_floor_per_mwh=2900", 100 * 100 * 48)]
    [InlineData("stop_loss_week=0.5", 0.5 * 3_600_000)]
    [InlineData("stop_loss_year=0.25", 0.25 * 3_600_000)]
    public async Task The_strike_and_the_limits_can_be_changed(string setting, decimal uncovered)
    {
        using var scratch = await Market("2018-11-05", Flat(3000, 48), "G,2018-11-01,2019-01-01,0");

        var json = await Figures.Of(Options, [.. Args(scratch), .. Set(setting)]);

        Assert.Equal(uncovered, json.Row("units", "G").Number("uncovered"));
    }

    [Fact]
    public async Task Shedding_load_brings_the_top_of_the_curve_that_is_given()
    {
        const string Curve = """[{"reserve_mw":0,"price_per_mwh":9000},{"reserve_mw":100,"price_per_mwh":500}]""";
        using var scratch = await Market("2018-11-05", [0, 0]);
        scratch.With("shed.csv", Figures.Trace("mw", "2018-11-05", 60, [0, 1]));

        var json = await Figures.Of(
            Options,
            [.. Args(scratch), .. Set($"load_shed={scratch["shed.csv"]}", $"scarcity_curve={Curve}")]
        );

        Assert.Equal(100 * (9000 - 500), json.Row("units", "G").Number("covered"));
    }

    [Fact]
    public async Task Traces_can_be_narrowed_filled_and_read_month_first_in_utc()
    {
        using var scratch = await Market("2018-07-01", Flat(0, 96));
        var hours = Enumerable.Range(0, 96).Select(hour => new DateTime(2018, 7, 1).AddHours(hour));
        var rows = hours.Select(time => $"{time:MM/dd/yyyy HH:mm},{Price(time)}\n");
        scratch.With("prices.csv", $"time,price_per_mwh\n{string.Concat(rows)}");
        var settings = Set("from=2018-07-02", "to=2018-07-02", "fill=true", "date_order=month-first", "clock=utc");

        var json = await Figures.Of(Options, [.. Args(scratch), .. settings]);

        // The Irish 2 July begins at 23:00 UTC on the first. The blank becomes 800.
        Assert.Equal([48, 100 * (100 + 300 + 500)], [json.Number("periods"), json.Row("units", "G").Number("covered")]);

        static string Price(DateTime time) =>
            (time.Day, time.Hour) switch
            {
                (1, 23) => "600",
                (2, 0) => "",
                (2, 1) => "1000",
                (2, 23) => "3000",
                _ => "0",
            };
    }

    [Fact]
    public async Task A_holiday_has_no_mid_merit_hours()
    {
        using var scratch = await Market("2018-11-05", Flat(0, 24));

        var json = await Figures.Of(Options, [.. Args(scratch), .. Set("holidays=2018-11-05")]);

        Assert.Null(json.Row("load_following", "2018-11")["mid_merit"]);
    }

    [Fact]
    public async Task Delivery_can_be_moved()
    {
        using var scratch = await Market("2018-11-05", [0, 0]);
        var settings = Set("delivery_start=2020-10-01", "delivery_end=2021-03-31");

        var json = await Figures.Of(Options, ["--results", scratch["out/results.json"], .. settings]);

        Assert.Equal([6 * 300_000, 0.75m * 6 * 300_000], json.Row("units", "G").Numbers("fees", "week_limit"));
    }

    [Fact]
    public async Task The_termination_fees_and_the_bonds_share_can_be_changed()
    {
        using var scratch = await Market("2018-11-05", [0, 0]);
        var settings = Set("early_fee_per_kw=1", "near_fee_per_kw=2", "late_fee_per_kw=5", "bond_share=0.5");

        var json = await Figures.Of(
            "settle bonds",
            ["--results", scratch["out/results.json"], "--date", "2018-01-15", .. settings]
        );

        Assert.Equal([90_000, 180_000, 450_000], json.Column("stages", "termination_fees_eur"));
        Assert.Equal([180_000, 90_000], json.Numbers("termination_fees_eur", "bonds_eur"));
    }

    [Fact]
    public async Task The_scarcity_curve_ends_at_the_strike()
    {
        var json = await Figures.Of(
            "settle scarcity-price",
            "--reserve-mw",
            "250",
            "--required-mw",
            "450",
            "--strike-per-mwh",
            "1000"
        );

        Assert.Equal((3000 + 1000) / 2, json.Number("price_per_mwh"));
    }

    [Fact]
    public async Task Stop_loss_means_nothing_to_suppliers_without_prices()
    {
        using var scratch = await Market("2018-11-05", Flat(0, 24));
        string[] args = ["--results", scratch["out/results.json"], "--demand", scratch["demand.csv"]];

        await Figures.Refused("has no effect without prices", Suppliers, [.. args, .. Set("stop_loss_week=1")]);
    }

    [Fact]
    public async Task Prices_for_only_the_hour_that_the_clock_repeats_are_refused()
    {
        using var scratch = await Market("2018-10-28", [0, 0]);
        scratch.With("prices.csv", Figures.Trace("price_per_mwh", "2018-10-28", 30, [600, 600]));

        await Figures.Refused("the hour that the clock repeats", Options, Args(scratch));
    }
}
