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

        var result = new RacingEngine(new ScriptedEngine("first"), second) { HeadStart = Never }.Clear(Example);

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
            HeadStart = TimeSpan.FromMilliseconds(headStartInMilliseconds),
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
            HeadStart = TimeSpan.Zero,
        };

        var result = race.Clear(Example, TimeSpan.FromMilliseconds(50));

        Assert.Equal(ClearingStatus.NotProven, result.Status);
        Assert.InRange(new SearchEngine().Clear(Example).Winners.Welfare, result.Winners.Welfare, result.Winners.Bound);
    }

    [Fact]
    public void A_failure_is_thrown_unless_someone_is_told_of_it()
    {
        List<string> told = [];
        var broken = new ScriptedEngine("first", Act.Fail, Act.Fail);
        var race = new RacingEngine(broken, new SearchEngine())
        {
            OnFailure = (engine, failure) => told.Add($"{engine}: {failure.Message}"),
        };

        Assert.Equal(ClearingStatus.Optimal, race.Clear(Example).Status);
        Assert.Equal(["first: first is broken"], told);
        Assert.Throws<InvalidOperationException>(() => new RacingEngine(broken, new SearchEngine()).Clear(Example));
    }
}
