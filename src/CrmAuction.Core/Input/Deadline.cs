namespace CrmAuction.Core.Input;

internal static class Deadline
{
    // The longest delay that a timer takes is about 49 days.
    private static readonly TimeSpan Longest = TimeSpan.FromDays(49);

    /// <summary>Cancelled with <paramref name="cancellation"/>, or once any time limit has passed.</summary>
    public static CancellationTokenSource After(TimeSpan? limit, CancellationToken cancellation)
    {
        var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (limit <= TimeSpan.Zero)
        {
            stop.Cancel();
        }
        else if (limit < Longest)
        {
            stop.CancelAfter(limit.Value);
        }

        return stop;
    }
}
