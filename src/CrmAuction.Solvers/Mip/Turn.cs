namespace CrmAuction.Solvers.Mip;

/// <summary>
/// How much each method may spend on a question in one turn. Turns grow, so that none of the methods starves another.
/// In the first, the lists and the cases get less time than starting CP-SAT would take.
/// </summary>
internal readonly record struct Turn(int Number)
{
    private const int LastGrowingTurn = 16;

    public bool IsFirst => Number == 0;

    public Turn Next => new(Number + 1);

    public long WorkOfLists => IsFirst ? 50_000 : 1_000_000 * Scale;

    public long WorkOfCases => IsFirst ? 20_000 : 1_000_000 * Scale;

    /// <summary>In CP-SAT's own measure of work, of which a second takes several.</summary>
    public double SolverSeconds => 0.003 * Scale;

    /// <summary>
    /// That measure leaves out some of CP-SAT's work, so the clock ends a turn that has run far over.
    /// </summary>
    public TimeSpan LongestSolve => TimeSpan.FromSeconds(0.5 + (SolverSeconds * 20));

    private long Scale => 1L << (2 * Math.Min(Number, LastGrowingTurn));
}
