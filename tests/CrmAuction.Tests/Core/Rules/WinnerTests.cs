using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>Rule 7. A MW at a euro per kW is €1,000, and the first 100 MW are worth €12 million.</summary>
public class WinnerTests
{
    // From 110 MW the next 20 are worth €60 on average, and any more are worth less than that.
    [Theory]
    [InlineData(19.999, 19.999)]
    [InlineData(20.001, 0)]
    public void An_inflexible_step_clears_whole_if_that_adds_welfare_and_else_not_at_all(decimal size, decimal cleared)
    {
        var result = BesideInflexible(size).Clear();

        Assert.Equal([110m, cleared], result.ClearedMw());
        Assert.Equal(PerKw(60), result.Price.Euro);
    }

    [Fact]
    public void Of_choices_with_equal_welfare_the_one_with_more_from_the_earlier_step_wins() =>
        Assert.Equal([110m, 20m], BesideInflexible(20).Clear().ClearedMw());

    [Fact]
    public void Welfare_is_the_value_of_the_total_less_each_quantity_times_its_price_in_euro()
    {
        var result = new PaperAuction()
            .With(NewPlant("A"), Flexible(90, at: 10))
            .With(InPounds(NewPlant("B")), Flexible(50, at: 54))
            .Clear();

        Assert.Equal(Mw(120), result.Cleared);
        Assert.Equal(12_000_000 + 1_400_000 - 900_000 - 1_800_000, result.Welfare.ToMoney().Amount);
        Assert.Equal((ClearingStatus.Optimal, 0), (result.Status, result.Gap.KilowattCents));
    }

    [Fact]
    public void A_step_clears_only_if_its_units_cheaper_steps_clear_whole()
    {
        var result = BesideInflexible(40)
            .Offer("B", Flexible(5, at: 61))
            .With(NewPlant("C"), Flexible(5, at: 62))
            .Clear();

        Assert.Equal([110m, 0m, 0m, 5m], result.ClearedMw());
    }

    [Theory]
    [InlineData(40.00001, 2, false, 0)]
    [InlineData(40.00001, 2, true, 10)]
    [InlineData(40.00001, 1, false, 10)]
    [InlineData(40, 10, false, 10)]
    public void A_multi_year_step_above_the_clearing_price_is_barred_unless_its_unit_is_exempt(
        decimal price,
        int years,
        bool exempt,
        decimal cleared
    )
    {
        var result = PricedAtForty(Terms)
            .Zone("Z", 10)
            .With(NewPlant("B", "Z") with { MultiYearExempt = exempt }, Flexible(10, price, years))
            .Clear();

        Assert.Equal([140m, cleared], result.ClearedMw());
    }

    [Fact]
    public void Each_zone_clears_its_minimum_and_a_unit_counts_for_every_zone_around_it()
    {
        var result = PricedAtForty(Terms)
            .Zone("Outer", 30)
            .Zone("Inner", 10, inside: "Outer")
            .With(NewPlant("B", "Inner"), Flexible(50, at: 70))
            .With(NewPlant("C", "Outer"), Flexible(50, at: 60))
            .Clear();

        Assert.Equal([140m, 10m, 20m], result.ClearedMw());
        Assert.Equal(
            [("Outer", Mw(30), Mw(0)), ("Inner", Mw(10), Mw(0))],
            result.Zones.Select(zone => (zone.Zone.Name, zone.Cleared, zone.Shortfall))
        );
    }

    [Fact]
    public void A_zone_with_too_few_steps_clears_all_that_may_clear_and_reports_the_shortfall()
    {
        var result = PricedAtForty(Terms)
            .Zone("Outer", 30)
            .Zone("Inner", 1, inside: "Outer")
            .With(NewPlant("B", "Inner"), Flexible(12, at: 120))
            .With(NewPlant("C", "Outer"), Flexible(50, at: 60, years: 10), Flexible(50, at: 70))
            .Clear();

        Assert.Equal([140m, 12m, 0m, 0m], result.ClearedMw());
        Assert.Equal([Mw(18), Mw(0)], result.Zones.Select(zone => zone.Shortfall));
    }

    [Theory]
    [InlineData(AuctionFormat.Additive, 140)]
    [InlineData(AuctionFormat.Combinatorial, 130)]
    public void Capacity_for_a_zone_comes_on_top_in_the_additive_format_and_may_displace_in_the_other(
        AuctionFormat format,
        decimal left
    )
    {
        var result = PricedAtForty(Terms with { Format = format })
            .Zone("Z", 10)
            .With(NewPlant("B", "Z"), Flexible(50, at: 70))
            .Clear();

        Assert.Equal([left, 10m], result.ClearedMw());
    }

    // After the zone's 40 MW, the 20 MW of B are worth €30 on average.
    [Theory]
    [InlineData(AuctionFormat.Additive, 20)]
    [InlineData(AuctionFormat.Combinatorial, 0)]
    public void An_inflexible_step_that_is_scheduled_whole_keeps_that_in_the_additive_format_alone(
        AuctionFormat format,
        decimal kept
    )
    {
        var result = new PaperAuction(Terms with { Format = format })
            .Zone("Z", 40)
            .With(NewPlant("A"), Flexible(100, at: 10))
            .With(NewPlant("B"), Inflexible(20, at: 50))
            .With(NewPlant("C", "Z"), Flexible(40, at: 70))
            .Clear();

        Assert.Equal([100m, kept, 40m], result.ClearedMw());
    }

    // The clearing price is €40. The second ratio gives €20.000004, which would round to €20.
    [Theory]
    [InlineData(0.5, 130)]
    [InlineData(0.5000001, 135)]
    public void Only_a_step_strictly_under_the_unrounded_ratio_times_the_price_keeps_its_schedule(
        decimal ratio,
        decimal kept
    )
    {
        var terms = Terms with { Format = AuctionFormat.Combinatorial, OfferPriceClearanceRatio = ratio };

        var result = new PaperAuction(terms)
            .Zone("Z", 30)
            .With(NewPlant("A"), Flexible(135, at: 20))
            .With(NewPlant("B"), Flexible(50, at: 40))
            .With(NewPlant("C", "Z"), Flexible(50, at: 70))
            .Clear();

        Assert.Equal([kept, 0m, 30m], result.ClearedMw());
    }

    [Fact]
    public void Of_choices_with_equal_welfare_the_one_with_the_fewest_kw_past_the_curve_wins()
    {
        var result = new PaperAuction(Terms with { Format = AuctionFormat.Combinatorial })
            .With(NewPlant("A"), Inflexible(181, at: 0))
            .With(NewPlant("B") with { Clean = true }, Inflexible(182, at: 0))
            .Clear();

        Assert.Equal([181m, 0m], result.ClearedMw());
    }

    private static PaperAuction BesideInflexible(decimal mw) =>
        new PaperAuction().With(NewPlant("A"), Flexible(110, at: 10)).With(NewPlant("B"), Inflexible(mw, at: 60));

    private static PaperAuction PricedAtForty(AuctionParameters terms) =>
        new PaperAuction(terms).With(NewPlant("A"), Flexible(150, at: 40));
}
