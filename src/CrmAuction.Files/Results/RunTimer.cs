namespace CrmAuction.Files.Results;

/// <summary>Times the parts of a run, for run.json.</summary>
internal sealed class RunTimer(TimeProvider clock)
{
    public DateTimeOffset Start { get; } = clock.GetUtcNow();

    public Dictionary<string, double> Seconds { get; } = [];

    public T Time<T>(string part, Func<T> work)
    {
        var start = clock.GetTimestamp();
        var result = work();
        Seconds[part] = Math.Round(clock.GetElapsedTime(start).TotalSeconds, 3);
        return result;
    }
}
