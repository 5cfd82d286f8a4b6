namespace CrmAuction.Core.Clearing;

/// <summary>
/// Starts one engine, lets another join if that takes more than a moment, and takes the first proof. Both choose the
/// same winners, so only <see cref="Winners.Engine"/> tells which it was. If one fails the other goes on alone, and if
/// both fail the second's failure is thrown.
/// </summary>
internal sealed class RacingEngine(ClearingEngine first, ClearingEngine second) : ClearingEngine
{
    public override string Name => $"{first.Name} or {second.Name}";

    /// <summary>How long the first engine runs alone, unless the time limit is short.</summary>
    public TimeSpan MaxHeadStart { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>Told of a failure that is not thrown, with the engine's name, on the caller's thread.</summary>
    public Action<string, Exception>? OnFailure { get; init; }

    /// <summary>The engine that did not give these winners, and so can confirm them.</summary>
    public ClearingEngine OtherThan(Winners winners) => winners.Engine == first.Name ? second : first;

    internal override Winners ChooseWinners(WinnerProblem problem, SolveContext context)
    {
        using var race = new Race(second, problem, context, HeadStartWithin(context.TimeLimit));
        Winners ofFirst;
        try
        {
            ofFirst = first.Solve(problem, context with { Stop = race.Over });
        }
        catch (Exception failure)
        {
            OnFailure?.Invoke(first.Name, failure);
            return race.WaitForSecond();
        }

        var isOver = ofFirst.Proven || (context.Stop.IsCancellationRequested && !race.SecondHasJoined);
        if (isOver && !race.SecondHasFailed)
        {
            return ofFirst;
        }

        try
        {
            return Better(ofFirst, race.WaitForSecond());
        }
        catch (Exception failure)
        {
            OnFailure?.Invoke(second.Name, failure);
            return ofFirst;
        }
    }

    // The second engine gets at least half of the time. If there is none, it has no reason to join.
    private TimeSpan HeadStartWithin(TimeSpan? limit)
    {
        if (limit <= TimeSpan.Zero)
        {
            return Timeout.InfiniteTimeSpan;
        }

        return limit / 2 is { } half && half < MaxHeadStart ? half : MaxHeadStart;
    }

    // Without a proof, each engine's bound holds for the other's choice too.
    private static Winners Better(Winners unproven, Winners other) =>
        other.Proven
            ? other
            : (other.Welfare > unproven.Welfare ? other : unproven) with
            {
                Bound = Math.Min(unproven.Bound, other.Bound),
            };

    /// <summary>
    /// The second engine's run, on a thread of its own. Its proof ends the race, and so does disposal.
    /// </summary>
    private sealed class Race : IDisposable
    {
        private readonly CancellationTokenSource over = new();
        private readonly CancellationTokenRegistration onStop;
        private readonly Lazy<Task<Winners>> run;
        private readonly Timer headStart;

        public Race(ClearingEngine engine, WinnerProblem problem, SolveContext context, TimeSpan delay)
        {
            onStop = context.Stop.Register(over.Cancel);
            run = new(() =>
                Task.Factory.StartNew(
                    () => Solve(engine, problem, context),
                    CancellationToken.None,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default
                )
            );
            headStart = new Timer(_ => _ = run.Value, null, delay, Timeout.InfiniteTimeSpan);
        }

        public CancellationToken Over => over.Token;

        public bool SecondHasJoined => run.IsValueCreated;

        public bool SecondHasFailed => run.IsValueCreated && run.Value.IsFaulted;

        /// <summary>Starts the second engine now, if it has not joined yet.</summary>
        public Winners WaitForSecond() => run.Value.GetAwaiter().GetResult();

        // The source is left to the collector, as the second engine may still be looking at it.
        public void Dispose()
        {
            headStart.Dispose();
            onStop.Dispose();
            over.Cancel();
        }

        private Winners Solve(ClearingEngine engine, WinnerProblem problem, SolveContext context)
        {
            var winners = engine.Solve(problem, context with { Stop = Over });
            if (winners.Proven)
            {
                over.Cancel();
            }

            return winners;
        }
    }
}
