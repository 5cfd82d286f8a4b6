using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;
using CrmAuction.Reports.Explaining;
using CrmAuction.Solvers.Search;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Studies;

public class ExplanationTests
{
    private static readonly SearchEngine Engine = new();

    [Fact]
    public void The_welfare_lost_by_forcing_equals_brute_force() => Seeded.ForAll(TinyAuctions.Small, 120, sample =>
        {
            var oracle = new BruteForce(sample.Auction);
            var choices = oracle.Choices().ToList();
            foreach (var step in sample.Auction.Units.SelectMany(unit => Explain(sample.Auction, unit.Name).Steps))
            {
                foreach (var forcing in step.Forcings.Where(forcing => forcing.RuleWaived is null))
                {
                    var quantity = forcing.Inward ? step.Award.Step.Quantity.Kilowatts : 0;
                    var forced = choices.Where(choice => choice[step.Award.Step.Rank] == quantity);
                    Assert.Equal(forced.Max(choice => (long?)oracle.Welfare(choice)), forcing.Winners?.Welfare);
                }
            }
        });

    [Fact]
    public void The_flip_is_the_nearest_price_that_changes_the_outcome() =>
        Seeded.ForAll(TinyAuctions.Small, 150, sample =>
        {
            var offers = sample.Input.Offers.GroupBy(offer => offer.Unit);
            var singleSteps = offers.Where(steps => steps.Count() == 1).Select(steps => steps.Single());
            foreach (var offer in singleSteps)
            {
                var step = Explain(sample.Auction, offer.Unit).Steps.Single();
                var cap = sample.Auction.Caps.CapOn(step.Award.Step.Unit, Capacity.Zero).Price.CentsPerMegawatt;
                foreach (var flip in step.Flips)
                {
                    var prices = Enumerable
                        .Range(0, (int)cap + 1)
                        .Select(cents => Price.FromCentsPerMegawatt(flip.Upward ? cents : cap - cents))
                        .Where(price => flip.Upward ? price > offer.Price : price < offer.Price);
                    var flipping = prices.Where(price => OutcomeAt(price) != PriceFlip.OutcomeOf(step.Award));
                    Assert.Equal(flipping.Cast<Price?>().FirstOrDefault(), flip.Flips);
                }

                Outcome OutcomeAt(Price price)
                {
                    var awards = Engine.Clear(Repriced(sample.Input, offer, price)).Awards;
                    var own = awards.Single(award => award.Step.Unit.Name == step.Award.Step.Unit.Name);
                    return PriceFlip.OutcomeOf(own);
                }
            }
        });

    [Theory]
    [InlineData("nested-zones", "GU_D", "zone Dublin would be under its minimum of 100 MW")]
    [InlineData("nested-zones", "GU_D", "Zone Dublin cannot do without it")]
    [InlineData("nested-zones", "GU_D", "No higher price within its caps changes this")]
    [InlineData("inflexible-left", "GU_C", "welfare would be €2,000,000.00 lower")]
    [InlineData("inflexible-left", "GU_C", "it is inflexible")]
    [InlineData("step-above-a-barred-one", "GU_N", "it cannot clear without step 1")]
    [InlineData("step-above-a-barred-one", "GU_N", "which rule 7.3 does not allow")]
    [InlineData("sterling-at-the-cap", "GU_NI", "because its unit is clean")]
    [InlineData("nothing-offered", "dsu_d", "made no offer")]
    public async Task A_step_is_explained_in_sentences(string name, string unit, string words)
    {
        var run = await Run.Done("explain", Repository.Case($"rules/{name}"), unit);

        Assert.Contains(words, run.Output);
    }

    [Theory]
    [InlineData("tie-by-lot-a", "by lot")]
    [InlineData("tie-between-sets-15", "(rule 7c)")]
    [InlineData("least-excess", "(rule 7b)")]
    public void The_tie_break_that_decided_is_named(string name, string words)
    {
        var auction = AuctionFolder.Read(Repository.Case($"rules/{name}"));

        var steps = auction.Units.SelectMany(unit => Explain(auction, unit.Name).Steps);

        Assert.Contains(steps.SelectMany(step => step.Sentences), text => text.Contains(words));
    }

    [Fact]
    public async Task A_step_that_lost_its_zone_to_a_dearer_one_is_told_so()
    {
        var run = await Run.Done("explain", Repository.Example, "North Coal 2");

        Assert.Contains("up to North Steam 1 step 1, which costs more for each MW but adds only 131 MW", run.Output);
    }

    [Fact]
    public async Task An_unknown_unit_and_a_lack_of_time_give_no_explanation()
    {
        var unknown = await Run.Of("explain", Repository.Example, "Dublin CGGT 4");
        var hurried = await Run.Of("explain", Repository.Example, "Dublin CCGT 4", "--time-limit", "0");

        Assert.Equal(2, unknown.Exit);
        Assert.Equal(3, hurried.Exit);
        Assert.Equal("", hurried.Output);
        Assert.Contains("Did you mean Dublin CCGT 4?", unknown.Error);
    }

    [Fact]
    public void A_zone_costs_what_the_auction_without_its_minimum_saves() =>
        Seeded.ForAll(TinyAuctions.Any, 200, sample =>
        {
            var result = Engine.Clear(sample.Auction);
            foreach (var cost in ZoneCost.Of(result, Engine))
            {
                var zones = sample.Input.Parameters.Zones.Select(zone =>
                    zone.Name == cost.Zone.Name ? zone with { Minimum = Capacity.Zero } : zone
                );
                var parameters = sample.Input.Parameters with { Zones = [.. zones] };
                var without = Engine.Clear(Auction.Create(sample.Input with { Parameters = parameters }));

                Assert.Equal(without.Welfare - result.Welfare, cost.Welfare);
                Assert.Equal(result.AnnualCost - without.AnnualCost, cost.Payments);
                Assert.Equal(!without.InMeritOrder().SequenceEqual(result.InMeritOrder()), cost.Binding);
            }
        });

    private static Auction Repriced(AuctionInput input, OfferStep step, Price price)
    {
        var offers = input.Offers.Select(other => other == step ? other with { Price = price } : other);
        return Auction.Create(input with { Offers = [.. offers] });
    }

    private static UnitExplanation Explain(Auction auction, string unit) =>
        UnitExplanation.Of(auction, unit, Engine, CancellationToken.None);
}
