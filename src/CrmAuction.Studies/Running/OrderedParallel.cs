namespace CrmAuction.Studies.Running;

internal static class InOrder
{
    /// <summary>Works on several items at once and yields the results in order, never running more than a few ahead.</summary>
    public static IEnumerable<TResult> Select<T, TResult>(
        IEnumerable<T> items,
        int threads,
        Func<T, CancellationToken, TResult> work,
        CancellationToken stop
    )
    {
        using var abandoned = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var (token, pending) = (abandoned.Token, new Queue<Task<TResult>>());
        var scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler;
        try
        {
            using var rest = items.GetEnumerator();
            while (true)
            {
                while (pending.Count < 4 * threads && rest.MoveNext())
                {
                    var item = rest.Current;
                    pending.Enqueue(
                        Task.Factory.StartNew(
                            () => work(item, token),
                            CancellationToken.None,
                            TaskCreationOptions.None,
                            scheduler
                        )
                    );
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
            Task.WhenAll(pending).ContinueWith(_ => { }, TaskScheduler.Default).Wait(CancellationToken.None);
        }
    }
}
