namespace CrmAuction.Studies.Bidding;

/// <summary>Keeps the lowest tenth of a run of values, whose length is not known until it ends.</summary>
/// <param name="mostValues">No more than this will be added.</param>
internal sealed class WorstTenth(long mostValues)
{
    // The highest of those kept is the first to leave.
    private readonly PriorityQueue<long, long> lowest = new();
    private readonly int capacity = SizeFor(mostValues);
    private long count;

    /// <summary>A tenth, rounded up.</summary>
    public static int SizeFor(long values) => (int)((values + 9) / 10);

    public void Add(long value)
    {
        count++;
        if (lowest.Count < capacity)
        {
            lowest.Enqueue(value, -value);
        }
        else
        {
            lowest.EnqueueDequeue(value, -value);
        }
    }

    public decimal Mean() =>
        lowest.UnorderedItems.Select(item => (decimal)item.Element).Order().Take(SizeFor(count)).Average();
}
