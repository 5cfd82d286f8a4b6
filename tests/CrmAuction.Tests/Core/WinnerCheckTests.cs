using CrmAuction.Core.Clearing;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Mip;
using CrmAuction.Tests.Support;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Core;

public class WinnerCheckTests
{
    [Fact]
    public void The_check_accepts_exactly_the_choices_that_the_rules_allow() =>
        Seeded.ForAll(
            from sample in TinyAuctions.Small
            let allowed = new BruteForce(sample.Auction).Choices().ToArray()
            from near in Gen.Elements(allowed)
            from changes in Gen.Elements(0, 0, 0, 0, 0, 1, -1, 9, -9).ArrayOf(near.Length)
            select (
                sample,
                allowed,
                choice: near.Select(
                        (q, i) => Math.Clamp(q + changes[i], 0, sample.Auction.MeritOrder[i].Quantity.Kilowatts)
                    )
                    .ToArray()
            ),
            1000,
            given =>
            {
                var auction = given.sample.Auction;
                var isAllowed = given.allowed.Any(choice => choice.SequenceEqual(given.choice));

                var breaches = WinnerCheck.Breaches(auction, new Schedule(auction), given.choice);

                Assert.Equal(isAllowed, breaches.Count == 0);
            }
        );

    [Fact]
    public void An_engine_that_breaks_a_constraint_gives_no_result()
    {
        var engine = new Tampering(winners => winners with { Cleared = [.. winners.Cleared.Select(_ => 0L)] });

        Assert.Contains(
            "zone Dublin",
            Assert.Throws<InvalidOperationException>(() => engine.Clear(AuctionFolder.Read(Repository.Example))).Message
        );
    }

    [Fact]
    public void An_engine_that_misstates_the_welfare_gives_no_result()
    {
        var engine = new Tampering(winners => winners with { Welfare = winners.Welfare + 1 });

        Assert.Contains(
            "welfare",
            Assert.Throws<InvalidOperationException>(() => engine.Clear(AuctionFolder.Read(Repository.Example))).Message
        );
    }

    private sealed class Tampering(Func<Winners, Winners> tamper) : ClearingEngine
    {
        public override string Name => "tampering";

        internal override Winners ChooseWinners(WinnerProblem problem, SolveContext context) =>
            tamper(new MipEngine().ChooseWinners(problem, context));
    }
}
