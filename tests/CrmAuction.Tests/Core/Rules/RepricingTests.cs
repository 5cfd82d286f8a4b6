using CrmAuction.Core;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>A study gives offers other prices, and they still keep rule 3.</summary>
public class RepricingTests
{
    private static Auction TwoUnits =>
        new PaperAuction()
            .With(Generator("A", existingMw: 30, newMw: 20), Inflexible(30, at: 10), Flexible(20, at: 50))
            .With(InPounds(NewPlant("B")), Flexible(5, at: 18, years: 10), Flexible(6, at: 27))
            .Create();

    [Fact]
    public void Prices_that_keep_the_rules_are_taken_as_asked_and_nothing_else_changes()
    {
        var revised = Ask(TwoUnits, [40, 120, 0, 45]);

        Assert.Equal(
            [
                Inflexible(30, at: 40) with
                {
                    Unit = "A",
                },
                Flexible(20, at: 120) with
                {
                    Unit = "A",
                },
                Flexible(5, at: 0, years: 10) with
                {
                    Unit = "B",
                },
                Flexible(6, at: 45) with
                {
                    Unit = "B",
                },
            ],
            revised.Input.Offers
        );
        Assert.Equal(PerKw(50), revised.Steps[3].EuroPrice);
        Assert.Empty(revised.Fitted);
    }

    [Fact]
    public void A_price_stays_from_zero_to_its_cap_and_each_change_is_listed()
    {
        var revised = Ask(TwoUnits, [41, 50, -1, 109]);

        Assert.Equal([40m, 50m, 0m, 108m], revised.Prices());
        Assert.Equal(
            [
                new FittedPrice("A", 1, Currency.Eur, PerKw(41), PerKw(40)),
                new FittedPrice("B", 1, Currency.Gbp, PerKw(-1), PerKw(0)),
                new FittedPrice("B", 2, Currency.Gbp, PerKw(109), PerKw(108)),
            ],
            revised.Fitted
        );
    }

    [Fact]
    public void A_step_stays_a_cent_above_its_units_cheaper_step_unless_the_cap_pushes_that_one_down() =>
        Assert.Equal([30m, 30.00001m, 107.99999m, 108m], Ask(TwoUnits, [30, 20, 108, 108]).Prices());

    [Fact]
    public void Prices_in_pounds_stay_apart_in_euro()
    {
        // At two pounds to the euro, £19.99999 and £20 both round to €10.
        var revised = Ask(TwoUnits, [10, 50, 19.99999m, 0], gbpPerEur: 2);

        Assert.Equal([10m, 50m, 19.99999m, 20.00001m], revised.Prices());
    }

    [Fact]
    public void A_withdrawn_unit_opts_out_of_the_revised_auction_alone()
    {
        var auction = TwoUnits;

        var revised = Ask(auction, [10, 50, 18, 27], withdrawn: "A");

        Assert.Equal([18m, 27m], revised.Prices());
        Assert.Equal([true, false], revised.Units.Select(unit => unit.OptedOut));
        Assert.Equal([false, false], auction.Units.Select(unit => unit.OptedOut));
    }

    [Fact]
    public void A_default_offer_keeps_to_its_cap_and_a_uspc_moves_with_the_apc()
    {
        var auction = new PaperAuction()
            .With(InPounds(Generator("A", 30)))
            .With(NewPlant("B"))
            .With(InPounds(Generator("C", 30)) with { Uspc = PerKw(100) })
            .Create();

        var revised = Ask(auction, [1, 1], gbpPerEur: 0.8m);

        Assert.Equal([32m, 96m], revised.Prices());
        Assert.All(revised.Steps, step => Assert.True(step.IsDefault));
        Assert.Equal(PerKw(96), revised.Units[2].Uspc);
        Assert.Equal([new FittedPrice("C", null, Currency.Gbp, PerKw(100), PerKw(96))], revised.Fitted);
    }

    [Fact]
    public void Caps_that_leave_no_room_for_different_prices_are_refused()
    {
        // An ECPC of ten cents per MW rounds to no pence at all at a rate of 0.01.
        var auction = new PaperAuction(Terms with { Ecpc = PriceLevel.Of(PerKw(0.0001m)) })
            .With(InPounds(Generator("A", 30)), Flexible(20, at: 0), Flexible(10, at: 0.00009m))
            .Create();

        var refusal = Assert.Throws<InvalidInputException>(() => Ask(auction, [0, 1], gbpPerEur: 0.01m));

        Assert.Equal(
            "units.csv, line 2: the caps leave no room for the 2 steps of unit A at different prices.",
            refusal.Message
        );
    }

    private static Auction Ask(Auction auction, decimal[] prices, decimal gbpPerEur = 0.9m, string? withdrawn = null) =>
        auction.Revise(
            Terms.Requirement,
            ExchangeRate.FromGbpPerEur(gbpPerEur),
            [.. prices.Select(PerKw)],
            [.. auction.Units.Select(unit => unit.Name == withdrawn)]
        );
}
