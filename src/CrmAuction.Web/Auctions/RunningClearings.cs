using System.Collections.Concurrent;
using CrmAuction.Core.Clearing;

namespace CrmAuction.Web.Auctions;

internal enum ClearingPhase
{
    /// <summary>The engines race for the first proof.</summary>
    Proving,

    /// <summary>The engine that did not give it proves the result again.</summary>
    Confirming,
}

/// <summary>An official clearing while it runs, for others to watch and to stop.</summary>
internal sealed class RunningClearing(TimeProvider clock) : IDisposable
{
    private readonly long start = clock.GetTimestamp();
    private readonly CancellationTokenSource stop = new();
    private readonly SolveWatch proving = new();
    private volatile SolveWatch? confirming;

    public TimeSpan Elapsed => clock.GetElapsedTime(start);

    public ClearingPhase Phase => confirming is null ? ClearingPhase.Proving : ClearingPhase.Confirming;

    /// <summary>The engines of the present phase.</summary>
    public SolveWatch Watch => confirming ?? proving;

    /// <summary>What an engine needs in order to be watched and stopped in the present phase.</summary>
    public SolveContext Context => new(stop.Token) { Progress = Watch };

    public bool IsStopped => stop.IsCancellationRequested;

    public void BeginConfirming() => confirming = new SolveWatch();

    public void Stop() => stop.Cancel();

    public void Dispose() => stop.Dispose();
}

/// <summary>The official clearings that this process is running, by auction.</summary>
internal sealed class RunningClearings(TimeProvider clock)
{
    private readonly ConcurrentDictionary<long, RunningClearing> byAuction = new();

    // Keeps a clearing from being stopped while it is disposed.
    private readonly Lock ending = new();

    public RunningClearing? Of(long auction) => byAuction.GetValueOrDefault(auction);

    public RunningClearing Begin(long auction) => byAuction[auction] = new RunningClearing(clock);

    /// <returns>False if the auction has none.</returns>
    public bool Stop(long auction)
    {
        lock (ending)
        {
            var running = Of(auction);
            running?.Stop();
            return running is not null;
        }
    }

    public void End(long auction)
    {
        lock (ending)
        {
            byAuction.TryRemove(auction, out var running);
            running?.Dispose();
        }
    }
}
