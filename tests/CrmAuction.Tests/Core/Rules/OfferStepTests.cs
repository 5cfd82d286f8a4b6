using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>Rules 3.1, 3.2 and 3.4: the number, sizes and order of an offer's steps.</summary>
public class OfferStepTests
{
    private const string FirstRow = "offers.csv, line 2";
    private const string SecondRow = "offers.csv, line 3";

    [Fact]
    public void An_offer_has_at_most_five_steps()
    {
        var paper = Offering([.. Enumerable.Range(1, 5).Select(price => Flexible(1, at: price))]);
        Assert.Equal(5, paper.Create().Steps.Count);

        paper.Offer("A", Flexible(1, at: 6));

        paper.AssertRefused("offers.csv, line 7", "3.1", "unit A offers 6 steps, but may offer at most 5.");
    }

    [Fact]
    public void A_step_has_a_quantity_above_zero_and_within_the_limit()
    {
        Assert.Equal([0.001m], Offering(Flexible(0.001m, at: 10)).Create().OfferedMw());
        Offering(Flexible(0, at: 10)).AssertRefused(FirstRow, "3.1", "of unit A is 0 MW, but must be above zero.");
        Offering(Flexible(1_000_000.001m, at: 10)).AssertRefused(FirstRow, "3.1", "past the limit of 1,000,000 MW.");
    }

    [Fact]
    public void A_price_runs_from_zero_to_the_apc()
    {
        const string apc = "the APC of €120.00/kW (€120,000.00/MW).";

        Assert.Equal([0m, 120m], Offering(Flexible(1, at: 0), Flexible(1, at: 120)).Create().Prices());
        Offering(Flexible(1, at: -0.00001m))
            .AssertRefused(FirstRow, "3.1", $"may not be negative. Prices run from zero to {apc}");
        Offering(Flexible(1, at: 120.00001m))
            .AssertRefused(FirstRow, "3.1", $"at €120.00001/kW (€120,000.01/MW), above {apc}");
    }

    [Theory]
    [InlineData(10_000, "above the APC of €120.00/kW (€120,000.00/MW).")]
    [InlineData(10_000.00001, "Is it a price per MW, given as per kW?")]
    public void A_price_past_the_limit_of_10_000_per_kw_is_taken_for_one_per_mw(decimal price, string ending) =>
        Offering(Flexible(1, at: price)).AssertRefused(FirstRow, "3.1", ending);

    [Fact]
    public void Steps_are_numbered_from_one_by_rising_price_whatever_the_order_of_their_rows()
    {
        var auction = Offering(Flexible(3, at: 30), Flexible(1, at: 10), Flexible(2, at: 20)).Create();

        Assert.Equal([1, 2, 3], auction.Steps.Select(step => step.Number));
        Assert.Equal([10m, 20m, 30m], auction.Prices());
        Assert.Equal([1m, 2m, 3m], auction.OfferedMw());
    }

    [Fact]
    public void A_units_steps_have_different_prices()
    {
        Assert.Equal([10m, 10.00001m], Offering(Flexible(1, at: 10), Flexible(1, at: 10.00001m)).Create().Prices());
        Offering(Flexible(1, at: 10), Inflexible(1, at: 10))
            .AssertRefused(
                SecondRow,
                "3.2",
                "the same price as its step at line 2. Join the two, or price them apart."
            );
    }

    [Fact]
    public void Of_two_steps_at_one_price_the_later_line_is_refused_in_whatever_order_they_are_given()
    {
        var input = Offering(Flexible(1, at: 10), Flexible(2, at: 10)).Input;
        var reversed = input with { Offers = [input.Offers[1], input.Offers[0]] };

        var refusal = Assert.Throws<InvalidInputException>(() => Auction.Create(reversed));

        Assert.Equal(SecondRow, Assert.Single(refusal.Faults).Place.ToString());
    }

