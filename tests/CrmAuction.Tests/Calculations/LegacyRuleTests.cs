using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Legacy;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Times;
using CrmAuction.Tests.Support;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Calculations;

/// <summary>The arithmetic of the arrangements before the auction, without files.</summary>
public class LegacyRuleTests
{
    private const int HalfOfFebruary = 14 * 48;

    private static readonly decimal[] EqualMonths = [.. Enumerable.Repeat(1m, 12)];

    [Fact]
    public void Each_month_is_split_30_40_30()
    {
        var january = MonthlyPots.Of(13_000, [2, .. EqualMonths[1..]], PotShares.Usual)[0];

        Assert.Equal(600, january.Fixed.Amount);
        Assert.Equal(800, january.Variable.Amount);
        Assert.Equal(600, january.ExPost.Amount);
    }

    [Fact]
    public void Every_pot_is_paid_out_exactly_and_in_proportion() =>
        Seeded.ForAll(
            from cents in Gen.Choose(0, int.MaxValue)
            from count in Gen.Choose(0, 30)
            from weights in Gen.Elements(0m, 1m, 1m / 3, 1e-20m, 7777.777m).ArrayOf(count)
            select (cents, Weights: (decimal[])[.. weights, 1m / 7]),
            500,
            given =>
            {
                var shares = Cents.Apportion(Money.FromCents(given.cents), given.Weights);

                Assert.Equal(given.cents, shares.Sum(share => share.Cents));
                Assert.All(shares.Zip(given.Weights), pair =>
                    Assert.InRange(
                        pair.First.Cents - (given.cents * pair.Second / given.Weights.Sum()),
                        -0.9999999999m,
                        0.9999999999m
                    )
                );
            }
        );

    [Fact]
    public void The_table_is_the_chance_that_outages_exceed_the_margin_raised_to_the_factor()
    {
        var table = LossOfLoadTable.Of([
            new Plant("A", Capacity.FromMegawatts(100), 0.1m),
            new Plant("B", Capacity.FromMegawatts(100), 0.1m),
        ]);

        Assert.Equal([1, 0.19m, 0.19m, 0.01m, 0], new[] { -0.1m, 0, 99.9m, 100, 200 }.Select(table.Flattened(1)));
        Assert.Equal(0.1m, table.Flattened(0.5m)(150), 20);
    }

    [Theory]
    [InlineData(false, 194.87)] // The halves weigh 19:1, so B has 19 parts of 39.
    [InlineData(true, 133.33)] // The halves weigh alike.
    public void The_variable_pot_foresees_only_planned_outages(bool planned, decimal variable)
    {
        var outage = new Outage(HalfOfFebruary, 2 * HalfOfFebruary, Capacity.Zero, planned, new Place("test"));
        var inputs = new CapacityPaymentInputs(12_000, EqualMonths, 1, February(150, outage), Auction: null);

        var paid = CapacityPayments.Calculate(inputs).Fleet!.Units.Single(unit => unit.Name == "B").Pots;

        Assert.Equal(150, paid.Fixed.Amount);
        Assert.Equal(variable, paid.Variable.Amount);
        Assert.Equal(100, paid.ExPost.Amount);
    }

    [Fact]
    public void Flat_demand_leaves_the_fixed_pot_unclaimed()
    {
        var sharing = new PotSharing(February(50), MonthlyPots.Of(12_000, EqualMonths, PotShares.Usual));

        Assert.Equal(
            new UnclaimedPot(new DateTime(2018, 2, 1), PotKind.Fixed, HasWeight: false),
            sharing.FirstUnclaimed()
        );
    }

    [Fact]
    public void SEM_17_036_a_short_quarter_is_priced_on_the_mean_of_its_gas()
    {
        var baseload = new Regression(Constant: 11.88m, Gas: 60.787m, Coal: 0.0335m, Carbon: 0.4267m);
        var prices = new QuarterPrices([41, 38.2m], GbpPerEur: 0.88m, 71.5m, UsdPerEur: 1.1m, 5);

        Assert.Equal(43.55m, DirectedContracts.StrikePrice(baseload, prices));
    }

    [Fact]
    public void The_quantity_is_the_least_that_meets_the_target()
    {
        var market = new ConcentrationInputs([300, 700], Seller: 1, TargetHhi: 2500);

        Assert.Equal(new QuantityResult(HhiBefore: 5800, Mw: 300, HhiAfter: 2500), ContractQuantity.Calculate(market));
        Assert.Equal(900, ContractQuantity.LowestHhi(market));
    }

    // A and B have 100 MW each. Demand is 50 MW in the second half of the month.
    private static FleetInputs February(decimal firstHalfMw, params Outage[] outagesOfB)
    {
        Plant[] plants = [new("A", Capacity.FromMegawatts(100), 0.1m), new("B", Capacity.FromMegawatts(100), 0.1m)];
        var start = new DateTime(2018, 2, 1);
        var periods = new Periods(
            new DateTimeOffset(start, TimeSpan.Zero),
            TimeSpan.FromMinutes(30),
            2 * HalfOfFebruary
        );
        decimal[] mw = [.. Enumerable.Repeat(firstHalfMw, HalfOfFebruary), .. Enumerable.Repeat(50m, HalfOfFebruary)];
        var demand = new MonthlyDemand(periods, [new PaidMonth(start, 0..periods.Count)], mw, mw);
        return new FleetInputs(plants, outagesOfB.ToLookup(_ => "B"), WindMw: null, LossOfLoadTable.Of(plants), demand);
    }
}
