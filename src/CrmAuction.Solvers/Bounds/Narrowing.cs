namespace CrmAuction.Solvers.Bounds;

/// <summary>
/// Settles the steps that no good enough choice can move. Any choice loses welfare against the relaxation,
/// and that loss is a sum of terms of which none is negative: one of them, for each step, is its margin
/// times the distance from its relaxed quantity. So no term can exceed the loss that is allowed.
/// </summary>
internal static class Narrowing
{
    /// <summary>A subproblem that holds every choice that loses at most <paramref name="allowance"/>.</summary>
    /// <param name="relaxed">Solved with every step open.</param>
    /// <returns>The same subproblem, if no step is settled.</returns>
    public static Subproblem ByMargins(Relaxation relaxed, long allowance)
    {
        var problem = relaxed.Problem;
        var steps = problem.Steps;
        var low = new long[steps.Length];
        long[] high = [.. problem.Sizes];
        var narrowed = false;
        for (var i = 0; i < steps.Length; i++)
        {
            var margin = relaxed.Margin(i);
            var lossPerKw = Math.Abs(margin);
            var left = allowance - LossOfNeighbours(relaxed, i, margin);
            if (lossPerKw * steps[i].Size <= left)
            {
                continue;
            }

            // A step that cannot move whole leaves nothing for those beyond it in its unit, so rule 7.2 holds.
            narrowed = true;
            var reach = left > 0 && steps[i].Flexible ? left / lossPerKw : 0;
            if (margin > 0)
            {
                high[i] = reach;
            }
            else
            {
                low[i] = steps[i].Size - reach;
            }
        }

        return narrowed ? problem.Within(low, high) : problem;
    }

    // To raise a dear step its unit's cheaper steps must clear, and to lower a cheap one the dearer must not.
    private static long LossOfNeighbours(Relaxation relaxed, int step, long margin)
    {
        var steps = relaxed.Problem.Steps;
        long loss = 0;
        if (margin > 0)
        {
            for (var at = steps[step].Below; at >= 0 && relaxed.Margin(at) > 0; at = steps[at].Below)
            {
                loss += relaxed.Margin(at) * steps[at].Size;
            }
        }
        else if (margin < 0)
        {
            var above = relaxed.Problem.Above;
            for (var at = above[step]; at >= 0 && relaxed.Margin(at) < 0; at = above[at])
            {
                loss -= relaxed.Margin(at) * steps[at].Size;
            }
        }

        return loss;
    }
}
