using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;

namespace CrmAuction.Core.Clearing;

/// <summary>Clears auctions. Engines differ only in how they find and prove the winners, never in who wins.</summary>
/// <remarks>An engine keeps nothing between calls, so threads may share one.</remarks>
public abstract class ClearingEngine
{
    internal ClearingEngine() { }

    /// <summary>What the command line and run.json call it: "mip" or "search".</summary>
    public abstract string Name { get; }

    /// <summary>
    /// Sets the price, chooses the winners and proves them. If the time runs out or the caller cancels before the proof
    /// is complete, nothing is thrown: the result is the best found, with the status
    /// <see cref="ClearingStatus.NotProven"/>. Either way it keeps every constraint.
    /// </summary>
    /// <param name="auction">What to clear.</param>
    /// <param name="timeLimit">
    /// By default it is null, for no limit. One of zero or less has run out already, and so has
    /// <see cref="Timeout.InfiniteTimeSpan"/>, which is negative.
    /// </param>
    /// <param name="cancellation">Stops the proof, as the time limit does.</param>
    /// <exception cref="ArgumentNullException">The auction is null.</exception>
    public ClearingResult Clear(Auction auction, TimeSpan? timeLimit = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(auction);
        using var culture = InvariantCultureScope.Enter();
        return Clear(auction, timeLimit, new SolveContext(cancellation));
    }

    /// <summary>Its <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    internal ClearingResult Clear(Auction auction, TimeSpan? timeLimit, SolveContext context)
    {
        var schedule = new Schedule(auction);
        var winners = Solve(WinnerProblem.Of(auction, schedule), context, timeLimit);
        var breaches = WinnerCheck
            .Breaches(auction, schedule, winners.Cleared)
            .Select(breach => breach.Message)
            .ToList();
        if (WinnerCheck.WelfareOf(auction, winners.Cleared).KilowattCents != winners.Welfare)
        {
            breaches.Add("the welfare is not what the engine claims");
        }

        return breaches.Count == 0
            ? new ClearingResult(auction, schedule, winners)
            : throw new InvalidOperationException(
                $"The {winners.Engine} engine broke the rules: {string.Join("; ", breaches)}"
            );
    }

    internal Winners Solve(WinnerProblem problem, SolveContext context, TimeSpan? timeLimit = null)
    {
        using var stop = timeLimit is null ? null : Deadline.After(timeLimit, context.Stop);
        var limited = stop is null ? context : context with { Stop = stop.Token, TimeLimit = timeLimit };
        var winners = ChooseWinners(problem, limited);
        return winners with
        {
            Proven = winners.Proven && !context.Stop.IsCancellationRequested,
            Engine = winners.Engine ?? Name,
        };
    }

    /// <summary>The problem must have a solution; one made from an auction always has.</summary>
    internal abstract Winners ChooseWinners(WinnerProblem problem, SolveContext context);
}
