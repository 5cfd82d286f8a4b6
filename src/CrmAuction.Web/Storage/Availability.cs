namespace CrmAuction.Web.Storage;

internal enum OutageKind
{
    /// <summary>Before this process started.</summary>
    Down,

    /// <summary>The process stood still, as on a sleeping machine; or the clock jumped ahead.</summary>
    Stalled,
    CouldNotStore,
}

internal sealed record Outage(OutageKind Kind, DateTimeOffset From, DateTimeOffset To)
{
    public override string ToString() =>
        Kind switch
        {
            OutageKind.Down => $"The service was down until {To.Irish()}.",
            OutageKind.Stalled => $"The service stalled, or its clock jumped, from {From.Irish()} to {To.Irish()}.",
            _ => $"The service could not store offers between {From.Irish()} and {To.Irish()}.",
        };
}

/// <summary>
/// When this process could not take offers. It is kept in memory, since a full disk can record nothing. A restart
/// forgets it, and so all time before the start counts as an outage.
/// </summary>
internal sealed class Availability
{
    private static readonly TimeSpan MaxSilence = TimeSpan.FromSeconds(10);

    // Outages this close together are kept as one, so that a disk which fails on and off cannot fill the memory.
    private static readonly TimeSpan MergeWithin = TimeSpan.FromMinutes(1);

    private readonly Lock guard = new();
    private readonly TimeProvider clock;
    private readonly List<Outage> ended = [];
    private DateTimeOffset lastBeat;
    private DateTimeOffset lastStored;
    private bool isFailing;

    public Availability(TimeProvider clock)
    {
        this.clock = clock;
        lastBeat = clock.GetUtcNow();
        lastStored = lastBeat;
        ended.Add(new Outage(OutageKind.Down, DateTimeOffset.MinValue, lastBeat));
    }

    /// <summary>Whether the beats have stopped.</summary>
    public bool IsStalled
    {
        get
        {
            lock (guard)
            {
                return Stall(clock.GetUtcNow()) is not null;
            }
        }
    }

    /// <summary>Shows that the process is running. It must be called more often than every ten seconds.</summary>
    public void Beat()
    {
        lock (guard)
        {
            var now = clock.GetUtcNow();
            if (Stall(now) is { } stall)
            {
                Add(stall);
            }

            lastBeat = now;
        }
    }

    public void StorageFailed()
    {
        lock (guard)
        {
            isFailing = true;
        }
    }

    public void Stored()
    {
        lock (guard)
        {
            var now = clock.GetUtcNow();
            if (Failure(now) is { } failure)
            {
                Add(failure);
            }

            isFailing = false;
            lastStored = now;
        }
    }

    /// <summary>The outages that touch a period, with any that is still going on.</summary>
    public List<Outage> During(DateTimeOffset from, DateTimeOffset to)
    {
        lock (guard)
        {
            var now = clock.GetUtcNow();
            Outage?[] all = [.. ended, Stall(now), Failure(now)];
            return [.. all.OfType<Outage>().Where(outage => outage.From < to && outage.To > from)];
        }
    }

    /// <summary>The outages of this process that have ended since a moment.</summary>
    public List<Outage> EndedAfter(DateTimeOffset moment)
    {
        lock (guard)
        {
            return ended.FindAll(outage => outage.Kind != OutageKind.Down && outage.To > moment);
        }
    }

    private Outage? Stall(DateTimeOffset now) =>
        now - lastBeat > MaxSilence ? new Outage(OutageKind.Stalled, lastBeat, now) : null;

    // A failure may have begun at any time since something was last stored.
    private Outage? Failure(DateTimeOffset now) =>
        isFailing ? new Outage(OutageKind.CouldNotStore, lastStored, now) : null;

    private void Add(Outage outage)
    {
        var last = ended[^1];
        if (last.Kind == outage.Kind && outage.From - last.To < MergeWithin)
        {
            ended[^1] = last with { To = outage.To };
        }
        else
        {
            ended.Add(outage);
        }
    }
}
