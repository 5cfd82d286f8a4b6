namespace CrmAuction.Solvers.Mip;

/// <summary>
/// What helps CP-SAT. No setting changes the answer; tests switch each off to hold the rest against it.
/// </summary>
internal sealed record MipEffort
{
    /// <summary>
    /// How much work the search may do to find a first choice, in the units of its budget: a few seconds. The MIP
    /// takes the choice alone, and not the search's word that it is best.
    /// </summary>
    public long WorkForStart { get; init; } = 4_000_000_000;

    /// <summary>
    /// Without the relaxation no variable is fixed beforehand: slower, but it shares no bound with the search.
    /// </summary>
    public bool UseRelaxation { get; init; } = true;

    /// <summary>Whether lists of reachable totals take turns with CP-SAT. They need the relaxation.</summary>
    public bool UseLists { get; init; } = true;

    /// <summary>The most stretches in one list. Each takes 24 bytes, and several lists are held at once.</summary>
    public int LongestList { get; init; } = 1 << 21;

    /// <summary>Whether case analysis does. It needs the relaxation too.</summary>
    public bool UseCases { get; init; } = true;
}
