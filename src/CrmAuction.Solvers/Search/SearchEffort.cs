namespace CrmAuction.Solvers.Search;

/// <summary>
/// How the search shares out its work. No setting changes the answer; tests vary them to reach every method.
/// </summary>
internal sealed record SearchEffort
{
    /// <summary>The work of the first turn, in the units of a <see cref="Budget"/>.</summary>
    public long FirstTurn { get; init; } = 40_000;

    public SearchMethods Methods { get; init; } = SearchMethods.All;

    /// <summary>So many open steps at their zone's price are settled by subset sums, and not branched on.</summary>
    public int LargeTie { get; init; } = 20;

    /// <summary>How many pieces a profile has in the first pass.</summary>
    public int FirstResolution { get; init; } = 8;

    /// <summary>Trials at a higher welfare begin once a turn is this long.</summary>
    public long FirstTurnWithTrials { get; init; } = 500_000;

    /// <summary>
    /// The most that the sets of a tie, or the profiles, may take. Only one of them is held at a time.
    /// </summary>
    public long MaxBytes { get; init; } = 96 << 20;
}

[Flags]
internal enum SearchMethods
{
    Branching = 1,
    Ties = 2,
    Profiles = 4,
    All = Branching | Ties | Profiles,
}
