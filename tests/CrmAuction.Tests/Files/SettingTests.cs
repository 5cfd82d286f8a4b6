using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files;

public class SettingTests
{
    private const string Zoned = """
        {"capacity_requirement_mw": 1000, "net_cone_per_kw": 80, "gbp_per_eur": 0.9, "zero_crossing_multiple": 1.1,
         "zones": [{"name": "St. John's = North", "minimum_mw": 5}]}
        """;

    [Fact]
    public void A_setting_replaces_its_alternatives()
    {
        var auction = Scratch.Read(
            Zoned,
            settings: ["net_cone_per_mw=90000", "eur_per_gbp=1.25", """demand_curve=[{"mw": 7, "price_per_kw": 1}]"""]
        );

        Assert.Equal(90m, auction.Parameters.NetCone.PerKilowatt);
        Assert.Equal(108m, auction.Caps.ApcInPounds!.Value.PerKilowatt);
        Assert.Equal(7m, auction.Curve.End.Megawatts);
    }

    [Fact]
    public void A_zone_is_found_by_any_name_in_any_case() =>
        Assert.Equal(
            12.5m,
            Scratch.Read(Zoned, settings: "zones.st. john's = north.minimum_mw=12.5").Zones[0].Minimum.Megawatts
        );

    [Fact]
    public void A_setting_gives_the_same_auction_as_the_file_would() =>
        Assert.Equal(
            Scratch.Read(Zoned.Replace("1.1,", "1.2,")).Sha256,
            Scratch.Read(Zoned, settings: "zero_crossing_multiple=1.20").Sha256
        );

    [Fact]
    public void A_zone_setting_applies_to_zones_that_are_set_after_it()
    {
        var auction = Scratch.Read(settings: ["zones.A.minimum_mw=2", """zones=[{"name": "A", "minimum_mw": 1}]"""]);

        Assert.Equal(2m, auction.Zones[0].Minimum.Megawatts);
    }

    [Fact]
    public void Null_restores_the_default() => Assert.Empty(Scratch.Read(Zoned, settings: "zones=null").Zones);

    [Fact]
    public void A_seed_of_digits_stays_text() =>
        Assert.Equal("007", Scratch.Read(settings: "lot_seed=007").Parameters.LotSeed);

    [Theory]
    [InlineData("--set format: format is \"fast\"", "format=fast")]
    [InlineData("Did you mean net_cone_per_kw", "net_cone=70")]
    [InlineData("must be KEY=VALUE", "format")]
    [InlineData("no zone \"Cork\"", "zones.Cork.minimum_mw=1")]
    [InlineData(
        "--set zones.St. John's = North.minimum_mw: minimum_mw of zone",
        "zones.St. John's = North.minimum_mw=-1"
    )]
    [InlineData("must be a number", "zero_crossing_multiple=1,2")]
    [InlineData("set already", "apc_multiple=2", "apc_per_kw=150")]
    public void A_bad_setting_is_refused_by_name(string words, params string[] settings) =>
        Assert.Contains(words, Assert.Single(Scratch.Faults(Zoned, settings: settings)));
}