    [Fact]
    public void Prices_in_pounds_must_differ_in_euro_too()
    {
        // At two pounds to the euro, £19.99999 is €9.999995, which rounds to €10.
        var paper = new PaperAuction(Terms with { Rate = ExchangeRate.FromGbpPerEur(2) }).With(
            InPounds(NewPlant("A")),
            Flexible(1, at: 20),
            Flexible(1, at: 19.99999m)
        );

        paper.AssertRefused(
            FirstRow,
            "3.2",
            "as its step at line 3 once both are in euro. Join the two, or price them apart."
        );
    }

    [Fact]
    public void A_units_inflexible_steps_are_its_cheapest()
    {
        var auction = Offering(Inflexible(1, at: 10), Inflexible(1, at: 20), Flexible(1, at: 30)).Create();

        Assert.Equal([false, false, true], auction.Steps.Select(step => step.Flexible));
        Offering(Inflexible(1, at: 20), Flexible(1, at: 10))
            .AssertRefused(
                FirstRow,
                "3.2",
                "flexible step at €10.00/kW (€10,000.00/MW). Inflexible steps must be a unit's cheapest."
            );
    }

    [Fact]
    public void Cumulative_mw_is_the_running_total_by_rising_price()
    {
        OfferStep[] offer = [UpTo(60, at: 30), UpTo(10, at: 10), UpTo(30, at: 20)];

        Assert.Equal([10m, 20m, 30m], Offering(offer).Create().OfferedMw());
        Assert.Equal([Flexible(10, at: 10), Flexible(20, at: 20), Flexible(30, at: 30)], OfferStep.InOrder(offer));
    }

    [Fact]
    public void Cumulative_mw_must_rise()
    {
        Assert.Equal([10m, 0.001m], Offering(UpTo(10, at: 10), UpTo(10.001m, at: 20)).Create().OfferedMw());
        Offering(UpTo(10, at: 10), UpTo(10, at: 20))
            .AssertRefused(SecondRow, "3.2", "is 10 MW, but must be above the 10 MW of its cheaper steps.");
    }

    [Fact]
    public void The_steps_add_up_to_at_least_what_the_unit_must_offer()
    {
        Assert.Equal([20m, 10m], AddingUpTo(30).Create().OfferedMw());
        AddingUpTo(29.999m)
            .AssertRefused(SecondRow, "3.4", "offers 29.999 MW in all, under the 30 MW that it must offer.");
    }

    [Fact]
    public void The_steps_add_up_to_at_most_the_existing_plus_the_new_mw()
    {
        Assert.Equal([20m, 30m], AddingUpTo(50).Create().OfferedMw());
        AddingUpTo(50.001m)
            .AssertRefused(SecondRow, "3.4", "50.001 MW in all, above the 50 MW for which it qualified.");
    }

    [Fact]
    public void Only_a_unit_of_the_register_may_offer() =>
        new PaperAuction()
            .With(NewPlant("Birch"))
            .Offer("Brich", Flexible(1, at: 10))
            .AssertRefused(
                FirstRow,
                null,
                "\"Brich\" is not one of the qualified units that may be offered here. Did you mean Birch?"
            );

    [Fact]
    public void Every_row_of_an_unknown_unit_is_refused_and_the_first_twenty_get_a_suggestion()
    {
        OfferStep[] rows = [.. Enumerable.Repeat(Flexible(1, at: 10), 21)];

        var faults = new PaperAuction().With(NewPlant("Birch")).Offer("Brich", rows).Faults();

        Assert.Equal(21, faults.Count);
        Assert.EndsWith("Did you mean Birch?", faults[19].Message);
        Assert.EndsWith("may be offered here.", faults[20].Message);
    }

    private static PaperAuction Offering(params OfferStep[] steps) => new PaperAuction().With(NewPlant("A"), steps);

    private static PaperAuction AddingUpTo(decimal mw) =>
        new PaperAuction().With(
            Generator("A", existingMw: 30, newMw: 20),
            Flexible(20, at: 10),
            Flexible(mw - 20, at: 20)
        );
}
