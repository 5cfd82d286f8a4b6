using CrmAuction.Core;
using CrmAuction.Core.Clearing;
using Google.OrTools.LinearSolver;

namespace CrmAuction.Benchmarks;

/// <summary>
/// The baseline: what an analyst would write. MW and euro in doubles, the slope in 100 blocks, a gap of 0.
/// </summary>
internal static class TextbookMip
{
    public const int MaxSeconds = 10;
    private const int Blocks = 100;

    public static readonly string[] Solvers = ["CBC", "SCIP"];

    /// <returns>kW in merit order, or null if it found no solution in the time.</returns>
    public static long[]? Solve(Auction auction, string solverName)
    {
        var problem = WinnerProblem.Of(auction, new Schedule(auction));
        using var solver = Solver.CreateSolver(solverName);
        var welfare = solver.Objective();
        var balance = solver.MakeConstraint(0, double.PositiveInfinity);
        var zones = Array.ConvertAll(problem.ZoneNeed, need =>
            solver.MakeConstraint(need / 1e3, double.PositiveInfinity)
        );
        var shares = new Variable[problem.Steps.Length];
        for (var i = 0; i < shares.Length; i++)
        {
            var (price, size, flexible, zone, below) = problem.Steps[i];
            shares[i] = solver.MakeVar((double)problem.Least[i] / size, (double)problem.Most[i] / size, !flexible, "");
            welfare.SetCoefficient(shares[i], -price / 1e2 * (size / 1e3));
            balance.SetCoefficient(shares[i], size / 1e3);
            for (; zone > 0; zone = problem.ZoneParent[zone])
            {
                zones[zone].SetCoefficient(shares[i], size / 1e3);
            }

            if (below >= 0)
            {
                solver.Add(shares[i] <= shares[below]);
            }
        }

        foreach (
            var (from, to) in auction
                .Curve.Points.Zip(auction.Curve.Points.Skip(1))
                .Where(pair => pair.Second.Quantity > pair.First.Quantity)
        )
        {
            var count = from.Price == to.Price ? 1 : Blocks;
            for (var block = 0; block < count; block++)
            {
                var bought = solver.MakeNumVar(0, (double)(to.Quantity - from.Quantity).Megawatts / count, "");
                welfare.SetCoefficient(
                    bought,
                    (double)from.Price.PerMegawatt
                        + ((double)(to.Price.PerMegawatt - from.Price.PerMegawatt) * (block + 0.5) / count)
                );
                balance.SetCoefficient(bought, -1);
            }
        }

        welfare.SetMaximization();
        solver.SetTimeLimit(MaxSeconds * 1000);
        using var settings = new MPSolverParameters();
        settings.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        return solver.Solve(settings) is Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE
            ? [.. shares.Select((share, i) => (long)Math.Round(share.SolutionValue() * problem.Steps[i].Size))]
            : null;
    }
}
