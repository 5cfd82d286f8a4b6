using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Power;

/// <summary>A mix that was cleared. It is a choice from the menu of each of the participant's units.</summary>
/// <param name="Merit">
/// The greater is better: the most profit, then the fewest units changed, then the least cost to consumers.
/// </param>
internal sealed record Trial(int[] Mix, (long Profit, int UnitsKept, long Saving) Merit)
{
    public bool Beats(Trial other) => Merit.CompareTo(other.Merit) > 0;

    public int[] With(int unit, int choice)
    {
        int[] changed = [.. Mix];
        changed[unit] = choice;
        return changed;
    }
}

/// <summary>
/// Clears the mixes of one search, each once, and keeps the leader. It counts clearings and not time, so that a search
/// ends at the same place on any machine.
/// </summary>
internal sealed class Trials
{
    private readonly Baseline baseline;
    private readonly Menu[] menus;
    private readonly CancellationToken stop;
    private readonly Dictionary<string, Trial> tried = [];

    public Trials(Baseline baseline, Menu[] menus, CancellationToken stop)
    {
        this.baseline = baseline;
        this.menus = menus;
        this.stop = stop;
        AsOffered = Score(new int[menus.Length], baseline.AsOffered);
        Leader = AsOffered;
        AllProven = baseline.AsOffered.Status == RowStatus.Optimal;
        tried[KeyOf(AsOffered.Mix)] = AsOffered;
    }

    public Trial AsOffered { get; }

    public Trial Leader { get; private set; }

    /// <summary>The offers as they are count as one.</summary>
    public int Count => tried.Count;

    /// <summary>No new mix is cleared once so many have been.</summary>
    public int Limit { get; set; }

    /// <summary>
    /// An unproven clearing ends the search: its figures cannot be trusted, and more would be as slow.
    /// </summary>
    public bool AllProven { get; private set; }

    public bool IsSpent => Count >= Limit || !AllProven;

    public IEnumerable<Move> MovesOf(int[] mix) =>
        Enumerable.Range(0, mix.Length).Where(unit => mix[unit] != Menu.Keep).Select(unit => menus[unit][mix[unit]]);

    /// <param name="mix">It is kept, so it must not change afterwards.</param>
    /// <returns>Null if the mix is new and could not be cleared.</returns>
    public Trial? Try(int[] mix)
    {
        var key = KeyOf(mix);
        if (tried.TryGetValue(key, out var known) || IsSpent)
        {
            return known;
        }

        var solved = baseline.With(MovesOf(mix), check: false, stop);
        if (solved.Status != RowStatus.Optimal)
        {
            AllProven = false;
            return null;
        }

        var trial = Score(mix, solved);
        tried[key] = trial;
        Leader = trial.Beats(Leader) ? trial : Leader;
        return trial;
    }

    private static string KeyOf(int[] mix) => new(Array.ConvertAll(mix, choice => (char)choice));

    private Trial Score(int[] mix, Solved solved)
    {
        var position = baseline.Accounts.Of(menus[0].Offer.Unit.Participant, solved.Result);
        var unitsKept = mix.AsSpan().Count(Menu.Keep);
        return new Trial(mix, (position.Profit.Cents, unitsKept, -solved.Result.AnnualCost.Cents));
    }
}
