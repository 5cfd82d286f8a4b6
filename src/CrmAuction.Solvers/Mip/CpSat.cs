using Google.OrTools.Sat;

namespace CrmAuction.Solvers.Mip;

/// <summary>Runs CP-SAT with the settings that an exact answer needs.</summary>
internal static class CpSat
{
    // One worker makes runs repeatable. The gap limits are zero for exactness, and Ctrl+C belongs to the host.
    // "Infeasible" is taken as proof, and presolve can say so falsely (OR-Tools issue 5274) or lose the optimum once a
    // row's coefficients pass 2^31 (issue 5293).
    private const string Always =
        "num_workers:1 absolute_gap_limit:0 relative_gap_limit:0 catch_sigint_signal:false "
        + "cp_model_presolve:false presolve_inclusion_work_limit:0";

    private static readonly TimeSpan BetweenStopRequests = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan TimeToStop = TimeSpan.FromMilliseconds(200);

    /// <summary>
    /// Returns promptly once stopped, whether or not CP-SAT does. The model must not be changed after that.
    /// </summary>
    /// <returns>The status, and the best solution's values by variable index, if there is one.</returns>
    public static (CpSolverStatus Status, IList<long>? Solution) Solve(
        CpModel model,
        string settings,
        CancellationToken stop
    )
    {
        if (stop.IsCancellationRequested)
        {
            return (CpSolverStatus.Unknown, null);
        }

        var solver = new CpSolver { StringParameters = $"{Always} {settings}" };
        var solving = Task.Factory.StartNew(
            () => solver.Solve(model),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        WaitHandle.WaitAny([((IAsyncResult)solving).AsyncWaitHandle, stop.WaitHandle]);

        // CP-SAT does not look for a stop while it propagates, which on wide ranges can take many seconds. It is then
        // left to end in the background.
        if (!solving.IsCompleted && Task.WaitAny([Stop(solver, solving)], TimeToStop) < 0)
        {
            return (CpSolverStatus.Unknown, null);
        }

        var status = solving.GetAwaiter().GetResult();
        var solution = status is CpSolverStatus.Optimal or CpSolverStatus.Feasible ? solver.Response!.Solution : null;
        solver.Dispose();
        return status == CpSolverStatus.ModelInvalid
            ? throw new InvalidOperationException($"CP-SAT refused the model: {model.Validate()}")
            : (status, solution);
    }

    // OR-Tools issue 3621: a stop that comes before the solve has begun is lost, so it is repeated.
    private static async Task Stop(CpSolver solver, Task solving)
    {
        while (!solving.IsCompleted)
        {
            solver.StopSearch();
            await Task.WhenAny(solving, Task.Delay(BetweenStopRequests)).ConfigureAwait(false);
        }
    }
}
