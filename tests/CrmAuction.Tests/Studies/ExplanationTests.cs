using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Explaining;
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
                    var forced = choices.Where(choice =>
                        choice[step.Award.Step.Rank] == (forcing.Inward ? step.Award.Step.Quantity.Kilowatts : 0)
                    );
                    Assert.Equal(forced.Max(choice => (long?)oracle.Welfare(choice)), forcing.Winners?.Welfare);
                }
            }
        });

    [Fact]
    public void The_flip_is_the_nearest_price_that_changes_the_outcome() =>
        Seeded.ForAll(TinyAuctions.Small, 150, sample =>
        {
            foreach (
                var offer in sample
                    .Input.Offers.GroupBy(offer => offer.Unit)
                    .Where(steps => steps.Count() == 1)
                    .Select(steps => steps.Single())
            )
            {
                var step = Explain(sample.Auction, offer.Unit).Steps.Single();
                var cap = sample.Auction.Caps.CapOn(step.Award.Step.Unit, Capacity.Zero).Price.CentsPerMegawatt;
                foreach (var flip in step.Flips)
                {
                    var prices = Enumerable
                        .Range(0, (int)cap + 1)
                        .Select(cents => Price.FromCentsPerMegawatt(flip.Upward ? cents : cap - cents))
                        .Where(price => flip.Upward ? price > offer.Price : price < offer.Price);
                    Assert.Equal(
                        prices
                            .Cast<Price?>()
                            .FirstOrDefault(price => OutcomeAt(price!.Value) != PriceFlip.OutcomeOf(step.Award)),
                        flip.Flips
                    );
                }

                Outcome OutcomeAt(Price price) =>
                    PriceFlip.OutcomeOf(
                        Engine
                            .Clear(
                                Auction.Create(
                                    sample.Input with
                                    {
                                        Offers =
                                        [
                                            .. sample.Input.Offers.Select(o =>
                                                o == offer ? o with { Price = price } : o
                                            ),
                                        ],
                                    }
                                )
                            )
                            .Awards.Single(award => award.Step.Unit.Name == step.Award.Step.Unit.Name)
                    );
            }
        });

    [Theory]
    [InlineData("nested-zones", "GU_D", "zone Dublin would be under its minimum of 100 MW")]
    [InlineData("nested-zones", "GU_D", "Zone Dublin cannot do without it")]
    [InlineData("nested-zones", "GU_D", "No higher price within its caps changes this")]
    [InlineData("inflexible-left", "GU_C", "welfare would be €2,000,000.00 lower")]
    [InlineData("inflexible-left", "GU_C", "all or nothing")]
    [InlineData("step-above-a-barred-one", "GU_N", "it cannot clear without step 1")]
    [InlineData("step-above-a-barred-one", "GU_N", "which rule 7.3 does not allow")]
    [InlineData("sterling-at-the-cap", "GU_NI", "because its unit is clean")]
    [InlineData("nothing-offered", "dsu_d", "made no offer")]
    public async Task A_step_is_explained_in_sentences(string name, string unit, string words) =>
        Assert.Contains(words, (await Run.Done("explain", Repository.Case($"rules/{name}"), unit)).Output);

    [Theory]
    [InlineData("tie-by-lot-a", "by lot")]
    [InlineData("tie-between-sets-15", "(rule 7c)")]
    [InlineData("least-excess", "(rule 7b)")]
    public void The_tie_break_that_decided_is_named(string name, string words)
    {
        var auction = AuctionFolder.Read(Repository.Case($"rules/{name}"));

        Assert.Contains(
            auction.Units.SelectMany(unit => Explain(auction, unit.Name).Steps).SelectMany(step => step.Sentences),
            text => text.Contains(words)
        );
    }

    [Fact]
    public async Task A_step_that_lost_its_zone_to_a_dearer_one_is_told_so() =>
        Assert.Contains(
            "up to North Steam 1 step 1, which is dearer for each MW but adds only 131 MW",
            (await Run.Done("explain", Repository.Example, "North Coal 2")).Output
        );

    [Fact]
    public async Task An_unknown_unit_and_a_lack_of_time_give_no_explanation()
    {
        var unknown = await Run.Of("explain", Repository.Example, "Dublin CGGT 4");
        var hurried = await Run.Of("explain", Repository.Example, "Dublin CCGT 4", "--time-limit", "0");

        Assert.Equal((2, 3, ""), (unknown.Exit, hurried.Exit, hurried.Output));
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
                var without = Engine.Clear(
                    Auction.Create(
                        sample.Input with
                        {
                            Parameters = sample.Input.Parameters with { Zones = [.. zones] },
                        }
                    )
                );

                Assert.Equal(
                    (without.Welfare - result.Welfare, result.AnnualCost - without.AnnualCost),
                    (cost.Welfare, cost.Payments)
                );
                Assert.Equal(!without.InMeritOrder().SequenceEqual(result.InMeritOrder()), cost.Binding);
            }
        });

    private static UnitExplanation Explain(Auction auction, string unit) =>
        UnitExplanation.Of(auction, unit, Engine, CancellationToken.None);
}
