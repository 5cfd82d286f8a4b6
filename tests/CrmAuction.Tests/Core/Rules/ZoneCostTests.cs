using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Solvers.Search;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>What --zone-costs reports: the auction cleared again without each minimum in turn.</summary>
public class ZoneCostTests
{
    // The clearing price is €40. Only the minimum of Dear takes capacity beyond the schedule's 140 MW.
    private static Auction ThreeZones =>
        new PaperAuction()
            .Zone("Cheap", 20)
            .Zone("Dear", 10)
            .Zone("Free", 0)
            .With(NewPlant("A", "Cheap"), Flexible(150, at: 40))
            .With(NewPlant("B", "Dear"), Flexible(50, at: 70))
            .Create();

    [Fact]
    public void A_minimum_that_binds_costs_the_welfare_lost_and_the_payments_added_and_the_others_cost_nothing()
    {
        var engine = new SearchEngine();

        var costs = ZoneCost.Of(engine.Clear(ThreeZones), engine);

        // The 10 MW cost €70 each, and from 140 to 150 MW the curve pays €35 on average.
        Assert.Equal(
            [("Cheap", false, 0m, 0m), ("Dear", true, 350_000m, 700_000m), ("Free", false, 0m, 0m)],
            costs.Select(cost => (cost.Zone.Name, cost.Binding, cost.Welfare.ToMoney().Amount, cost.Payments.Amount))
        );
        Assert.All(costs, cost => Assert.True(cost.Proven));
    }

    [Fact]
    public void A_cost_is_proven_only_if_both_clearings_are_and_a_zone_without_a_minimum_needs_no_second()
    {
        var sure = new SearchEngine();
        var unsure = StubEngine.Changing(winners => winners with { Proven = false });

        Assert.Equal([false, false, true], ZoneCost.Of(sure.Clear(ThreeZones), unsure).Select(cost => cost.Proven));
        Assert.Equal([false, false, false], ZoneCost.Of(unsure.Clear(ThreeZones), sure).Select(cost => cost.Proven));
    }
}
