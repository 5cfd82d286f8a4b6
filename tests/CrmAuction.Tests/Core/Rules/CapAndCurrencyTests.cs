using CrmAuction.Core.Demand;
using CrmAuction.Core.Quantities;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>Rule 2.</summary>
public class CapAndCurrencyTests
{
    [Fact]
    public void The_apc_is_one_and_a_half_times_net_cone_and_the_ecpc_half_of_it()
    {
        var caps = new PaperAuction().Create().Caps;

        Assert.Equal((PerKw(120), PerKw(40)), (caps.Apc, caps.Ecpc));
    }

    [Fact]
    public void A_derived_cap_is_rounded_half_away_from_zero()
    {
        var caps = new PaperAuction(Terms with { NetCone = PerKw(80.00001m) }).Create().Caps;

        Assert.Equal((PerKw(120.00002m), PerKw(40.00001m)), (caps.Apc, caps.Ecpc));
    }

    [Fact]
    public void An_auction_may_state_another_multiple_or_the_cap_itself()
    {
        var terms = Terms with { Apc = PriceLevel.TimesNetCone(2), Ecpc = PriceLevel.Of(PerKw(55)) };

        var caps = new PaperAuction(terms).Create().Caps;

        Assert.Equal((PerKw(160), PerKw(55)), (caps.Apc, caps.Ecpc));
    }

    [Fact]
    public void A_stated_cap_or_multiple_may_not_be_negative()
    {
        new PaperAuction(Terms with { Apc = PriceLevel.TimesNetCone(-1) }).AssertRefused(
            "parameters",
            null,
            "apc is -1, but must lie from 0 to 1,000."
        );
        new PaperAuction(Terms with { Ecpc = PriceLevel.Of(PerKw(-1)) }).AssertRefused(
            "parameters",
            null,
            "ecpc is -€1.00/kW (-€1,000.00/MW), but may not be negative."
        );
    }

    [Fact]
    public void A_cap_in_pounds_is_the_euro_cap_times_the_rate_whichever_way_that_is_quoted()
    {
        var direct = new PaperAuction().Create().Caps;
        var inverse = new PaperAuction(Terms with { Rate = ExchangeRate.FromEurPerGbp(1.25m) }).Create().Caps;

        Assert.Equal((PerKw(108), PerKw(36)), (direct.ApcInPounds, direct.EcpcInPounds));
        Assert.Equal((PerKw(96), PerKw(32)), (inverse.ApcInPounds, inverse.EcpcInPounds));
    }

    [Fact]
    public void Only_an_auction_with_a_unit_in_pounds_needs_a_rate()
    {
        var paper = new PaperAuction(Terms with { Rate = null }).With(Generator("A", 10));
        Assert.Null(paper.Create().Caps.ApcInPounds);

        paper.With(InPounds(Generator("B", 10)), Flexible(10, at: 30)).With(InPounds(Generator("Silent", 10)));

        paper.AssertRefused(
            "parameters",
            "2.2",
            "unit B (units.csv, line 3) is in GBP, so the auction needs an exchange rate: "
                + "give gbp_per_eur or eur_per_gbp."
        );
    }

    // At 0.3 the caps are £12.000003 and £36.000003, which round to £12 and £36.
    [Theory]
    [InlineData(9, 30)]
    [InlineData(11.99999, 39.99997)]
    [InlineData(12, 40.00001)]
    [InlineData(12.00001, 40.00003)]
    [InlineData(35.99999, 119.99997)]
    [InlineData(36, 120.00001)]
    public void An_offer_in_pounds_is_converted_at_the_rate_but_at_a_cap_it_counts_as_that_cap(
        decimal pounds,
        decimal euro
    )
    {
        var terms = Terms with
        {
            Rate = ExchangeRate.FromGbpPerEur(0.3m),
            Ecpc = PriceLevel.Of(PerKw(40.00001m)),
            Apc = PriceLevel.Of(PerKw(120.00001m)),
        };

        var auction = new PaperAuction(terms).With(InPounds(NewPlant("A")), Flexible(10, at: pounds)).Create();

        Assert.Equal((PerKw(pounds), PerKw(euro)), (auction.Steps[0].Price, auction.Steps[0].EuroPrice));
    }

    [Theory]
    [InlineData(Currency.Eur, 40)]
    [InlineData(Currency.Eur, 120)]
    [InlineData(Currency.Gbp, 36)]
    [InlineData(Currency.Gbp, 108)]
    public void A_uspc_may_be_at_the_ecpc_or_the_apc_in_the_units_currency(Currency currency, decimal uspc) =>
        Assert.Equal(PerKw(uspc), WithUspc(currency, uspc).Create().Units[0].Uspc);

    [Theory]
    [InlineData(Currency.Eur, 39.99999, "under the ECPC of €40.00/kW (€40,000.00/MW)")]
    [InlineData(Currency.Eur, 120.00001, "above the APC of €120.00/kW (€120,000.00/MW)")]
    [InlineData(Currency.Gbp, 35.99999, "under the ECPC of £36.00/kW (£36,000.00/MW)")]
    [InlineData(Currency.Gbp, 108.00001, "above the APC of £108.00/kW (£108,000.00/MW)")]
    public void A_uspc_a_cent_outside_the_caps_is_refused(Currency currency, decimal uspc, string cause) =>
        WithUspc(currency, uspc)
            .AssertRefused("units.csv, line 2", "2.4", $"{cause}. A USPC lies between the ECPC and the APC.");

    private static PaperAuction WithUspc(Currency currency, decimal uspc) =>
        new PaperAuction().With(Generator("A", 10) with { Currency = currency, Uspc = PerKw(uspc) });
}
