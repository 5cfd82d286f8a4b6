using CrmAuction.Core.Awards;
using CrmAuction.Solvers.Search;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Core;

public class RuleEdgeTests
{
    private const string Curve = """ "capacity_requirement_mw": 1000, "net_cone_per_kw": 80 """;

    [Fact]
    public void Only_an_award_above_the_price_is_paid_as_bid_and_existing_capacity_clears_first()
    {
        var result = Clear(
            """, "zones": [{"name": "Z", "minimum_mw": 30}]""",
            "A,P,,EUR,generator,1200,0\nB,P,Z,EUR,dsu,20,30\nC,P,,EUR,dsu,10,0",
            "A,1200,40,yes\nB,50,90,yes\nC,10,95,yes"
        );

        Assert.Equal([false, true, false], result.Awards.Select(award => award.PayAsBid));
        Assert.Equal(20m, result.Units[1].ExistingCleared.Megawatts);
        Assert.Equal(10m, result.Units[1].NewCleared.Megawatts);
        Assert.Equal(2_700_000m, result.Units[1].AnnualPayment.Amount);
        Assert.DoesNotContain(result.Notices, notice => notice.Kind == NoticeKind.ZoneShort);
    }

    [Fact]
    public void The_intersection_rule_takes_the_price_from_part_way_down_the_slope()
    {
        var result = Clear(
            """, "price_rule": "intersection" """,
            "A,P,,EUR,generator,1030,0\nB,P,,EUR,dsu,100,0",
            "A,1030,10,yes\nB,100,70,yes"
        );

        Assert.InRange(result.Price.Euro.PerMegawatt, 63_999, 64_000);
        Assert.Null(result.Price.SetBy);
    }

    [Fact]
    public void Five_steps_are_allowed() =>
        Assert.Equal(
            5,
            Clear("", "A,P,,EUR,dsu,5,0", "A,1,1,yes\nA,1,2,yes\nA,1,3,yes\nA,1,4,yes\nA,1,5,yes").Cleared.Megawatts
        );

    [Theory]
    [InlineData("generator,10,0,11,,,", "capped_mw of unit A")]
    [InlineData("generator,10,0,,11,,", "must_offer_mw of unit A")]
    [InlineData("autoproducer,10,0,,,11,", "generation_mw of unit A")]
    [InlineData("autoproducer,10,0,,,,", "needs generation_mw")]
    [InlineData("generator,10,0,,,,11", "max_years of unit A")]
    [InlineData("generator,-1,0,,,,", "existing_mw of unit A")]
    public void A_unit_that_does_not_add_up_is_refused(string cells, string words) =>
        Assert.Contains(
            words,
            Scratch.Faults(
                units: $"{Scratch.UnitsHeader},capped_mw,must_offer_mw,generation_mw,max_years\nA,P,,EUR,{cells}\n",
                offers: Scratch.OffersHeader
            )[0],
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("GU_A,1200,40,yes,1\nGU_N,0,40,yes,1", "must be above zero")]
    [InlineData("GU_A,1200,40,yes,0", "at least 1 year")]
    [InlineData("GU_A,1200,40000,yes,1", "Is it a price per MW")]
    public void An_empty_or_absurd_step_is_refused(string rows, string words) =>
        Assert.Contains(
            words,
            Scratch.Faults(offers: $"{Scratch.OffersHeader},years\n{rows}\n")[0],
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("""{"name": "Z", "minimum_mw": 1}, {"name": "z", "minimum_mw": 2}""", "twice")]
    [InlineData("""{"name": "Z", "minimum_mw": 1, "parent": "Nowhere"}""", "Nowhere")]
    [InlineData("""{"name": "Z", "minimum_mw": -1}""", "minimum_mw of zone Z")]
    public void A_wrong_zone_is_refused(string zones, string words) =>
        Assert.Contains(
            words,
            Scratch.Faults($$"""{ {{Curve}}, "gbp_per_eur": 0.9, "zones": [{{zones}}]}""")[0],
            StringComparison.Ordinal
        );

    private static ClearingResult Clear(string keys, string units, string offers) =>
        new SearchEngine().Clear(
            Scratch.Read(
                $"{{{Curve}{keys}}}",
                $"{Scratch.UnitsHeader}\n{units}\n",
                $"{Scratch.OffersHeader}\n{offers}\n"
            )
        );
}
