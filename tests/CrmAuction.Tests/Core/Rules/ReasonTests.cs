using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>Rule 8.3.</summary>
public class ReasonTests
{
    private static PaperAuction PricedAtForty => new PaperAuction().With(NewPlant("A"), Flexible(150, at: 40));

    [Fact]
    public void A_step_that_clears_its_schedule_is_in_merit_and_one_with_neither_is_out_of_merit()
    {
        var result = PricedAtForty.With(NewPlant("B"), Inflexible(10, at: 50), Flexible(10, at: 60)).Clear();

        Assert.Equal([AwardReason.InMerit, AwardReason.OutOfMerit, AwardReason.OutOfMerit], result.Reasons());
    }

    // B is scheduled for 30 MW and clears 40. What C clears for another zone is no part of B's extra.
    [Theory]
    [InlineData(30, AwardReason.Lumpiness, null)]
    [InlineData(30.001, AwardReason.Locational, "Z")]
    public void An_extra_is_locational_if_a_zone_would_be_short_without_it_and_else_lumpiness(
        decimal minimum,
        AwardReason reason,
        string? zone
    )
    {
        var result = new PaperAuction()
            .Zone("Z", minimum)
            .Zone("Y", 5)
            .With(NewPlant("A"), Flexible(90, at: 10))
            .With(NewPlant("B", "Z"), Inflexible(40, at: 60))
            .With(NewPlant("C", "Y"), Flexible(5, at: 70))
            .Clear();

        Assert.Equal([AwardReason.InMerit, reason, AwardReason.Locational], result.Reasons());
        Assert.Equal([null, zone, "Y"], result.Awards.Select(award => award.NeededBy?.Name));
    }

    [Fact]
    public void A_step_is_locational_if_the_zone_needs_the_dearer_step_that_it_lets_clear()
    {
        var result = PricedAtForty
            .Zone("Z", 15)
            .With(NewPlant("B", "Z"), Inflexible(5, at: 50), Inflexible(20, at: 60), Flexible(10, at: 70, years: 2))
            .Clear();

        Assert.Equal([140m, 5m, 20m, 0m], result.ClearedMw());
        Assert.Equal([null, "Z", "Z", null], result.Awards.Select(award => award.NeededBy?.Name));
    }

    [Theory]
    [InlineData(0, "Outer")]
    [InlineData(10, "Inner")]
    public void A_locational_award_names_the_innermost_zone_that_needs_it(decimal innerMinimum, string zone)
    {
        var result = PricedAtForty
            .Zone("Outer", 30)
            .Zone("Inner", innerMinimum, inside: "Outer")
            .With(NewPlant("B", "Inner"), Flexible(5, at: 10), Flexible(50, at: 60))
            .Clear();

        Assert.Equal([null, null, zone], result.Awards.Select(award => award.NeededBy?.Name));
    }

    [Fact]
    public void An_inflexible_step_that_was_scheduled_in_part_and_does_not_clear_is_too_lumpy()
    {
        var result = new PaperAuction()
            .With(NewPlant("A"), Flexible(110, at: 10))
            .With(NewPlant("B"), Inflexible(40, at: 60))
            .Clear();

        Assert.Equal([AwardReason.InMerit, AwardReason.TooLumpy], result.Reasons());
    }

    [Fact]
    public void Any_other_step_that_clears_less_than_its_schedule_is_displaced()
    {
        var result = new PaperAuction(Terms with { Format = AuctionFormat.Combinatorial })
            .Zone("Z", 40)
            .With(NewPlant("A"), Flexible(100, at: 10))
            .With(NewPlant("B"), Inflexible(20, at: 50), Flexible(20, at: 55))
            .With(NewPlant("C", "Z"), Flexible(40, at: 70))
            .Clear();

        Assert.Equal([100m, 20m, 5m, 0m], result.ScheduledMw());
        Assert.Equal(
            [AwardReason.InMerit, AwardReason.Displaced, AwardReason.Displaced, AwardReason.Locational],
            result.Reasons()
        );
    }

    [Fact]
    public void A_barred_step_and_those_above_it_are_multi_year_barred_but_not_those_below()
    {
        var result = PricedAtForty
            .With(NewPlant("B"), Flexible(10, at: 50), Flexible(10, at: 60, years: 2), Flexible(10, at: 70))
            .Clear();

        Assert.Equal(
            [AwardReason.InMerit, AwardReason.OutOfMerit, AwardReason.MultiYearBarred, AwardReason.MultiYearBarred],
            result.Reasons()
        );
    }
}
