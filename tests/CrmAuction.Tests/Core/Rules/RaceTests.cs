using CrmAuction.Core.Clearing;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>Time limits, and which of two engines' answers stands. No test here depends on a clock.</summary>
public class RaceTests
{
    private static TimeSpan Never => TimeSpan.FromDays(1);

    private static Winners Proof => new([], Welfare: 7, Bound: 7, Proven: true);

    [Fact]
    public void An_engine_is_told_its_time_limit_and_a_limit_of_zero_stops_it_at_once()
    {
        List<(TimeSpan?, bool)> told = [];
        var engine = Engine("only", context =>
        {
            told.Add((context.TimeLimit, context.Stop.IsCancellationRequested));
            return Proof;
        });

        Solve(engine);
        Solve(engine, Never);
        Solve(engine, TimeSpan.Zero);

        Assert.Equal([(null, false), (Never, false), (TimeSpan.Zero, true)], told);
    }

    [Fact]
    public void A_solve_that_the_caller_cancelled_is_not_proven() =>
        Assert.False(Solve(Engine("only", _ => Proof), cancellation: new CancellationToken(canceled: true)).Proven);

    [Fact]
    public void A_proof_by_the_first_engine_ends_the_race_and_the_second_can_confirm_it()
    {
        var stop = CancellationToken.None;
        var first = Engine("first", context =>
        {
            stop = context.Stop;
            return Proof;
        });
        var second = Engine("second", _ => Proof);
        var race = new RacingEngine(first, second) { MaxHeadStart = Never };

        var winners = Solve(race);

        Assert.Equal(("first", true), (winners.Engine, winners.Proven));
        Assert.True(stop.IsCancellationRequested);
        Assert.Same(second, race.OtherThan(winners));
    }

    [Fact]
    public void A_proof_by_the_second_engine_stands_against_equal_welfare_and_the_first_can_confirm_it()
    {
        var first = Engine("first", _ => Unproven(welfare: 7, bound: 9));
        var race = new RacingEngine(first, Engine("second", _ => Proof)) { MaxHeadStart = Never };

        var winners = Solve(race);

        Assert.Equal(("second", true), (winners.Engine, winners.Proven));
        Assert.Same(first, race.OtherThan(winners));
    }

    [Fact]
    public void A_proof_by_the_second_engine_stops_the_first()
    {
        var first = Engine("first", context =>
        {
            context.Stop.WaitHandle.WaitOne();
            return Unproven(welfare: 5, bound: 9);
        });

        var winners = Solve(new RacingEngine(first, Engine("second", _ => Proof)) { MaxHeadStart = TimeSpan.Zero });

        Assert.Equal(("second", true), (winners.Engine, winners.Proven));
    }

    [Theory]
    [InlineData(4, 8, "first", 5, 8)]
    [InlineData(5, 10, "first", 5, 9)]
    [InlineData(6, 10, "second", 6, 9)]
    public void Without_a_proof_the_greater_welfare_stands_with_the_lower_bound(
        long secondsWelfare,
        long secondsBound,
        string engine,
        long welfare,
        long bound
    )
    {
        var first = Engine("first", _ => Unproven(welfare: 5, bound: 9));
        var second = Engine("second", _ => Unproven(secondsWelfare, secondsBound));

        var winners = Solve(new RacingEngine(first, second) { MaxHeadStart = Never });

        Assert.Equal((engine, welfare, bound, false), (winners.Engine, winners.Welfare, winners.Bound, winners.Proven));
    }

    [Fact]
    public void With_no_time_the_first_engine_is_stopped_and_the_second_does_not_join()
    {
        var wasStopped = false;
        var first = Engine("first", context =>
        {
            wasStopped = context.Stop.IsCancellationRequested;
            return Unproven(welfare: 5, bound: 9);
        });

        var winners = Solve(new RacingEngine(first, Engine("second", _ => Proof)), TimeSpan.Zero);

        Assert.True(wasStopped);
        Assert.Equal("first", winners.Engine);
    }

    [Theory]
    [InlineData("first", "second")]
    [InlineData("second", "first")]
    public void If_one_engine_fails_the_others_answer_stands_and_the_failure_is_told(string broken, string sound)
    {
        List<string> told = [];
        var race = new RacingEngine(Named("first"), Named("second"))
        {
            MaxHeadStart = Never,
            OnFailure = (engine, failure) => told.Add($"{engine}: {failure.Message}"),
        };

        Assert.Equal(sound, Solve(race).Engine);
        Assert.Equal([$"{broken}: out of order"], told);

        StubEngine Named(string name) =>
            Engine(name, _ => name == broken ? throw new InvalidOperationException("out of order") : Unproven(5, 9));
    }

    private static Winners Unproven(long welfare, long bound) => new([], welfare, bound, Proven: false);

    private static StubEngine Engine(string name, Func<SolveContext, Winners> answer) =>
        new(name, (_, context) => answer(context));

    private static Winners Solve(
        ClearingEngine engine,
        TimeSpan? limit = null,
        CancellationToken cancellation = default
    )
    {
        var auction = new PaperAuction().Create();
        return engine.Solve(WinnerProblem.Of(auction, new Schedule(auction)), new SolveContext(cancellation), limit);
    }
}
