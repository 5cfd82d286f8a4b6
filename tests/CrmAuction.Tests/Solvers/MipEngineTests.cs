using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Bounds;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Mip.Reach;
using CrmAuction.Solvers.Search;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Solvers;

public class MipEngineTests
{
    // A start that is already the answer would hide a proof that says no too soon, so all but the first go without.
    private static readonly Dictionary<string, MipEffort> Efforts = new()
    {
        ["as shipped"] = new(),
        ["no start"] = new() { WorkForStart = 0 },
        ["lists and CP-SAT"] = new() { WorkForStart = 0, UseCases = false },
        ["probing and CP-SAT"] = new()
        {
            WorkForStart = 0,
            UseLists = false,
            UseCases = false,
        },
        ["CP-SAT alone"] = new() { WorkForStart = 0, UseRelaxation = false },
    };

    public static TheoryData<string> EffortNames => [.. Efforts.Keys];

    [Theory]
    [MemberData(nameof(EffortNames))]
    public void The_mip_equals_brute_force_whatever_helps_it(string effort) =>
        Seeded.ForAll(TinyAuctions.Any, 600, sample =>
        {
            var oracle = new BruteForce(sample.Auction);
            var result = new MipEngine { Effort = Efforts[effort] }.Clear(sample.Auction);

            Assert.Equal(ClearingStatus.Optimal, result.Status);
            Assert.Equal(oracle.Price, result.Price.Euro.CentsPerMegawatt);
            Assert.Equal(oracle.Scheduled, result.Awards.OrderBy(a => a.Step.Rank).Select(a => a.Scheduled.Kilowatts));
            Assert.Equal(oracle.Best(), result.InMeritOrder());
        });

    [Fact]
    public void A_start_proves_nothing_however_near_it_is_to_the_answer() =>
        Seeded.ForAll(TinyAuctions.Any, 300, sample =>
        {
            var oracle = new BruteForce(sample.Auction);
            var problem = WinnerProblem.Of(sample.Auction, new Schedule(sample.Auction));
            var best = oracle.Best();
            foreach (var start in oracle.Choices().OrderByDescending(oracle.Welfare).Take(6))
            {
                var winners = new MipEngine().ChooseWinners(problem, new SolveContext { Start = start });

                Assert.True(winners.Proven);
                Assert.Equal(best, winners.Cleared);
            }
        });

    [Fact]
    public void The_lists_rule_out_exactly_the_questions_that_no_choice_answers() =>
        Seeded.ForAll(SmallCrowds.Any, 120, sample =>
        {
            var best = new SearchEngine().Clear(sample.Auction);
            var problem = Subproblem.Of(WinnerProblem.Of(sample.Auction, best.Schedule));
            var welfare = best.Winners.Welfare;
            var total = best.Cleared.Kilowatts;

            Assert.False(RulesOut(new Question(problem, welfare, total)));
            Assert.True(Relaxation.Of(problem).Welfare == welfare || RulesOut(new Question(problem, welfare + 1)));
            Assert.True(
                best.Cleared <= sample.Auction.Curve.End || RulesOut(new Question(problem, welfare, total - 1))
            );

            static bool RulesOut(Question question) =>
                ReachableTotals.RulesOut(question, long.MaxValue, int.MaxValue, CancellationToken.None);
        });

    [Fact]
    public void With_no_time_the_result_is_not_proven_and_its_gap_covers_the_optimum() =>
        Seeded.ForAll(TinyAuctions.Any, 200, sample =>
        {
            var oracle = new BruteForce(sample.Auction);
            var result = new MipEngine().Clear(sample.Auction, TimeSpan.Zero);

            Assert.Equal(ClearingStatus.NotProven, result.Status);
            Assert.Contains(result.Notices, notice => notice.Kind == NoticeKind.NotProven);
            Assert.InRange(
                oracle.Welfare(oracle.Best()),
                result.Welfare.KilowattCents,
                (result.Welfare + result.Gap).KilowattCents
            );
        });

    [Fact]
    public void A_cancelled_run_is_never_optimal()
    {
        var result = new MipEngine().Clear(
            AuctionFolder.Read(Repository.Example),
            cancellation: new CancellationToken(canceled: true)
        );

        Assert.Equal(ClearingStatus.NotProven, result.Status);
    }

    [Fact]
    public void An_auction_at_every_limit_clears_without_overflow()
    {
        var auction = Scratch.Read(
            """
            {"capacity_requirement_mw": 600000, "net_cone_per_kw": 10000, "apc_multiple": 1, "zero_crossing_multiple": 3.3, "format": "combinatorial",
             "zones": [{"name": "Z", "minimum_mw": 300000.001}]}
            """,
            $"{Scratch.UnitsHeader}\nA,P,Z,EUR,dsu,300000,0\nB,P,Z,EUR,dsu,300000,0\nC,P,,EUR,dsu,400000,0",
            $"{Scratch.OffersHeader}\nA,300000,10000,no\nB,300000,9999.99999,no\nC,400000,0.00001,no"
        );

        Assert.Equal(1_000_000m, new MipEngine().Clear(auction).Cleared.Megawatts);
    }
}
