namespace CrmAuction.Studies.Running;

internal static class OrderedParallel
{
    private const int PendingPerThread = 4;
    private const int SpareThreads = 2;

    /// <summary>
    /// Works on several items at once and yields the results in order, never running more than a few ahead.
    /// </summary>
    public static IEnumerable<TResult> Select<T, TResult>(
        IEnumerable<T> items,
        int threads,
        Func<T, CancellationToken, TResult> work,
        CancellationToken stop
    )
    {
        LeaveThreadsForTimers(threads);
        using var abandoned = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var token = abandoned.Token;
        var pending = new Queue<Task<TResult>>();
        var scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler;
        var factory = new TaskFactory(scheduler);
        try
        {
            using var rest = items.GetEnumerator();
            while (true)
            {
                while (pending.Count < PendingPerThread * threads && rest.MoveNext())
                {
                    var item = rest.Current;
                    pending.Enqueue(factory.StartNew(() => work(item, token), CancellationToken.None));
                }

                if (!pending.TryDequeue(out var next))
                {
                    yield break;
                }

                yield return next.GetAwaiter().GetResult();
            }
        }
        finally
        {
            abandoned.Cancel();

            // No work may outlive the caller, but its faults no longer matter.
            var settled = Task.WhenAll(pending).ContinueWith(_ => { }, TaskScheduler.Default);
            settled.Wait(CancellationToken.None);
        }
    }

    // Time limits and a race's head start are timers, which fire late if the workers hold all of the pool's threads.
    private static void LeaveThreadsForTimers(int workers)
    {
        ThreadPool.GetMinThreads(out var least, out var leastForIo);
        ThreadPool.SetMinThreads(Math.Max(least, workers + SpareThreads), leastForIo);
    }
}
