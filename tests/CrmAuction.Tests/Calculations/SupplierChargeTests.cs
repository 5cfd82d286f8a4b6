using System.Globalization;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Calculations.SettlementMarket;

namespace CrmAuction.Tests.Calculations;

/// <summary>The charge for each Capacity Year, and the hole in the hedge.</summary>
public class SupplierChargeTests
{
    // October to March of 2018/19 has 182 days and the hour that the clocks repeat, less the one that they skip.
    private const int WinterHours = 182 * 24;

    [Fact]
    public async Task SEM_17_022_4_5_1_a_whole_year_of_demand_sets_the_charge_whatever_the_prices_cover()
    {
        using var scratch = await Market("2018-11-05", Flat(0, 24));
        scratch.With(
            "demand.csv",
            Figures.Trace("mw", "2018-09-30T23:00", 60, [.. Flat(200, WinterHours), .. Flat(100, 8760 - WinterHours)])
        );

        var day = await Figures.Of(Suppliers, Args(scratch));
        var year = await Figures.Of(
            Suppliers,
            "--results",
            scratch["out/results.json"],
            "--demand",
            scratch["demand.csv"]
        );

        // 7.2m over 4 x 182 x 200, over 4 x (182 x 200 + 183 x 100), and over 16 x the same.
        Assert.Equal([49.4505m, 32.9068m, 8.2267m], day.Column("options", "charge_per_mwh"));
        Assert.Equal([49.4505m, 32.9068m, 8.2267m], year.Column("options", "charge_per_mwh"));
        Assert.Equal(8.2267m * 16 * 200, day.Number("charged_eur"));
        Assert.Equal(7_200_000 - (8.2267m * 875_200), year.Number("residue_eur"));
        Assert.DoesNotContain("estimate", Caveats(day));
        Assert.Empty(Caveats(year));
    }

    [Fact]
    public async Task Each_Capacity_Year_has_its_own_charge()
    {
        // 30 September and 1 October 2019. Only N's 3.24m a year runs on, and 2019/20 has 366 days.
        using var scratch = await Market("2019-09-29T23:00", Flat(0, 48));

        var json = await Figures.Of(Suppliers, Args(scratch));

        // 7.2m over 200 x 16 x 365, and 3.24m over 200 x 16 x 366.
        var daytime = json["options"]!.AsArray().Where(row => $"{row!["option"]}" == "3").ToList();
        Assert.Equal(["2018/19", "2019/20"], daytime.Select(row => $"{row!["capacity_year"]}"));
        Assert.Equal([6.1644m, 2.7664m], daytime.Select(row => row!.Number("charge_per_mwh")));
        Assert.Equal((6.1644m + 2.7664m) * 16 * 200, json.Number("charged_eur"));
        Assert.Contains("The charge for 2019/20 is an estimate", Caveats(json));
    }

    [Fact]
    public async Task Winter_evenings_recover_nothing_in_the_short_first_year()
    {
        using var scratch = await Market("2018-09-29T23:00", Flat(0, 48));

        var json = await Figures.Of(Suppliers, [.. Args(scratch), .. Set("option=1")]);

        // 7.2m over 200 x 4 x 182, billed for the evening of 1 October.
        Assert.Equal([49.4505m, 49.4505m * 800], json.Numbers("charge_per_mwh", "charged_eur"));
        Assert.Contains("Option 1 has no charge in 2017/18", Caveats(json));
    }

    [Fact]
    public async Task Demand_above_all_the_options_is_shown_beside_the_hole()
    {
        using var scratch = await Market("2018-11-05T12:00", [1500, 0]);
        scratch.With("demand.csv", Figures.Trace("mw", "2018-11-05T12:00", 60, [230, 230]));

        var json = await Figures.Of(Suppliers, Args(scratch));

        Assert.Equal([200_000, 10_000, 30_000], json.Numbers("due_eur", "hole_eur", "beyond_options_eur"));
        Assert.Contains("not counted in the hole", Caveats(json));
    }

    [Fact]
    public async Task SEM_17_022_5_3_4_the_examples_hole_has_the_part_of_the_dsus()
    {
        using var scratch = new Scratch();
        await Run.Done("clear", Figures.Input("t1-2018-19"), "--engine", "search", "--out", scratch["out"]);

        var json = await Figures.Of(
            Suppliers,
            Figures.Input("settle/settlement.json"),
            "--results",
            scratch["out/results.json"]
        );

        // DSUs hold 350.5 MW. Dublin CCGT 1 is out for five days of one week, with 372 MW at 43,900.
        // The tolerances are for rounding each unit's half hours to a cent.
        var ofDsus = 350.5m * ExampleDuePerMw("2018-10-01", "2018-12-01");
        var waived = (372 * ExampleDuePerMw("2018-11-19 06:00", "2018-11-24")) - (0.75m * 372 * 43_900);
        Assert.InRange(json.Number("hole_dsu_eur") - ofDsus, -2, 2);
        Assert.InRange(json.Number("hole_stop_loss_eur") - waived, -1, 1);
        Assert.Equal(21.9m, Math.Round(json.Number("hole_eur") / 1_000_000, 1));

        // The same evenings stand for 182 days under Option 1, and for 365 under Option 2.
        var charges = json.Column("options", "charge_per_mwh");
        Assert.Equal(Math.Round(365m / 182, 4), Math.Round(charges[0] / charges[1], 4));
    }

    private static decimal ExampleDuePerMw(string from, string to)
    {
        var due = 0m;
        foreach (var (price, demand, reserve) in Trace("prices").Zip(Trace("demand"), Trace("reserve")))
        {
            // November's oil: (68 + 4.2 + 0.277 x 19.2) / 0.15.
            var strike = price.Time.StartsWith("2018-11", StringComparison.Ordinal) ? 516.79m : 500;
            var floor =
                reserve.Value < 450
                    ? Math.Round(3000 - ((3000 - strike) * reserve.Value / 500), 2, MidpointRounding.AwayFromZero)
                    : 0;
            var above = Math.Max(0, Math.Max(price.Value, floor) - strike);
            var isInside = string.CompareOrdinal(price.Time, from) >= 0 && string.CompareOrdinal(price.Time, to) < 0;
            due += isInside ? above / 2 * demand.Value / 7769.3m : 0;
        }

        return due;
    }

    private static IEnumerable<(string Time, decimal Value)> Trace(string name) =>
        File.ReadLines(Figures.Input($"settle/{name}.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(cells => (cells[0], decimal.Parse(cells[1], CultureInfo.InvariantCulture)));
}
