using System.Collections.Concurrent;
using System.Threading.RateLimiting;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Web.Access;

namespace CrmAuction.Web.Auctions;

/// <summary>
/// Bounds practice, what-if and explanations: a few seconds and little memory each, one for each user, on
/// threads of their own and at most half the cores. Submissions and the official solve never wait here.
/// </summary>
internal sealed class HeavyWork(ServiceOptions options) : IDisposable
{
    public static readonly TimeSpan Limit = TimeSpan.FromSeconds(8);

    private readonly ConcurrencyLimiter slots = new(
        new ConcurrencyLimiterOptions { PermitLimit = Math.Max(1, Environment.ProcessorCount / 2), QueueLimit = 16 }
    );
    private readonly ConcurrentDictionary<long, bool> busy = new();

    /// <summary>The MIP joins only a search that is slow, so it spends little on a search of its own.</summary>
    public ClearingEngine Engine { get; } =
        new RacingEngine(
            new SearchEngine { Effort = new SearchEffort { MaxBytes = 16 << 20 } },
            new MipEngine
            {
                Effort = new MipEffort { WorkForStart = 30_000_000, LongestList = 1 << 17 },
            }
        )
        {
            OnFailure = (engine, failure) => options.Log.LogFailure($"The {engine} engine", failure),
        };

    public async Task<T> Run<T>(User user, Func<CancellationToken, T> work, CancellationToken abandoned)
    {
        if (!busy.TryAdd(user.Id, true))
        {
            throw Refusal.Busy("Your last calculation is still running. Try again in a moment.");
        }

        try
        {
            using var slot = await slots.AcquireAsync(cancellationToken: abandoned);
            if (!slot.IsAcquired)
            {
                throw Refusal.Busy("Many calculations are waiting. Try again in a moment; offers are not held up.");
            }

            using var stop = Deadline.After(Limit, abandoned);
            return await Task.Factory.StartNew(
                () => work(stop.Token),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
        catch (OperationCanceledException) when (!abandoned.IsCancellationRequested)
        {
            throw Refusal.Invalid(
                $"This was not proved within the {Limit.TotalSeconds} s that the service allows. "
                    + "The command line has no such limit."
            );
        }
        finally
        {
            busy.TryRemove(user.Id, out _);
        }
    }

    public void Dispose() => slots.Dispose();
}
