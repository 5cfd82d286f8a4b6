using CrmAuction.Core.Awards;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>The notices of rules 3.6, 6.3 and 7.4, and that of a result without a proof.</summary>
public class OutcomeNoticeTests
{
    private static PaperAuction PricedAtForty => new PaperAuction().With(NewPlant("A"), Flexible(150, at: 40));

    [Fact]
    public void An_ordinary_outcome_has_no_notice() =>
        Assert.Empty(
            PricedAtForty
                .Zone("Z", 10)
                .With(NewPlant("B", "Z"), Flexible(10, at: 50), Flexible(10, at: 60, years: 2))
                .Clear()
                .Notices
        );

    [Theory]
    [InlineData(85, null)]
    [InlineData(84.999, "The auction cleared 0.001 MW less than the 85 MW that it had to find.")]
    public void Clearing_less_than_the_net_requirement_gets_a_notice(decimal mw, string? message)
    {
        var terms = Terms with { NonParticipating = Mw(10), AlreadyAwarded = Mw(5) };

        var result = new PaperAuction(terms).With(NewPlant("A"), Flexible(mw, at: 120)).Clear();

        Assert.Equal(message, result.Notices.SingleOrDefault()?.Message);
    }

    [Fact]
    public void A_zones_shortfall_is_a_result_with_a_notice()
    {
        var result = PricedAtForty.Zone("Z", 10).With(NewPlant("B", "Z"), Flexible(9.999m, at: 50)).Clear();

        var notice = Assert.Single(result.Notices);
        Assert.Equal(NoticeKind.ZoneShort, notice.Kind);
        Assert.StartsWith("Zone Z is 0.001 MW short of its minimum of 10 MW,", notice.Message);
    }

    [Fact]
    public void A_low_price_where_supply_runs_out_gets_a_notice_under_the_marginal_offer_rule_alone()
    {
        var notice = Find(NoticeKind.LowPriceInShortage, Offering(110, PriceRule.MarginalOffer));

        Assert.StartsWith(
            "Supply ran out where the demand curve would pay €69,999.50/MW, "
                + "yet the marginal-offer rule sets the price at €10,000.00/MW.",
            notice?.Message
        );
        Assert.Empty(Offering(110, PriceRule.Intersection).Clear().Notices);
    }

    [Fact]
    public void A_low_price_beside_an_unscheduled_step_gets_a_notice_only_under_the_requirement()
    {
        var flatAtFifty = Terms with { DemandPoints = [new(QuantityLevel.Of(Mw(150)), PriceLevel.Of(PerKw(50)))] };

        Assert.Null(NoticeAt(100));
        Assert.StartsWith(
            "The schedule ends under the requirement, where the demand curve would pay €50,000.00/MW,",
            NoticeAt(99.999m)?.Message
        );

        Notice? NoticeAt(decimal mw) =>
            Find(
                NoticeKind.LowPriceInShortage,
                new PaperAuction(flatAtFifty).With(NewPlant("A"), Flexible(mw, at: 10), Flexible(10, at: 60))
            );
    }

    [Fact]
    public void A_step_that_sets_the_price_and_does_not_clear_gets_a_notice()
    {
        var result = Offering(110).With(NewPlant("B"), Inflexible(40, at: 60)).Clear();

        var notice = Assert.Single(result.Notices);
        Assert.Equal((NoticeKind.PriceSetterNotCleared, "B"), (notice.Kind, notice.Unit?.Name));
        Assert.StartsWith("B step 1 set the clearing price but did not clear.", notice.Message);
    }

    [Theory]
    [InlineData(0, "Outer")]
    [InlineData(5, "Inner")]
    public void A_barred_step_gets_a_notice_that_names_its_innermost_zone_that_is_short(decimal minimum, string zone)
    {
        var paper = PricedAtForty
            .Zone("Outer", 30)
            .Zone("Inner", minimum, inside: "Outer")
            .With(NewPlant("B", "Inner"), Flexible(10, at: 50, years: 7), Flexible(10, at: 60, years: 7));

        var notice = Find(NoticeKind.ShortWhileBarred, paper);

        Assert.Equal("B", notice?.Unit?.Name);
        Assert.StartsWith("B step 1 (10 MW for 7 years) is barred", notice?.Message);
        Assert.Contains($"while zone {zone} is short.", notice?.Message);
    }

    [Fact]
    public void A_barred_step_gets_a_notice_while_the_whole_auction_is_short()
    {
        Assert.Null(NoticeAt(100));
        Assert.Contains("while the auction is short.", NoticeAt(99.999m)?.Message);

        // B sets the price at €60, and is too large to clear.
        static Notice? NoticeAt(decimal mw) =>
            Find(
                NoticeKind.ShortWhileBarred,
                Offering(mw)
                    .With(NewPlant("B"), Inflexible(200, at: 60))
                    .With(NewPlant("C"), Flexible(10, at: 70, years: 2))
            );
    }

    [Fact]
    public void A_barred_steps_zone_is_named_before_the_auction_if_both_are_short()
    {
        var paper = Offering(90)
            .Zone("Z", 5)
            .With(NewPlant("B"), Inflexible(200, at: 60))
            .With(NewPlant("C", "Z"), Flexible(10, at: 70, years: 2));

        Assert.Equal(Mw(90), paper.Clear().Cleared);
        Assert.Contains("while zone Z is short.", Find(NoticeKind.ShortWhileBarred, paper)?.Message);
    }

    [Fact]
    public void Each_default_offer_gets_a_notice_that_names_its_cap()
    {
        var result = PricedAtForty
            .With(Generator("B", 5))
            .With(InPounds(Generator("C", 6)) with { Uspc = PerKw(54) })
            .Clear();

        Assert.Equal(
            [(NoticeKind.DefaultOffer, "B"), (NoticeKind.DefaultOffer, "C")],
            result.Notices.Select(notice => (notice.Kind, notice.Unit?.Name))
        );
        Assert.Contains("5 MW, flexible, for one year, at the ECPC of €40,000.00/MW", result.Notices[0].Message);
        Assert.Contains("6 MW, flexible, for one year, at its USPC of £54,000.00/MW", result.Notices[1].Message);
    }

    // A gap is in thousandths of a cent, and is rounded up so that it is still a bound.
    [Theory]
    [InlineData(0, "No choice has more welfare, but the tie-breaks may prefer other winners.")]
    [InlineData(1, "Another choice may have up to €0.01 more welfare.")]
    public void A_result_without_a_proof_says_what_is_in_doubt(long gap, string doubt)
    {
        var engine = StubEngine.Changing(winners => winners with { Proven = false, Bound = winners.Welfare + gap });

        var result = engine.Clear(PricedAtForty.Create());

        var notice = Assert.Single(result.Notices);
        Assert.Equal((ClearingStatus.NotProven, NoticeKind.NotProven), (result.Status, notice.Kind));
        Assert.EndsWith(doubt, notice.Message);
    }

    private static PaperAuction Offering(decimal mw, PriceRule rule = PriceRule.MarginalOffer) =>
        new PaperAuction(Terms with { PriceRule = rule }).With(NewPlant("A"), Flexible(mw, at: 10));

    private static Notice? Find(NoticeKind kind, PaperAuction paper) =>
        paper.Clear().Notices.SingleOrDefault(notice => notice.Kind == kind);
}
