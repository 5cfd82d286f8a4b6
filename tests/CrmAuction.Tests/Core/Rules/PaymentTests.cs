using CrmAuction.Core.Awards;
using CrmAuction.Core.Units;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>Rules 8.1 and 8.2, and the totals of units and of groups.</summary>
public class PaymentTests
{
    // The clearing price is €40 (£36). The zone takes 10 MW of C at £54 (€60), and D wins nothing.
    private static ClearingResult Result =>
        new PaperAuction()
            .Zone("Z", 10)
            .With(
                Generator("A", existingMw: 100, newMw: 50) with
                {
                    Participant = "Oak",
                    Technology = "CCGT",
                },
                Flexible(100, at: 10),
                Flexible(50, at: 40)
            )
            .With(InPounds(NewPlant("B")) with { Participant = "Ash", Kind = UnitKind.Dsu }, Flexible(20, at: 18))
            .With(
                InPounds(Generator("C", existingMw: 4, newMw: 26)) with
                {
                    Participant = "Ash",
                    Technology = "ccgt",
                    Zone = "Z",
                    Uspc = PerKw(54),
                },
                Flexible(30, at: 54)
            )
            .With(NewPlant("D") with { Participant = "Elm" }, Flexible(10, at: 90))
            .Clear();

    [Fact]
    public void A_cleared_step_is_paid_the_clearing_price_or_its_own_if_higher_in_its_own_currency()
    {
        var awards = Result.Awards;

        Assert.Equal([40m, 40m, 36m, 54m, null], awards.Select(award => award.Price?.PerKilowatt));
        Assert.Equal([false, false, false, true, false], awards.Select(award => award.PayAsBid));
        Assert.Equal(
            [4_000_000m, 800_000m, 720_000m, 540_000m, 0m],
            awards.Select(award => award.AnnualPayment.Amount)
        );
    }

    [Fact]
    public void The_annual_cost_adds_up_each_quantity_times_the_higher_price_in_euro()
    {
        var result = Result;

        Assert.Equal(
            [4_000_000m, 800_000m, 800_000m, 600_000m, 0m],
            result.Awards.Select(award => award.AnnualCost.Amount)
        );
        Assert.Equal(6_200_000m, result.AnnualCost.Amount);
    }

    [Theory]
    [InlineData(40.00499, 80.00)]
    [InlineData(40.005, 80.02)]
    public void Each_steps_cost_is_rounded_to_a_cent_before_it_is_added(decimal price, decimal cost)
    {
        var result = new PaperAuction().With(NewPlant("A"), Flexible(0.001m, at: 10), Flexible(0.001m, price)).Clear();

        Assert.Equal(cost, result.AnnualCost.Amount);
    }

    [Fact]
    public void A_units_steps_add_up_and_its_existing_capacity_clears_before_its_new()
    {
        var units = Result.Units;

        Assert.Equal([150m, 20m, 30m, 10m], units.Select(unit => unit.Offered.Megawatts));
        Assert.Equal([100m, 0m, 4m, 0m], units.Select(unit => unit.ExistingCleared.Megawatts));
        Assert.Equal([20m, 20m, 6m, 0m], units.Select(unit => unit.NewCleared.Megawatts));
        Assert.Equal([4_800_000m, 720_000m, 540_000m, 0m], units.Select(unit => unit.AnnualPayment.Amount));
        Assert.Equal([4_800_000m, 800_000m, 600_000m, 0m], units.Select(unit => unit.AnnualCost.Amount));
    }

    [Fact]
    public void Participants_that_won_anything_are_listed_by_what_they_won_the_most_first() =>
        Assert.Equal(
            [("Oak", 1, 120m, 20m, 4_800_000m), ("Ash", 2, 30m, 26m, 1_400_000m)],
            Share.ByParticipant(Result).Select(FiguresOf)
        );

    [Fact]
    public void Technologies_match_in_any_letter_case_and_a_unit_without_one_counts_under_its_kind() =>
        Assert.Equal(
            [("CCGT", 2, 130m, 26m, 5_400_000m), ("dsu", 1, 20m, 20m, 800_000m)],
            Share.ByTechnology(Result).Select(FiguresOf)
        );

    private static (string, int, decimal, decimal, decimal) FiguresOf(Share share) =>
        (share.Name, share.Units, share.Cleared.Megawatts, share.NewCleared.Megawatts, share.AnnualCost.Amount);
}
