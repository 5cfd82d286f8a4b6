using CrmAuction.Core.Quantities;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Core;

public class QuantityTests
{
    [Theory]
    [InlineData(46_150, 0.9324, 43_030.26)]
    [InlineData(47_820, 0.9240, 44_185.68)]
    [InlineData(83_050, 0.9190, 76_322.95)]
    public void Published_t4_prices_convert_to_their_pounds(decimal euro, decimal rate, decimal pounds) =>
        Assert.Equal(pounds, ExchangeRate.FromGbpPerEur(rate).ToPounds(Price.FromPerMegawatt(euro)).PerMegawatt);

    [Fact]
    public void The_published_t1_2019_20_price_converts_to_its_euro() =>
        Assert.Equal(40_645.66m, ExchangeRate.FromGbpPerEur(0.9076m).ToEuro(Price.FromPerMegawatt(36_890)).PerMegawatt);

    [Fact]
    public void A_rate_in_euro_is_inverted_exactly_and_halves_round_up() =>
        Assert.Equal(0.03m, ExchangeRate.FromEurPerGbp(1.2m).ToPounds(Price.FromPerMegawatt(0.03m)).PerMegawatt);

    [Fact]
    public void Sem_17_022_6_2_53_and_6_3_105_give_the_caps()
    {
        const string parameters =
            """{"capacity_requirement_mw": 7380, "net_cone_per_kw": 78.82, "gbp_per_eur": 0.88}""";
        var caps = Scratch.Read(parameters, offers: Scratch.OffersHeader).Caps;

        Assert.Equal(118.23m, caps.Apc.PerKilowatt);
        Assert.Equal(39.41m, caps.Ecpc.PerKilowatt);
        Assert.Equal(34.6808m, caps.EcpcInPounds!.Value.PerKilowatt);
    }

    [Theory]
    [InlineData(499, 0)]
    [InlineData(500, 1)]
    [InlineData(-499, 0)]
    [InlineData(-1500, -2)]
    public void Welfare_rounds_to_a_cent_half_away_from_zero(long units, long cents) =>
        Assert.Equal(cents, Welfare.FromKilowattCents(units).ToMoney().Cents);

    [Fact]
    public void Quantities_print_as_figures()
    {
        Assert.Equal("1,250.00", $"{Money.FromCents(125_000)}");
        Assert.Equal("-0.05", $"{Money.FromCents(-5)}");
        Assert.Equal("1,250.00", $"{Welfare.FromKilowattCents(125_000_000)}");
        Assert.Equal("-0.00125", $"{Welfare.FromKilowattCents(-125)}");
        Assert.Equal("0.88 GBP per EUR", $"{ExchangeRate.FromGbpPerEur(0.8800m)}");
        Assert.Equal("1.14 EUR per GBP", $"{ExchangeRate.FromEurPerGbp(1.14m)}");
    }

    [Fact]
    public void The_least_values_print_too()
    {
        Assert.Equal("-9,223,372,036,854,775.808 MW", $"{Capacity.FromKilowatts(long.MinValue)}");
        Assert.Equal("-92,233,720,368,547,758.08/MW", $"{Price.FromCentsPerMegawatt(long.MinValue)}");
        Assert.Equal("-£92,233,720,368,547,758.08", Money.FromCents(long.MinValue).ToString(Currency.Gbp));
        Assert.Equal("-92,233,720,368,547.75808", $"{Welfare.FromKilowattCents(long.MinValue)}");
    }

    [Fact]
    public void More_precision_than_the_rules_have_is_refused()
    {
        Assert.Throws<ArgumentException>(() => Capacity.FromMegawatts(1.0001m));
        Assert.Throws<ArgumentException>(() => Price.FromPerKilowatt(1.000001m));
    }
}
