using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search;

/// <summary>Chooses the winners with an exact search in plain C#. It loads no solver, and is far faster than the MIP.</summary>
public sealed class SearchEngine : ClearingEngine
{
    public override string Name => "search";

    internal SearchEffort Effort { get; init; } = new();

    internal override Winners ChooseWinners(WinnerProblem problem, CancellationToken stop)
    {
        var root = Relaxation.Of(Subproblem.Of(problem));
        var search = new SearchRun(root, Effort, stop);
        var proven = !stop.IsCancellationRequested && search.Prove();
        return search.Best.ToWinners(root.Welfare, proven);
    }
}

/// <summary>When the search changes method. No setting changes the answer; tests vary them to reach every method.</summary>
internal sealed record SearchEffort
{
    /// <summary>Branching gets this many nodes before the search turns to tables.</summary>
    public int MostNodes { get; init; } = 512;

    /// <summary>So many inflexible steps at one price count as a large tie.</summary>
    public int LargeTie { get; init; } = 12;

    /// <summary>A table is pruned by the relaxation once it has this many rows for each open step.</summary>
    public int RowsWorthPruning { get; init; } = 4;

    /// <summary>The first run of tables is given up after so many rows.</summary>
    public long FirstWork { get; init; } = 100_000;

    /// <summary>A table that needs more 8-byte words than this is given up, and branching goes on alone.</summary>
    public int MostWords { get; init; } = 1 << 25;
}
