using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Markets;
using CrmAuction.Tests.Support;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Solvers;

public class SearchEngineTests
{
    private static readonly SearchEngine[] Methods =
    [
        new(),
        With(new() { Methods = SearchMethods.Branching }),
        With(new() { Methods = SearchMethods.Ties, LargeTie = 1 }),
        With(new() { Methods = SearchMethods.Profiles }),
        // Turns so short, and profiles so coarse, that every method is cut off and taken up again.
        With(
            new()
            {
                Methods = SearchMethods.Profiles,
                FirstTurn = 20,
                FirstResolution = 2,
                FirstTurnWithTrials = 0,
            }
        ),
        With(
            new()
            {
                FirstTurn = 5,
                LargeTie = 2,
                FirstResolution = 2,
                FirstTurnWithTrials = 0,
            }
        ),
        // With no memory for sets or profiles, branching must finish alone.
        With(
            new()
            {
                FirstTurn = 5,
                LargeTie = 1,
                MaxBytes = 0,
            }
        ),
    ];

    public static TheoryData<string> CrowdedCases => Repository.Cases("crowded");

    [Fact]
    public void Every_method_of_the_search_equals_brute_force() =>
        Seeded.ForAll(Gen.OneOf(TinyAuctions.Any, TinyAuctions.Grained), 2_000, sample =>
        {
            var best = new BruteForce(sample.Auction).Best();

            Assert.All(Methods, engine => Assert.Equal(best, engine.Clear(sample.Auction).InMeritOrder()));
        });

    [Fact]
    public void The_engines_give_the_same_bytes_where_brute_force_cannot_follow() =>
        Seeded.ForAll(TinyAuctions.Medium, 400, sample =>
        {
            var mip = new MipEngine { Effort = new() { WorkForStart = 0 } }
                .Clear(sample.Auction)
                .Json();

            Assert.All(Methods, engine => Assert.Equal(mip, engine.Clear(sample.Auction).Json()));
        });

    [Fact]
    public void Every_method_gives_the_same_winners_in_a_small_crowd() => Seeded.ForAll(SmallCrowds.Any, 600, sample =>
        {
            var mip = new MipEngine { Effort = new() { WorkForStart = 0 } }
                .Clear(sample.Auction)
                .InMeritOrder();

            Assert.All(Methods, engine => Assert.Equal(mip, engine.Clear(sample.Auction).InMeritOrder()));
        });

    [Fact]
    public void The_engines_give_the_same_bytes_on_invented_markets() =>
        Seeded.ForAll(
            from family in Gen.Elements(Enum.GetValues<MarketFamily>())
            from format in Gen.Elements(Enum.GetValues<AuctionFormat>())
            from seed in Gen.Choose(1, 1_000_000)
            select (family, format, seed),
            80,
            given =>
            {
                var auction = Auction.Create(InventedMarket.Generate(given.family, 1, given.seed, given.format));

                Assert.Equal(new MipEngine().Clear(auction).Json(), new SearchEngine().Clear(auction).Json());
            }
        );

    [Theory]
    [InlineData(300, 10_000, 0)]
    [InlineData(120, 2_000, 3)]
    [InlineData(60, 20_000, 7_919)]
    public void Many_inflexible_steps_at_one_price_are_proved_though_no_subset_fits(int count, long size, long spread)
    {
        // Every size is even, and the curve wants an odd number of kW.
        var sizes = Enumerable.Range(0, count).Select(i => (size + (2 * (i * i * spread % 40_009))) / 1000m).ToList();
        var wanted = decimal.Floor(sizes.Sum() / 2) + 0.001m;
        var auction = Scratch.Read(
            $$"""{"capacity_requirement_mw": {{wanted}}, "net_cone_per_kw": 80, "zero_crossing_multiple": 1, "format": "combinatorial"}""",
            Scratch.UnitsHeader + string.Concat(sizes.Select((mw, i) => $"\nU{i},P,,EUR,generator,{mw},0")),
            Scratch.OffersHeader + string.Concat(sizes.Select((mw, i) => $"\nU{i},{mw},40,no"))
        );

        var result = new SearchEngine().Clear(auction);

        Assert.Equal(ClearingStatus.Optimal, result.Status);
        Assert.Equal(wanted + (spread == 0 ? -0.001m : 0.001m), result.Cleared.Megawatts);
    }

    // The budget counts work, not time, so this holds the search's cost steady on any machine.
    [Theory]
    [MemberData(nameof(CrowdedCases))]
    public void A_crowded_case_takes_little_work_whatever_its_lots(string name)
    {
        var input = AuctionFolder.Read(Repository.Case(name)).Input;
        foreach (var lotSeed in Enumerable.Range(1, 10).Select(number => $"{number}").Append(input.Parameters.LotSeed))
        {
            var auction = Auction.Create(input with { Parameters = input.Parameters with { LotSeed = lotSeed } });
            var problem = WinnerProblem.Of(auction, new Schedule(auction));

            Assert.True(new SearchEngine().ChooseWinners(problem, default, work: 200_000_000).Proven, lotSeed);
        }
    }

    [Fact]
    public void A_very_large_auction_needs_no_deep_stack()
    {
        var auction = Auction.Create(
            InventedMarket.Generate(MarketFamily.Typical, 200, 1, AuctionFormat.Combinatorial)
        );
        ClearingResult? result = null;
        var thread = new Thread(() => result = new SearchEngine().Clear(auction), maxStackSize: 256 * 1024);

        thread.Start();
        thread.Join();

        Assert.Equal(ClearingStatus.Optimal, result?.Status);
    }

    [Fact]
    public void With_no_time_the_result_is_not_proven_and_its_gap_covers_the_optimum() =>
        Seeded.ForAll(TinyAuctions.Any, 200, sample =>
        {
            var result = new SearchEngine().Clear(sample.Auction, TimeSpan.Zero);

            Assert.Equal(ClearingStatus.NotProven, result.Status);
            Assert.InRange(
                new SearchEngine().Clear(sample.Auction).Welfare.KilowattCents,
                result.Welfare.KilowattCents,
                (result.Welfare + result.Gap).KilowattCents
            );
        });

    private static SearchEngine With(SearchEffort effort) => new() { Effort = effort };
}
