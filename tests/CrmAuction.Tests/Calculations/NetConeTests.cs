using CrmAuction.Core.Quantities;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

public class NetConeTests
{
    private const string Command = "parameters net-cone";
    private static readonly string Of2017 = Figures.Input("parameters/net-cone-2017.json");
    private static readonly string Of2018 = Figures.Input("parameters/net-cone-2018.json");

    [Fact]
    public async Task SEM_17_022_Table_3()
    {
        var json = await Figures.Of(Command);

        Assert.Equal([-950.00m, 1059.22m, 2075.17m, -190.00m, 244.61m, 1037.59m], json.Lines("Rent,"));
        Assert.Equal(3276.59m, json.Number("rent_per_mw"));
    }

    [Fact]
    public async Task SEM_17_022_Table_2() =>
        Assert.Equal(
            [88.99m, 10.84m, 74.88m, 78.82m, 118.23m, 39.41m],
            (await Figures.Of(Command)).Numbers(
                "gross_cone_per_kw",
                "services_per_kw",
                "net_cone_nameplate_per_kw",
                "net_cone_per_kw",
                "apc_per_kw",
                "ecpc_per_kw"
            )
        );

    [Fact]
    public async Task SEM_17_022_6_2_34()
    {
        var lower = (await Figures.Of(Command, "--derating-factor", "0.9")).Number("net_cone_per_kw");
        var lessCovered = await Figures.Of(Command, "--derating-factor", "0.9", "--set", "covered_share=0.9");

        Assert.Equal(83.20m, lower);
        Assert.Equal(5.56m, Math.Round(100 * ((lower / 78.82m) - 1), 2));
        Assert.Equal(81.86m, lessCovered.Number("net_cone_per_kw"));
    }

    [Fact]
    public async Task SEM_17_022_7_2_17() =>
        Assert.Equal(
            [141.00m, 720.51m, 758.44m, 303.37m, 300m, 264m],
            (await Figures.Of(Command, "--gbp-per-eur", "0.88")).Numbers(
                "investment_million_eur",
                "investment_per_kw",
                "investment_per_derated_kw",
                "ncirt_unrounded_per_kw",
                "ncirt_per_kw",
                "ncirt_gbp_per_kw"
            )
        );

    [Fact]
    public async Task SEM_16_044_Tables_5_1_and_6_1_and_A3_1()
    {
        Assert.Equal(
            [85.08m, 6.29m, 7.34m, 71.45m, 519_227_150m],
            (await Figures.Of(Command, Of2017)).Numbers(
                "gross_cone_per_kw",
                "rent_per_kw",
                "services_per_kw",
                "net_cone_per_kw",
                "annual_sum_eur"
            )
        );
        Assert.Equal(
            7.32m,
            (await Figures.Of(Command, Of2017, "--set", "services.FFR.tariff=0")).Number("services_per_kw")
        );
    }

    [Fact]
    public async Task SEM_17_047_Tables_1_1_and_3_1()
    {
        Assert.Equal(
            [88.06m, 6.26m, 74.04m, 545_526_720m],
            (await Figures.Of(Command, Of2018)).Numbers(
                "gross_cone_per_kw",
                "rent_per_kw",
                "net_cone_per_kw",
                "annual_sum_eur"
            )
        );

        var unindexed = await Figures.Of(
            Command,
            Of2018,
            "--set",
            "annual_cost_per_kw=77.53",
            "--set",
            "indexation=null"
        );
        Assert.Equal([63.51m, 467_941_680m], unindexed.Numbers("net_cone_per_kw", "annual_sum_eur"));
    }

    [Fact]
    public async Task SEM_17_047_Table_3_3()
    {
        decimal[] printed =
        [
            94.547m,
            0.837m,
            14.483m,
            0.447m,
            4.124m,
            1.650m,
            0.545m,
            0.742m,
            3.079m,
            7.424m,
            0.001m,
            0.002m,
            1.810m,
        ];

        var found = (await Figures.Of(Command, Of2018)).Lines("Investment,");

        Assert.Equal(printed[..2], found[..2]);
        Assert.Equal(printed, found, (a, b) => Math.Abs(a - b) <= 0.001m);
    }

    [Theory]
    [InlineData("derating_factor=95", "--set derating_factor: derating_factor")]
    [InlineData("bid_per_mw=200", "Did you mean bid_per_mwh?")]
    [InlineData("scarcity.ful.hours=1", "Did you mean")]
    [InlineData("""indexation=[{"name":"a","rate":0},{"name":"A","rate":0}]""", "is in indexation twice")]
    [InlineData("annual_cost_per_kw=1", "which no auction can use")]
    [InlineData("strike_per_mwh=null", "covered_share needs strike_per_mwh")]
    public Task A_wrong_input_is_named(string setting, string words) =>
        Figures.Refused(words, Command, "--set", setting);

    [Fact]
    public async Task Into_changes_only_its_own_keys_and_keeps_the_earlier_file()
    {
        const string Before =
            "// mine\n{\"apc_per_kw\": 99, /* kept */ \"Net CONE per MW\": 1, "
            + "\"zones\": [{\"name\": \"A\", \"minimum_mw\": 0}], \"capacity_requirement_mw\": 1000}";
        using var scratch = new Scratch().With("auction.json", Before);

        await Figures.Of(Command, "--into", scratch.Folder);

        Assert.Equal(
            "// mine\n{\n  \"ecpc_multiple\": 0.5,\"apc_multiple\": 1.5, /* kept */ \"net_cone_per_kw\": 78.82, "
                + "\"zones\": [{\"name\": \"A\", \"minimum_mw\": 0}], \"capacity_requirement_mw\": 1000}",
            File.ReadAllText(scratch["auction.json"])
        );
        Assert.Equal(Before, File.ReadAllText(scratch["auction.json.1.bak"]));
    }

    [Theory]
    [InlineData("1.21", "0.5", "1.1")]
    [InlineData("16", "1.75", "128")]
    [InlineData("0.00000001", "0.25", "0.01")]
    [InlineData("0", "0.35", "0")]
    public void Fractional_powers_hold_to_twenty_decimals(string value, string exponent, string power) =>
        Assert.Equal(
            decimal.Parse(power, null),
            Powers.Raise(decimal.Parse(value, null), decimal.Parse(exponent, null)),
            20
        );
}
