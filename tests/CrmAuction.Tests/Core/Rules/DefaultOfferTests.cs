using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>Rule 3.6.</summary>
public class DefaultOfferTests
{
    [Fact]
    public void A_silent_unit_gets_one_flexible_one_year_step_of_what_it_must_offer_at_the_ecpc()
    {
        var auction = new PaperAuction().With(Generator("A", existingMw: 30, newMw: 20)).Create();

        var step = Assert.Single(auction.Steps);
        Assert.Equal((Mw(30), PerKw(40), 1), (step.Quantity, step.Price, step.Years));
        Assert.True(step.Flexible);
        Assert.True(step.IsDefault);
    }

    [Fact]
    public void A_default_offer_is_at_the_uspc_if_there_is_one_and_in_the_units_currency()
    {
        var auction = new PaperAuction()
            .With(InPounds(Generator("A", 30)))
            .With(InPounds(Generator("B", 30)) with { Uspc = PerKw(54) })
            .Create();

        Assert.Equal([36m, 54m], auction.Prices());
        Assert.Equal([PerKw(40), PerKw(60)], auction.Steps.Select(step => step.EuroPrice));
    }

    [Fact]
    public void A_silent_unit_that_need_not_offer_gets_no_step() =>
        Assert.Empty(new PaperAuction().With(NewPlant("A")).Create().Steps);

    [Fact]
    public void A_unit_that_opted_out_gets_no_step_and_does_not_move_the_curve()
    {
        var auction = new PaperAuction().With(Generator("A", 30) with { OptedOut = true }).Create();

        Assert.Empty(auction.Steps);
        Assert.Equal(Mw(180), auction.Curve.End);
    }

    [Fact]
    public void A_unit_that_opted_out_may_not_offer() =>
        new PaperAuction()
            .With(Generator("A", 30) with { OptedOut = true }, Flexible(30, at: 10))
            .AssertRefused(
                "offers.csv, line 2",
                "3.6",
                "unit A has opted out (units.csv, line 2), so it may not offer."
            );
}
