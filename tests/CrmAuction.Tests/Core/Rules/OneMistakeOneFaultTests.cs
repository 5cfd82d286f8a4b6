using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Units;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>A mistake is reported once, and what does not depend on it is still checked.</summary>
public class OneMistakeOneFaultTests
{
    private static Unit Extended => Generator("A", existingMw: 30, newMw: 20) with { MaxYears = 10 };

    private static OfferStep Refused => Flexible(30, at: -1);

    [Fact]
    public void The_offer_of_a_unit_whose_size_is_refused_is_not_checked() =>
        Assert.Equal(
            ["units.csv, line 2"],
            PlacesOf(new PaperAuction().With(Generator("A", -1), Flexible(10, at: 50)))
        );

    [Fact]
    public void The_parts_of_a_unit_whose_size_is_refused_are_not_checked() =>
        new PaperAuction()
            .With(Generator("A", existingMw: -1) with { StatedCapped = Mw(5) })
            .AssertRefused("units.csv, line 2", null, "existing_mw of unit A is -1 MW, but may not be negative.");

    [Fact]
    public void A_unit_whose_size_is_refused_does_not_count_towards_the_total() =>
        new PaperAuction()
            .With(Generator("A", 1_000_001))
            .AssertRefused("units.csv, line 2", null, "is 1,000,001 MW, past the limit of 1,000,000 MW.");

    [Fact]
    public void A_unit_that_is_listed_twice_counts_once_and_its_offer_is_not_checked()
    {
        var paper = new PaperAuction().With(Generator("A", 600_000)).With(Generator("A", 600_000), Flexible(1, at: 50));

        Assert.Equal(["units.csv, line 3"], PlacesOf(paper));
    }

    [Fact]
    public void An_offer_is_held_to_the_apc_where_the_uspc_above_it_is_refused()
    {
        var paper = new PaperAuction().With(Generator("A", 30) with { Uspc = PerKw(130) }, Flexible(30, at: 125));

        Assert.Equal(["2.4", "3.1"], paper.Faults().Select(fault => fault.Rule));
    }

    [Fact]
    public void A_unit_is_not_refused_for_lying_in_a_zone_that_is()
    {
        var paper = new PaperAuction()
            .Zone("Ireland", 0)
            .Zone("Dublin", 0, inside: "Nowhere")
            .With(NewPlant("A", "Dublin"));

        Assert.Equal(["auction.json, line 3"], PlacesOf(paper));
    }

    [Fact]
    public void Beside_a_refused_step_the_others_are_not_taken_for_existing_capacity_or_for_too_little() =>
        Assert.Equal(
            ["offers.csv, line 2"],
            PlacesOf(new PaperAuction().With(Extended, Refused, Flexible(20, at: 120, years: 10)))
        );

    [Fact]
    public void Beside_a_refused_step_the_others_are_still_held_to_the_apc()
    {
        var faults = new PaperAuction().With(Extended, Refused, Flexible(20, at: 121)).Faults();

        Assert.Equal(2, faults.Count);
        Assert.EndsWith("above the APC of €120.00/kW (€120,000.00/MW).", faults[1].Message);
    }

    [Theory]
    [InlineData(5, 2, "above its existing_max_years of 5.")]
    [InlineData(2, 5, "above its max_years of 5.")]
    [InlineData(5, 5, "above its max_years of 5.")]
    public void Beside_a_refused_step_the_others_are_held_to_the_longer_duration(int existing, int added, string cause)
    {
        var unit = Extended with { ExistingMaxYears = existing, MaxYears = added };

        var faults = new PaperAuction()
            .With(unit, Refused, Flexible(10, at: 20, years: 5), Flexible(10, at: 30, years: 6))
            .Faults();

        Assert.Equal([2, 4], faults.Select(fault => fault.Place.Line));
        Assert.EndsWith($"for 6 years, {cause}", faults[1].Message);
    }

    [Fact]
    public void Without_a_rate_a_bad_price_in_pounds_is_refused_but_no_cap_is_named()
    {
        var faults = new PaperAuction(Terms with { Rate = null }).With(InPounds(Extended), Refused).Faults();

        Assert.Equal(["2.2", "3.1"], faults.Select(fault => fault.Rule));
        Assert.EndsWith("is -£1.00/kW (-£1,000.00/MW), but may not be negative.", faults[1].Message);
    }

    [Fact]
    public void What_a_reader_had_to_leave_out_is_not_missed_again()
    {
        var withoutRate = new PaperAuction(Terms with { Rate = null }).With(InPounds(NewPlant("A")));
        var withoutZone = new PaperAuction().Zone("Dublin", 0, inside: "Ireland").With(NewPlant("A", "Cork"));
        var withoutUnit = new PaperAuction().Offer("A", Flexible(1, at: 10));
        var withoutStep = new PaperAuction().With(Extended, Flexible(20, at: 120));
        var withoutFlag = new PaperAuction().With(NewPlant("A"), Flexible(1, at: 10), Inflexible(1, at: 20));

        AssertRefusedOnlyWithout(new Gaps { Rate = true }, withoutRate);
        AssertRefusedOnlyWithout(new Gaps { Zones = true }, withoutZone);
        AssertRefusedOnlyWithout(new Gaps { Register = true }, withoutUnit);
        AssertRefusedOnlyWithout(new Gaps { Units = { "A" } }, withoutUnit);
        AssertRefusedOnlyWithout(new Gaps { Offers = { "A" } }, withoutStep);
        AssertRefusedOnlyWithout(new Gaps { Flexibility = { "A" } }, withoutFlag);
    }

    private static string[] PlacesOf(PaperAuction paper) => [.. paper.Faults().Select(fault => fault.Place.ToString())];

    private static void AssertRefusedOnlyWithout(Gaps gaps, PaperAuction paper)
    {
        var findings = new Findings();
        findings.Refuse(new Place("reader"), "a value could not be read.");

        var refusal = Assert.Throws<InvalidInputException>(() =>
            Auction.Create(paper.Input, fitOffers: false, findings, gaps)
        );

        Assert.Equal("reader: a value could not be read.", refusal.Message);
        Assert.NotEmpty(paper.Faults());
    }
}
