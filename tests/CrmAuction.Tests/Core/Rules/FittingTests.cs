using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>What --fit-offers does to offers whose caps have moved.</summary>
public class FittingTests
{
    private static Unit Existing => Generator("A", existingMw: 30);

    [Theory]
    [InlineData(0, 40)]
    [InlineData(39.99999, 40)]
    [InlineData(120.00001, 120)]
    public void A_uspc_outside_the_caps_moves_to_the_nearer_one(decimal given, decimal fitted)
    {
        var auction = new PaperAuction().With(Existing with { Uspc = PerKw(given) }).CreateFitted();

        Assert.Equal(PerKw(fitted), auction.Units[0].Uspc);
        Assert.Equal([new FittedPrice("A", null, Currency.Eur, PerKw(given), PerKw(fitted))], auction.Fitted);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(120)]
    public void A_uspc_or_a_price_at_its_cap_is_left_alone(decimal cap)
    {
        var auction = new PaperAuction()
            .With(Existing with { Uspc = PerKw(cap) }, Flexible(30, at: cap))
            .CreateFitted();

        Assert.Equal([cap], auction.Prices());
        Assert.Empty(auction.Fitted);
    }

    [Fact]
    public void Each_price_comes_down_to_its_own_cap_and_stays_a_cent_under_the_next()
    {
        var auction = new PaperAuction()
            .With(
                Generator("A", existingMw: 30, newMw: 20),
                UpTo(50, at: 130),
                UpTo(40, at: 60),
                UpTo(30, at: 50),
                UpTo(20, at: 45),
                UpTo(10, at: 30)
            )
            .CreateFitted();

        Assert.Equal([30m, 39.99999m, 40m, 60m, 120m], auction.Prices());
        Assert.Equal(
            [
                new FittedPrice("A", 2, Currency.Eur, PerKw(45), PerKw(39.99999m)),
                new FittedPrice("A", 3, Currency.Eur, PerKw(50), PerKw(40)),
                new FittedPrice("A", 5, Currency.Eur, PerKw(130), PerKw(120)),
            ],
            auction.Fitted
        );
    }

    [Fact]
    public void Fitted_prices_in_pounds_stay_apart_in_euro()
    {
        // At two pounds to the euro the ECPC is £80, and £79.99999 rounds to the same €40.
        var auction = new PaperAuction(Terms with { Rate = ExchangeRate.FromGbpPerEur(2) })
            .With(InPounds(Existing), Flexible(20, at: 85), Flexible(10, at: 90))
            .CreateFitted();

        Assert.Equal([79.99998m, 80m], auction.Prices());
    }

    [Fact]
    public void A_price_may_come_down_to_zero_but_an_offer_that_needs_less_is_refused_as_it_was_given()
    {
        var terms = Terms with { Ecpc = PriceLevel.Of(PerKw(0.00001m)) };
        var two = new PaperAuction(terms).With(Existing, UpTo(10, at: 1), UpTo(30, at: 2));
        var three = new PaperAuction(terms).With(Existing, UpTo(10, at: 1), UpTo(20, at: 2), UpTo(30, at: 3));

        Assert.Equal([0m, 0.00001m], two.CreateFitted().Prices());
        AssertFittingChangesNoFault(three);
    }

    [Fact]
    public void Fitting_does_not_part_two_steps_at_one_price() =>
        AssertFittingChangesNoFault(new PaperAuction().With(Existing, Flexible(20, at: 30), Flexible(10, at: 30)));

    [Fact]
    public void Fitting_leaves_an_offer_of_six_steps_as_it_was_given() =>
        AssertFittingChangesNoFault(
            new PaperAuction().With(Existing, [.. Enumerable.Range(41, 6).Select(price => Flexible(5, at: price))])
        );

    [Fact]
    public void Fitting_hides_no_value_that_is_out_of_range()
    {
        AssertFittingChangesNoFault(new PaperAuction().With(Existing with { Uspc = PerKw(-0.00001m) }));
        AssertFittingChangesNoFault(new PaperAuction().With(Existing, Flexible(30, at: 40_000)));
        AssertFittingChangesNoFault(new PaperAuction().With(Existing, Flexible(-1, at: 10), Flexible(30, at: 121)));
    }

    [Fact]
    public void Pounds_cannot_be_fitted_without_a_rate() =>
        AssertFittingChangesNoFault(
            new PaperAuction(Terms with { Rate = null }).With(InPounds(Existing), Flexible(30, at: 50))
        );

    private static void AssertFittingChangesNoFault(PaperAuction paper) =>
        Assert.Equal(paper.Faults(), Assert.Throws<InvalidInputException>(paper.CreateFitted).Faults);
}
