namespace CrmAuction.Solvers.Bounds;

/// <summary>
/// Settles the steps that no good enough choice can move. Any choice loses welfare against the relaxation,
/// and that loss is a sum of terms of which none is negative: one of them, for each step, is its margin
/// times the distance from its relaxed quantity. So no term can exceed the loss that is allowed.
/// </summary>
internal static class Narrowing
{
    /// <summary>A box that holds every choice that loses at most <paramref name="allowance"/>.</summary>
    /// <param name="relaxed">Solved with every step open.</param>
    public static Box ByMargins(Relaxation relaxed, long allowance)
    {
        var problem = relaxed.Problem;
        var box = new Box(problem);
        for (var i = 0; i < problem.Count; i++)
        {
            var (margin, size) = (relaxed.Margin(i), problem.Steps[i].Size);
            var left = allowance - LossOfNeighbours(relaxed, i);
            if (Math.Abs(margin) * size <= left)
            {
                continue;
            }

            var reach = left > 0 && problem.Steps[i].Flexible ? left / Math.Abs(margin) / problem.Grain * problem.Grain : 0;
            if (margin > 0)
            {
                box.AtMost(i, reach);
            }
            else
            {
                box.AtLeast(i, size - reach);
            }
        }

        return box;
    }

    // To raise a dear step its unit's cheaper steps must clear, and to lower a cheap one the dearer must not.
    private static long LossOfNeighbours(Relaxation relaxed, int step)
    {
        var problem = relaxed.Problem;
        var side = Math.Sign(relaxed.Margin(step));
        long loss = 0;
        for (var at = Next(step); side != 0 && at >= 0 && Math.Sign(relaxed.Margin(at)) == side; at = Next(at))
        {
            loss += Math.Abs(relaxed.Margin(at)) * problem.Steps[at].Size;
        }

        return loss;

        int Next(int from) => side > 0 ? problem.Steps[from].Below : problem.Above[from];
    }
}
