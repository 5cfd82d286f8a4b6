using Google.OrTools.Sat;

namespace CrmAuction.Solvers.Mip;

/// <summary>
/// Tries out CP-SAT's native library. Clearing an auction would not: the MIP engine settles most without loading it.
/// </summary>
internal static class NativeSolver
{
    /// <returns>Why it cannot be used; or null if it solved a tiny model rightly.</returns>
    public static string? Failure()
    {
        try
        {
            return SolvesTinyModel() ? null : "it gave a wrong answer to a tiny model.";
        }
        catch (Exception e) when (e is SystemException or ApplicationException)
        {
            return e.GetBaseException().Message.Trim();
        }
    }

    private static bool SolvesTinyModel()
    {
        var model = new CpModel();
        var x = model.NewIntVar(0, 10, "x");
        var y = model.NewIntVar(0, 10, "y");
        model.Add((3 * x) + (5 * y) <= 11);
        model.Maximize((4 * x) + (7 * y));
        return CpSat.Solve(model, "", CancellationToken.None) is (CpSolverStatus.Optimal, [2, 1]);
    }
}
