using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Search;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Core;

public class RacingEngineTests
{
    private static readonly TimeSpan Never = TimeSpan.FromDays(1);
    private static readonly Auction Example = AuctionFolder.Read(Repository.Example);

    [Fact]
    public void A_quick_first_engine_runs_alone()
    {
        var second = new ScriptedEngine("second");

        var result = new RacingEngine(new ScriptedEngine("first"), second) { MaxHeadStart = Never }.Clear(Example);

        Assert.Equal("first", result.Winners.Engine);
        Assert.Equal(0, second.Calls);
    }

    [Theory]
    [InlineData(Act.Stall, 10)]
    [InlineData(Act.GiveUp, 86_400_000)]
    internal void The_second_engine_takes_over_with_the_same_bytes(Act first, int headStartInMilliseconds)
    {
        var slow = new ScriptedEngine("first", first);
        var race = new RacingEngine(slow, new SearchEngine())
        {
            MaxHeadStart = TimeSpan.FromMilliseconds(headStartInMilliseconds),
        };

        var result = race.Clear(Example);

        Assert.Equal("search", result.Winners.Engine);
        Assert.Same(slow, race.OtherThan(result.Winners));
        Assert.Equal(new SearchEngine().Clear(Example).Json(), result.Json());
    }

    [Fact]
    public void When_both_stall_the_time_limit_ends_the_race_with_a_gap_that_covers_the_optimum()
    {
        var race = new RacingEngine(new ScriptedEngine("first", Act.Stall), new ScriptedEngine("second", Act.Stall))
        {
            MaxHeadStart = TimeSpan.Zero,
        };

        var result = race.Clear(Example, TimeSpan.FromMilliseconds(50));

        Assert.Equal(ClearingStatus.NotProven, result.Status);
        Assert.InRange(new SearchEngine().Clear(Example).Winners.Welfare, result.Winners.Welfare, result.Winners.Bound);
    }

    [Fact]
    public void The_second_engine_goes_on_after_a_failure_whether_or_not_anyone_is_told()
    {
        List<string> told = [];
        var broken = new ScriptedEngine("first", Act.Fail, Act.Fail);
        var race = new RacingEngine(broken, new SearchEngine())
        {
            OnFailure = (engine, failure) => told.Add($"{engine}: {failure.Message}"),
        };

        Assert.Equal(ClearingStatus.Optimal, race.Clear(Example).Status);
        Assert.Equal(["first: first is broken"], told);
        Assert.Equal(ClearingStatus.Optimal, new RacingEngine(broken, new SearchEngine()).Clear(Example).Status);
    }

    [Fact]
    public void The_first_engines_choice_stands_if_the_second_fails()
    {
        var race = new RacingEngine(new ScriptedEngine("first", Act.GiveUp), new ScriptedEngine("second", Act.Fail));

        Assert.Equal("first", race.Clear(Example).Winners.Engine);
    }

    [Fact]
    public void When_both_fail_one_failure_is_told_and_the_other_is_thrown()
    {
        List<string> told = [];
        var race = new RacingEngine(new ScriptedEngine("first", Act.Fail), new ScriptedEngine("second", Act.Fail))
        {
            OnFailure = (engine, _) => told.Add(engine),
        };

        var thrown = Assert.Throws<InvalidOperationException>(() => race.Clear(Example));

        Assert.Equal(["first"], told);
        Assert.Equal("second is broken", thrown.Message);
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(0, 0)]
    [InlineData(-1, 0)]
    public void The_second_engine_joins_within_any_limit_that_leaves_it_time(int seconds, int calls)
    {
        var second = new ScriptedEngine("second");
        var race = new RacingEngine(new ScriptedEngine("first", Act.Stall), second) { MaxHeadStart = Never };

        race.Clear(Example, TimeSpan.FromSeconds(seconds));

        Assert.Equal(calls, second.Calls);
    }
}
