using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Units;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>Rule 3.3.</summary>
public class CappedCapacityTests
{
    private const string FirstRow = "offers.csv, line 2";
    private const string SecondRow = "offers.csv, line 3";
    private const string FirstThirty = "which holds for its first 30 MW.";
    private const string Split = "To ask more for the rest, split the step there.";

    private static Unit Existing => Generator("A", existingMw: 30);

    private static Unit Extended => Generator("A", existingMw: 30, newMw: 20);

    [Fact]
    public void Capped_mw_are_held_to_the_ecpc()
    {
        Assert.Equal([40m], Of(Existing, Flexible(30, at: 40)).Create().Prices());

        var fault = Of(Existing, Flexible(30, at: 40.00001m))
            .AssertRefused(FirstRow, "3.3", $"above the ECPC of €40.00/kW (€40,000.00/MW), {FirstThirty}");

        Assert.Equal(new FaultyCell("A", "price_per_kw"), fault.Cell);
    }

    [Fact]
    public void A_uspc_takes_the_ecpcs_place()
    {
        var unit = Existing with { Uspc = PerKw(60) };

        Assert.Equal([60m], Of(unit, Flexible(30, at: 60)).Create().Prices());
        Of(unit, Flexible(30, at: 60.00001m))
            .AssertRefused(FirstRow, "3.3", $"above its USPC of €60.00/kW (€60,000.00/MW), {FirstThirty}");
    }

    [Fact]
    public void A_step_that_starts_inside_the_capped_mw_is_held_to_the_cap_and_one_that_starts_at_their_end_is_not()
    {
        Assert.Equal([40m, 120m], Of(Extended, Flexible(30, at: 40), Flexible(20, at: 120)).Create().Prices());
        Of(Extended, Flexible(29.999m, at: 40), Flexible(20, at: 120))
            .AssertRefused(SecondRow, "3.3", $"{FirstThirty} {Split}");
    }

    [Fact]
    public void A_split_is_advised_only_for_a_step_that_reaches_into_uncapped_mw()
    {
        Of(Extended, Flexible(30, at: 41)).AssertRefused(FirstRow, "3.3", FirstThirty);
        Of(Extended, Flexible(30.001m, at: 41)).AssertRefused(FirstRow, "3.3", Split);

        var pastItsSize = Of(Existing, Flexible(31, at: 41)).Faults();

        Assert.Equal(["3.3", "3.4"], pastItsSize.Select(fault => fault.Rule));
        Assert.EndsWith(FirstThirty, pastItsSize[0].Message);
    }

    [Theory]
    [InlineData(120, FirstThirty)]
    [InlineData(120.00001, "It is also above the APC of €120.00/kW (€120,000.00/MW).")]
    public void A_capped_step_is_told_if_it_is_above_the_apc_too(decimal price, string ending) =>
        Of(Existing, Flexible(30, at: price)).AssertRefused(FirstRow, "3.3", ending);

    [Fact]
    public void A_uspc_at_the_apc_is_still_the_units_cap() =>
        Of(Existing with { Uspc = PerKw(120) }, Flexible(30, at: 121))
            .AssertRefused(FirstRow, "3.3", $"{FirstThirty} It is also above the APC of €120.00/kW (€120,000.00/MW).");

    [Fact]
    public void An_offer_in_pounds_meets_its_cap_in_pounds()
    {
        Assert.Equal([36m], Of(InPounds(Existing), Flexible(30, at: 36)).Create().Prices());
        Of(InPounds(Existing), Flexible(30, at: 40.00001m))
            .AssertRefused(FirstRow, "3.3", $"above the ECPC of £36.00/kW (£36,000.00/MW), {FirstThirty}");
    }

    [Theory]
    [InlineData(36.00001)]
    [InlineData(40)]
    public void A_price_in_pounds_that_would_meet_the_cap_in_euro_is_taken_for_one_in_euro(decimal price) =>
        Of(InPounds(Existing), Flexible(30, at: price))
            .AssertRefused(FirstRow, "3.3", "If that price is in euro, convert it: this unit offers in pounds.");

    private static PaperAuction Of(Unit unit, params OfferStep[] steps) => new PaperAuction().With(unit, steps);
}
