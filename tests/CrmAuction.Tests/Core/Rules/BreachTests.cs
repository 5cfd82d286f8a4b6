using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>Rules 7.1 to 7.5, as they are held against an engine's answer. Quantities are in merit order.</summary>
public class BreachTests
{
    private static AuctionParameters Combinatorial => Terms with { Format = AuctionFormat.Combinatorial };

    [Theory]
    [InlineData(0, null)]
    [InlineData(0.001, "7.1: A step 1 clears 0.001 MW of an inflexible 10 MW")]
    [InlineData(9.999, "7.1: A step 1 clears 9.999 MW of an inflexible 10 MW")]
    [InlineData(10, null)]
    public void An_inflexible_step_clears_whole_or_not_at_all(decimal mw, string? breach) =>
        Assert.Equal(breach, BreachOf(new PaperAuction(Combinatorial).With(NewPlant("A"), Inflexible(10, at: 10)), mw));

    [Theory]
    [InlineData(-0.001, "7.1: A step 1 clears -0.001 MW of a flexible 10 MW")]
    [InlineData(5, null)]
    [InlineData(10.001, "7.1: A step 1 clears 10.001 MW of a flexible 10 MW")]
    public void A_flexible_step_clears_from_nothing_to_its_size(decimal mw, string? breach) =>
        Assert.Equal(breach, BreachOf(new PaperAuction(Combinatorial).With(NewPlant("A"), Flexible(10, at: 10)), mw));

    [Theory]
    [InlineData(10, 0.001, null)]
    [InlineData(9.999, 0, null)]
    [InlineData(9.999, 0.001, "7.2: A step 2 clears, though A step 1 does not clear whole")]
    public void A_step_clears_only_above_whole_steps(decimal first, decimal second, string? breach)
    {
        var paper = new PaperAuction(Combinatorial).With(NewPlant("A"), Flexible(10, at: 10), Flexible(10, at: 20));

        Assert.Equal(breach, BreachOf(paper, first, second));
    }

    [Theory]
    [InlineData(0, null)]
    [InlineData(0.001, "7.3: B step 1 clears, though it lasts 2 years and is priced above the clearing price")]
    public void A_barred_step_clears_nothing(decimal mw, string? breach) =>
        Assert.Equal(
            breach,
            BreachOf(PricedAtForty(Terms).With(NewPlant("B"), Flexible(10, at: 50, years: 2)), 140, mw)
        );

    [Theory]
    [InlineData(8, 8, null)]
    [InlineData(8, 7.999, "7.4: zone Outer clears 7.999 MW, under its minimum of 8 MW, though 10 MW could clear")]
    [InlineData(30, 10, null)]
    [InlineData(30, 9.999, "7.4: zone Outer clears 9.999 MW, under its minimum of 30 MW, though 10 MW could clear")]
    public void A_zone_clears_its_minimum_or_all_that_is_not_barred(decimal minimum, decimal mw, string? breach)
    {
        var paper = PricedAtForty(Terms)
            .Zone("Outer", minimum)
            .Zone("Inner", 0, inside: "Outer")
            .With(NewPlant("B", "Inner"), Flexible(10, at: 50), Flexible(10, at: 60, years: 2));

        Assert.Equal(breach, BreachOf(paper, 140, mw, 0));
    }

    [Theory]
    [InlineData(140, null)]
    [InlineData(139.999, "7.5: A step 1 clears 139.999 MW, under the 140 MW that it keeps from the schedule")]
    public void In_the_additive_format_a_flexible_step_keeps_its_schedule(decimal mw, string? breach) =>
        Assert.Equal(breach, BreachOf(PricedAtForty(Terms), mw));

    [Theory]
    [InlineData(140, "7.5: A step 1 clears 0 MW, under the 140 MW that it keeps from the schedule")]
    [InlineData(140.001, null)]
    public void In_the_additive_format_an_inflexible_step_keeps_its_schedule_only_if_that_is_whole(
        decimal size,
        string? breach
    ) => Assert.Equal(breach, BreachOf(new PaperAuction().With(NewPlant("A"), Inflexible(size, at: 40)), 0));

    [Theory]
    [InlineData(0.5, null)]
    [InlineData(0.5000001, "7.5: B step 1 clears 9 MW, under the 10 MW that it keeps from the schedule")]
    public void In_the_combinatorial_format_a_step_keeps_its_schedule_only_under_the_ratio(
        decimal ratio,
        string? breach
    )
    {
        var paper = PricedAtForty(Combinatorial with { OfferPriceClearanceRatio = ratio })
            .With(NewPlant("B"), Flexible(10, at: 20));

        Assert.Equal(breach, BreachOf(paper, 9, 0));
    }

    [Fact]
    public void An_answer_that_breaks_a_rule_or_misstates_its_welfare_gives_no_result()
    {
        var auction = PricedAtForty(Terms).Create();
        var clearsNothing = StubEngine.Changing(winners => winners with { Cleared = [0], Welfare = 0 });
        var boasts = StubEngine.Changing(winners => winners with { Welfare = winners.Welfare + 1 });

        Assert.Equal(
            "The stub engine broke the rules: A step 1 clears 0 MW, under the 140 MW that it keeps from the schedule",
            Assert.Throws<InvalidOperationException>(() => clearsNothing.Clear(auction)).Message
        );
        Assert.Equal(
            "The stub engine broke the rules: the welfare is not what the engine claims",
            Assert.Throws<InvalidOperationException>(() => boasts.Clear(auction)).Message
        );
    }

    private static PaperAuction PricedAtForty(AuctionParameters terms) =>
        new PaperAuction(terms).With(NewPlant("A"), Flexible(150, at: 40));

    private static string? BreachOf(PaperAuction paper, params decimal[] mw)
    {
        var auction = paper.Create();
        long[] cleared = [.. mw.Select(each => Mw(each).Kilowatts)];
        var breaches = WinnerCheck.Breaches(auction, new Schedule(auction), cleared);
        return breaches.Select(breach => $"{breach.Rule}: {breach.Message}").SingleOrDefault();
    }
}
