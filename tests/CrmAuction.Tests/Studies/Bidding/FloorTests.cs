using CrmAuction.Calculations.Settlement;
using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Bidding;

namespace CrmAuction.Tests.Studies.Bidding;

/// <summary>Every figure here is worked out on paper. Prices are per kW.</summary>
public sealed class FloorTests
{
    private static readonly StopLossLimits Limits = new(Year: 1.5m, Week: 0.75m);

    // 10 MW with a fee of 200,000: at most 150,000 in a week and 300,000 in the year.
    [Theory]
    [InlineData(0)]
    [InlineData(50_000, 2, 3)]
    [InlineData(170_000, 2, 40)]
    [InlineData(300_000, 40, 14, 14)]
    public void Stop_loss_holds_each_week_and_then_the_year(int paid, params int[] dueInWeeks)
    {
        var fee = Money.FromCents(200_000_00);

        var uncovered = UncoveredPayments.Of(Weeks(dueInWeeks), Capacity.FromMegawatts(10), fee, Limits);

        Assert.Equal(paid, uncovered.Amount);
    }

    [Fact]
    public void Without_stop_loss_in_reach_the_floor_adds_the_mean_and_the_mean_of_the_worst_tenth()
    {
        // Of 20 years, three owe 2, 4 and 10: a mean of 0.8, and of 7 in the worst two.
        var floor = Floor.Of(Price.FromPerKilowatt(30), Years(20, Weeks(2), Weeks(1, 3), Weeks(10)), Limits);

        Assert.Equal((30.8m, 37m), (floor.Mean.PerKilowatt, floor.Tail.PerKilowatt));
        Assert.Equal((0.8m, 7m), (floor.MeanPayments.PerKilowatt, floor.TailPayments.PerKilowatt));
    }

    [Fact]
    public void Stop_loss_is_that_of_a_fee_at_the_floor()
    {
        // One year in ten owes 1,000 in a week. Mean: f = 37 + 0.75 f / 10, so 40. Tail: f = 37 + 0.75 f, so 148.
        var floor = Floor.Of(Price.FromPerKilowatt(37), Years(10, Weeks(1_000)), Limits);

        // Limits are rounded down to a cent per MW.
        Assert.InRange(floor.Mean.PerKilowatt, 39.99999m, 40);
        Assert.InRange(floor.Tail.PerKilowatt, 147.99997m, 148);
    }

    [Fact]
    public void A_fee_that_stop_loss_can_take_whole_must_cover_all_that_is_due()
    {
        // Two weeks of 50 take 1.5 times any fee up to 66.67, so only 100 is enough, though the unit costs nothing.
        var floor = Floor.Of(Price.Zero, Years(1, Weeks(50, 50)), Limits);

        Assert.Equal(100, floor.Mean.PerKilowatt);
    }

    [Fact]
    public void A_unit_that_costs_nothing_and_misses_nothing_has_no_floor() =>
        Assert.Equal(new Floor(Price.Zero, Price.Zero, Price.Zero), Floor.Of(Price.Zero, Years(10), Limits));

    [Theory]
    [InlineData(10, 10, 1)]
    [InlineData(11, 11, 1.5)]
    [InlineData(30, 1_000, 2)]
    public void The_worst_tenth_is_rounded_up_and_is_of_the_values_that_came(int values, int most, decimal mean)
    {
        var worst = new WorstTenth(most);
        foreach (var value in Enumerable.Range(1, values).Reverse())
        {
            worst.Add(value);
        }

        Assert.Equal(mean, worst.Mean());
    }

    private static Price[] Weeks(params int[] due) => Array.ConvertAll(due, amount => Price.FromPerKilowatt(amount));

    private static Price[][] Years(int count, params Price[][] withPayments) =>
        [.. withPayments, .. Enumerable.Repeat(Weeks(), count - withPayments.Length)];
}
