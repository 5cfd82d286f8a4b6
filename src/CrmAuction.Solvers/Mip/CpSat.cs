using Google.OrTools.Sat;

namespace CrmAuction.Solvers.Mip;

/// <summary>Runs CP-SAT with the settings that an exact answer needs.</summary>
internal static class CpSat
{
    /// <summary>For every solve whose "infeasible" is taken as proof.</summary>
    public const string NoPresolve = "cp_model_presolve:false";

    // One worker makes runs repeatable. The gap limits are zero for exactness, and Ctrl+C belongs to the host.
    // OR-Tools issue 5293: presolve's inclusion step can lose the optimum once a row's coefficients pass 2^31.
    private const string Always =
        "num_workers:1 absolute_gap_limit:0 relative_gap_limit:0 catch_sigint_signal:false presolve_inclusion_work_limit:0";

    /// <summary>For a model that has a solution. OR-Tools issue 5274: presolve can call such a model infeasible.</summary>
    public static (CpSolverStatus Status, IList<long>? Solution) SolveFeasible(CpModel model, string settings, CancellationToken stop)
    {
        var answer = Solve(model, settings, stop);
        answer = answer.Status == CpSolverStatus.Infeasible ? Solve(model, NoPresolve, stop) : answer;
        return answer.Status == CpSolverStatus.Infeasible ? throw new InvalidOperationException("CP-SAT calls a model infeasible that has a solution.") : answer;
    }

    /// <returns>The status, and the best solution's values by variable index, if there is one.</returns>
    public static (CpSolverStatus Status, IList<long>? Solution) Solve(CpModel model, string settings, CancellationToken stop)
    {
        if (stop.IsCancellationRequested)
        {
            return (CpSolverStatus.Unknown, null);
        }

        using var solver = new CpSolver { StringParameters = $"{Always} {settings}" };
        CpSolverStatus status;

        // OR-Tools issue 3621: a stop that comes before the solve has begun is lost, so it is repeated.
        using (var stopper = new Timer(_ => solver.StopSearch()))
        {
            using (stop.Register(() => stopper.Change(0, 10)))
            {
                status = solver.Solve(model);
            }

            using var stopped = new ManualResetEvent(false);
            stopper.Dispose(stopped);
            stopped.WaitOne();
        }

        return status switch
        {
            CpSolverStatus.ModelInvalid => throw new InvalidOperationException($"CP-SAT refused the model: {model.Validate()}"),
            CpSolverStatus.Optimal or CpSolverStatus.Feasible => (status, solver.Response!.Solution),
            _ => (status, null),
        };
    }
}
