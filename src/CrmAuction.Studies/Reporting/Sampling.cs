namespace CrmAuction.Studies.Reporting;

internal static class Sampling
{
    /// <summary>At most so many, evenly spread from the first to the last.</summary>
    public static List<T> SampleEvenly<T>(this IEnumerable<T> items, int maxCount)
    {
        var all = items.ToList();
        if (all.Count <= maxCount)
        {
            return all;
        }

        long last = all.Count - 1;
        return [.. Enumerable.Range(0, maxCount).Select(i => all[(int)(i * last / (maxCount - 1))])];
    }
}
