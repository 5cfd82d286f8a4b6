using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search.Ties;

/// <summary>Settles the ties that branching meets in one turn, and owns the memory of their sets.</summary>
internal sealed class TieSolver(SearchEffort effort, Budget budget) : IDisposable
{
    private readonly TotalSetPool pool = new(effort.MaxBytes / sizeof(ulong));

    public int LargeTie => effort.LargeTie;

    public bool IsSpent => budget.IsSpent;

    /// <summary>Holds the other steps where the relaxation has them, and chooses among the tied ones.</summary>
    /// <returns>A choice, if one was found, and whether it is the best of the whole box.</returns>
    public (Choice? Choice, bool IsBest) Solve(Relaxation relaxed, Box box)
    {
        var problem = relaxed.Problem;
        var mark = box.Mark;
        for (var i = 0; i < problem.Count; i++)
        {
            if (relaxed.Margin(i) != 0)
            {
                box.Fix(i, relaxed.Quantities[i]);
            }
        }

        var allOpenAreTied = box.Mark == mark;
        var tie = new Tie(problem.Within(box), pool, budget);
        box.Undo(mark);

        var ideal = tie.WithoutLoss(relaxed);
        var choice = ideal ?? (tie.HasOnePrice ? tie.NearestAtOnePrice() : null);
        var isBest = ideal is not null || (tie.HasOnePrice && allOpenAreTied);
        return budget.IsSpent ? (null, false) : (choice, isBest);
    }

    public void Dispose() => pool.Dispose();
}
