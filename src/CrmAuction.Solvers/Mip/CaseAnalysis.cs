using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Mip;

/// <summary>
/// Answers a question by taking a split step in and out, and probing each case. CP-SAT treats flexible kW as whole
/// numbers and can creep through millions of them one at a time; here the relaxation settles them at once.
/// </summary>
internal static class CaseAnalysis
{
    /// <param name="mostWork">Each case counts as the square of its open steps, which is what probing it costs.</param>
    public static Answer Of(Question question, long mostWork, CancellationToken stop)
    {
        var cases = new Stack<Subproblem>([question.Problem]);
        while (cases.TryPop(out var problem))
        {
            mostWork -= (long)problem.Count * problem.Count;
            if (mostWork < 0 || stop.IsCancellationRequested)
            {
                return Answer.Undecided(question);
            }

            if (Probing.Narrow(problem, question.LeastWelfare, stop) is not { } narrowed)
            {
                continue;
            }

            // Of the choices with the most welfare, the relaxation's has the least excess.
            var relaxed = Relaxation.Of(narrowed);
            if (relaxed.Total > question.MostTotal && relaxed.Welfare == question.LeastWelfare)
            {
                continue;
            }

            if (relaxed.Split.IsEmpty)
            {
                return Answer.Yes(relaxed.RoundedUp());
            }

            var step = relaxed.Split.ToArray().MaxBy(split => narrowed.Steps[split].Size);
            cases.Push(With(narrowed, step, 0));
            cases.Push(With(narrowed, step, narrowed.Steps[step].Size));
        }

        return Answer.No;
    }

    private static Subproblem With(Subproblem problem, int step, long quantity)
    {
        var box = new Box(problem);
        box.Fix(step, quantity);
        return problem.Within(box);
    }
}
