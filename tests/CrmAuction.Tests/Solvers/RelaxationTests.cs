using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Bounds;
using CrmAuction.Solvers.Mip;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Solvers;

/// <summary>What the two engines share, against methods that do not share it.</summary>
public class RelaxationTests
{
    [Fact]
    public void The_relaxation_equals_brute_force_with_every_step_flexible() =>
        Seeded.ForAll(TinyAuctions.Small, 600, sample =>
        {
            var oracle = new BruteForce(sample.Auction);
            var relaxed = Relax(sample);
            var best = oracle.Best(allFlexible: true);

            Assert.Equal(best, relaxed.Problem.Lift(relaxed.Quantities, null));
            Assert.Equal(oracle.Welfare(best), relaxed.Welfare);
            Assert.Equal(relaxed.Welfare, ShadowPrices.Of(relaxed).Ceiling);
        });

    [Fact]
    public void Narrowing_cuts_off_no_choice_that_is_good_enough() => Seeded.ForAll(TinyAuctions.Any, 400, sample =>
        {
            var oracle = new BruteForce(sample.Auction);
            var relaxed = Relax(sample);
            foreach (var choice in oracle.Choices().OrderByDescending(oracle.Welfare).Take(30))
            {
                var narrowed = Narrowing.ByMargins(relaxed, relaxed.Welfare - oracle.Welfare(choice));
                var low = narrowed.Lift(new long[narrowed.Count], null);
                var high = narrowed.Lift(narrowed.Sizes, null);

                Assert.All(choice, (quantity, i) => Assert.InRange(quantity, low[i], high[i]));
            }
        });

    [Fact]
    public void The_mip_gives_the_same_bytes_without_the_relaxation() =>
        Seeded.ForAll(TinyAuctions.Medium, 150, sample => Assert.Equal(
                new MipEngine
                {
                    Effort = new() { WorkForStart = 0, UseRelaxation = false },
                }
                    .Clear(sample.Auction)
                    .Json(),
                new MipEngine().Clear(sample.Auction).Json()
            ));

    private static Relaxation Relax(TinyAuctions.Sample sample) =>
        Relaxation.Of(Subproblem.Of(WinnerProblem.Of(sample.Auction, new Schedule(sample.Auction))));
}
