using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

/// <summary>The legacy commands, from files to figures.</summary>
public class LegacyTests
{
    private const string Payments = "legacy capacity-payments";
    private static readonly string Round21 = Figures.Input("legacy/directed-contracts.json");

    [Fact]
    public async Task SEM_17_047_Table_1_4_from_Table_1_3()
    {
        decimal[] printed =
        [
            46218475,
            46755905,
            43180648,
            35600312,
            33452218,
            30809294,
            32215026,
            33259010,
            36934195,
            42897124,
            42133728,
            44485745,
        ];

        var json = await Figures.Of(
            Payments,
            "--set",
            "annual_sum_eur=467941680",
            "--set",
            "monthly_weights=[53881528,54508065,50340028,41502867,38998618,35917495,"
                + "37556299,38773376,43057909,50009495,49119528,51861512]"
        );

        Assert.Equal(printed, json.Column("pots", "pot_eur"), (a, b) => Math.Abs(a - b) <= 1);
        Assert.Equal(467_941_680, json.Column("pots", "pot_eur").Sum());
    }

    [Fact]
    public async Task Each_pot_follows_its_own_weights()
    {
        // Demand is high in the first half of February. B fails in the second, which nobody foresaw.
        using var scratch = February("B,2018-02-15,2018-03-01,0", 150);

        var json = await Figures.Of(Payments, [.. Args(scratch), "--flattening-factor", "1"]);

        // The halves weigh 1:0 for the fixed pot, 19:1 for the variable one, and alike for the ex-post one.
        Assert.Equal(
            [150, Math.Round(400m * 19 / 39, 2), 100],
            json.Row("units", "B").Numbers("fixed_eur", "variable_eur", "ex_post_eur")
        );
        Assert.Equal(300, json.Column("units", "fixed_eur").Sum());
        Assert.Equal(400, json.Column("units", "variable_eur").Sum());
        Assert.Equal(300, json.Column("units", "ex_post_eur").Sum());
    }

    [Fact]
    public async Task A_pot_with_nothing_to_spread_over_is_refused_by_name()
    {
        using var scratch = February("", 50);

        await Figures.Refused("the fixed pot of 2018-02: it has nothing to spread over", Payments, Args(scratch));
        await Figures.Refused("whole months", Payments, [.. Args(scratch), "--to", "2018-02-27"]);
    }

    [Fact]
    public async Task SEM_17_036_Round_21()
    {
        var json = await Figures.Of("legacy directed-contracts", Round21);

        // Gas is 0.50 euro a therm and coal 70 euro a tonne in the first quarter, and 0.45 and 65 in the last.
        Assert.Equal([46.88m, 52.57m, 66.38m], json.Column("contracts", "strike_per_mwh")[..3]);
        Assert.Equal(43.55m, json.Column("contracts", "strike_per_mwh")[6]);
        Assert.Equal(
            [2209, 16 * (62 + (0.8m * 30)), 368, 2159, 16 * (62 + (0.8m * 28)), 360, 1248, 16 * (35 + (0.8m * 17))],
            json.Column("contracts", "hours")
        );
    }

    [Fact]
    public async Task The_quantity_is_the_least_that_meets_the_target()
    {
        string[] owners = [Round21, "--set", """owners=[{"name":"Alder Power","mw":700},{"name":"B","mw":300}]"""];

        var json = await Figures.Of("legacy directed-contracts", [.. owners, "--set", "target_hhi=2500"]);

        Assert.Equal([5800, 300, 2500], json.Numbers("hhi_before", "quantity_mw", "hhi_after"));
        await Figures.Refused(
            "no quantity reaches",
            "legacy directed-contracts",
            [.. owners, "--set", "target_hhi=899"]
        );
    }

    private static Scratch February(string outages, decimal firstHalf) =>
        new Scratch()
            .With("fleet.csv", "unit,mw,forced_outage_rate\nA,100,0.1\nB,100,0.1")
            .With("outages.csv", $"unit,from,to,available_mw\n{outages}")
            .With(
                "demand.csv",
                Figures.Trace(
                    "mw",
                    "2018-02-01",
                    60,
                    Enumerable.Range(0, 28 * 24).Select(hour => hour < 14 * 24 ? firstHalf : 50)
                )
            );

    private static string[] Args(Scratch scratch) =>
        [
            "--fleet",
            scratch["fleet.csv"],
            "--outages",
            scratch["outages.csv"],
            "--demand",
            scratch["demand.csv"],
            "--set",
            "annual_sum_eur=12000",
            "--set",
            "monthly_weights=[1,1,1,1,1,1,1,1,1,1,1,1]",
        ];
}
