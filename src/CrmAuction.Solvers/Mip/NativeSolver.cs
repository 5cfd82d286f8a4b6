using System.Runtime.InteropServices;
using Google.OrTools.Sat;

namespace CrmAuction.Solvers.Mip;

/// <summary>
/// Tries out CP-SAT's native library. Clearing an auction would not: the MIP engine settles most without loading it.
/// </summary>
internal static class NativeSolver
{
    private const string Library = "google-ortools-native";

    private static readonly Lazy<Exception?> Fault = new(TryOut);

    /// <returns>Why it cannot be used, and what to install; or null if it solved a tiny model rightly.</returns>
    public static SolverUnavailableException? Failure() => Fault.Value is { } cause ? new(cause) : null;

    /// <summary>Call this before building a model, which already needs the library.</summary>
    /// <exception cref="SolverUnavailableException">It cannot be used.</exception>
    public static void Require()
    {
        if (Failure() is { } failure)
        {
            throw failure;
        }
    }

    private static Exception? TryOut()
    {
        // Under Wine, leaving this to OR-Tools' own first call hangs the program if the library cannot be loaded.
        if (!NativeLibrary.TryLoad(Library, typeof(CpModel).Assembly, searchPath: null, out _))
        {
            return new DllNotFoundException($"{Library}, or a library that it needs, was not found or was refused.");
        }

        try
        {
            return SolvesTinyModel() ? null : new InvalidOperationException("It gave a wrong answer to a tiny model.");
        }
        catch (Exception e) when (e is SystemException or ApplicationException)
        {
            return e.GetBaseException();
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
