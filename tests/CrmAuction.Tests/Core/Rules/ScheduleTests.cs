using CrmAuction.Core.Input;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>Rule 6.</summary>
public class ScheduleTests
{
    [Fact]
    public void The_schedule_takes_each_kw_that_is_worth_its_price_and_the_dearest_step_scheduled_sets_the_price()
    {
        var result = new PaperAuction()
            .With(NewPlant("A"), Flexible(90, at: 10))
            .With(NewPlant("B"), Flexible(50, at: 60))
            .With(NewPlant("C"), Flexible(20, at: 70))
            .Clear();

        Assert.Equal([90m, 30m, 0m], result.ScheduledMw());
        Assert.Equal(Mw(120), result.Scheduled);
        Assert.Equal("€60,000.00/MW (£54,000.00/MW)", result.Price.ToString());
        Assert.Equal("B step 1", result.Price.Setter);
    }

    [Fact]
    public void The_schedule_ignores_zones_and_treats_every_step_as_flexible()
    {
        var result = new PaperAuction()
            .Zone("Z", 10)
            .With(NewPlant("A"), Inflexible(150, at: 40))
            .With(NewPlant("B", "Z"), Flexible(10, at: 90))
            .Clear();

        Assert.Equal([140m, 0m], result.ScheduledMw());
        Assert.Equal(PerKw(40), result.Price.Euro);
    }

    [Theory]
    [InlineData(120, 100)]
    [InlineData(80, 100)]
    [InlineData(79.9995, 100.001)]
    [InlineData(0, 180)]
    public void A_kw_whose_value_equals_its_price_is_scheduled_up_to_the_end_of_the_curve(decimal price, decimal mw) =>
        Assert.Equal([mw], new PaperAuction().With(NewPlant("A"), Flexible(200, price)).Clear().ScheduledMw());

    // The kW after 110 MW is worth €69.9995.
    [Theory]
    [InlineData(69.9995, 69.9995, "B step 1")]
    [InlineData(69.99951, 10, "A step 1")]
    public void One_kw_in_the_schedule_is_enough_to_set_the_price(decimal offer, decimal price, string setter)
    {
        var result = Gap(PriceRule.MarginalOffer).With(NewPlant("B"), Flexible(10, at: offer)).Clear();

        Assert.Equal((PerKw(price), setter), (result.Price.Euro, result.Price.Setter));
    }

    [Fact]
    public void The_price_is_zero_if_no_step_is_scheduled()
    {
        var result = new PaperAuction(Terms with { AlreadyAwarded = Mw(170), Rate = null })
            .With(NewPlant("A"), Flexible(10, at: 10))
            .Clear();

        Assert.Equal([0m], result.ScheduledMw());
        Assert.Equal("€0.00/MW", result.Price.ToString());
        Assert.Equal("nothing, as no step was scheduled", result.Price.Setter);
    }

    [Fact]
    public void With_intersection_the_next_kw_sets_the_price_where_supply_runs_out_or_the_curve_passes_between_steps()
    {
        var runsOut = Gap(PriceRule.Intersection).Clear().Price;
        var between = Gap(PriceRule.Intersection).With(NewPlant("B"), Flexible(10, at: 90)).Clear().Price;

        Assert.Equal((PerKw(69.9995m), "the demand curve"), (runsOut.Euro, runsOut.Setter));
        Assert.Equal(runsOut, between);
    }

    [Theory]
    [InlineData(150, 40)]
    [InlineData(50, 120)]
    [InlineData(200, 0)]
    public void With_intersection_a_step_still_sets_the_price_if_the_next_kw_is_worth_no_more(int mw, int price)
    {
        var result = new PaperAuction(Terms with { PriceRule = PriceRule.Intersection })
            .With(NewPlant("A"), Flexible(mw, price))
            .Clear();

        Assert.Equal((PerKw(price), "A step 1"), (result.Price.Euro, result.Price.Setter));
    }

    private static PaperAuction Gap(PriceRule rule) =>
        new PaperAuction(Terms with { PriceRule = rule }).With(NewPlant("A"), Flexible(110, at: 10));
}
