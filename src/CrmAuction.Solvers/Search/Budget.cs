namespace CrmAuction.Solvers.Search;

/// <summary>
/// The work that a method may do in one turn. Work is counted, not timed, so that a run repeats exactly. Each method
/// weighs its work so that a unit takes about a nanosecond.
/// </summary>
internal sealed class Budget
{
    private readonly Budget? outer;
    private readonly CancellationToken stop;
    private long left;

    public Budget(long units, CancellationToken stop)
    {
        left = units;
        this.stop = stop;
    }

    private Budget(long units, Budget outer)
        : this(Math.Min(units, outer.left), outer.stop) => this.outer = outer;

    /// <summary>The turn is over: its work is done, its memory ran out, or the search was stopped.</summary>
    public bool IsSpent => left < 0 || stop.IsCancellationRequested;

    /// <summary>A turn within this one, whose work counts for both.</summary>
    public Budget Turn(long units) => new(units, this);

    /// <returns>False if the turn is over.</returns>
    public bool Spend(long work)
    {
        for (var budget = this; budget is not null; budget = budget.outer)
        {
            budget.left -= work;
        }

        return !IsSpent;
    }

    /// <summary>Ends this turn early, for want of memory.</summary>
    public void GiveUp() => left = -1;
}
