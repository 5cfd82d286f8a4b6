using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search;

/// <summary>
/// The least that the rest of the auction must lose if one part of it supplies a given total. That loss is
/// convex, so a few samples of a relaxation bound it everywhere.
/// </summary>
internal sealed class Outlook
{
    private const int Precision = 8;
    private const int Samples = 4;

    // For each side of the centre, where the loss is least: the loss at evenly spaced distances.
    private readonly long[][] losses = [new long[Samples + 1], new long[Samples + 1]];
    private readonly long[][] slopes = [new long[Samples + 1], new long[Samples + 1]];
    private readonly int[] strideBits = [40, 40];
    private readonly long centre;

    /// <summary>Knows only what the finished parts lose.</summary>
    public Outlook(Reach reach, long lostElsewhere) => (Least, Most, losses[0][0], losses[1][0]) = (reach.Least, reach.Most, lostElsewhere, lostElsewhere);

    /// <param name="finished">Other parts whose tables are made. Their least loss is known, which their steps would hide.</param>
    public Outlook(Relaxation root, Part part, IReadOnlyList<Part> finished, long allowance)
    {
        var (rest, own, ceiling) = StandIns(root, part, finished);
        var (relaxed, box, reach) = (new Relaxation(rest), new Box(rest), part.Reach);
        (Least, Most, centre) = (1, 0, 0);
        if (!relaxed.Solve(box) || ceiling - relaxed.Welfare > allowance)
        {
            return;
        }

        centre = reach.Least + relaxed.Quantities[own];
        losses[0][0] = losses[1][0] = ceiling - relaxed.Welfare;
        (Least, Most) = (centre - Survey(0, centre - reach.Least), centre + Survey(1, reach.Most - centre));

        // Returns the distance past which the loss is over the allowance.
        long Survey(int side, long far)
        {
            if (LossAt(side, far) > allowance)
            {
                for (long near = 0; far - near > Math.Max(1, far >> Precision);)
                {
                    var middle = (near + far) / 2;
                    (near, far) = LossAt(side, middle) > allowance ? (near, middle) : (middle, far);
                }

                far--;
            }

            var bits = strideBits[side] = (int)long.Log2((far / (Samples + 1)) + 1) + 1;
            for (var i = 1; i <= Samples && (long)i << bits <= far; i++)
            {
                losses[side][i] = Math.Min(LossAt(side, (long)i << bits), allowance + 1);
                slopes[side][i] = (losses[side][i] - losses[side][i - 1]) >> bits;
            }

            return far;
        }

        long LossAt(int side, long distance)
        {
            box.Undo(0);
            box.Fix(own, centre + (side == 0 ? -distance : distance) - reach.Least);
            return relaxed.Solve(box) ? ceiling - relaxed.Welfare : long.MaxValue;
        }
    }

    /// <summary>No good enough choice has the part supply less.</summary>
    public long Least { get; }

    public long Most { get; }

    /// <summary>A lower bound for the totals from <paramref name="low"/> to <paramref name="high"/>, which must reach into the range.</summary>
    public long Loss(long low, long high)
    {
        var (side, distance) = high < centre ? (0, centre - high) : (1, Math.Max(0, low - centre));
        var sample = (int)(distance >> strideBits[side]);
        return losses[side][sample] + (slopes[side][sample] * (distance - ((long)sample << strideBits[side])));
    }

    // Each part gives way to one flexible step at its zone's price, which spans the part's totals at no loss.
    private static (Subproblem Problem, int Own, long Ceiling) StandIns(Relaxation root, Part own, IReadOnlyList<Part> finished)
    {
        var problem = root.Problem;
        var (replaced, need) = (new bool[problem.Count], (long[])[.. problem.Need]);
        var ceiling = root.Welfare + problem.SettledCost - own.LeastLoss;
        List<(BareStep Step, long Least, Part? For)> steps = [(new BareStep(0, problem.SettledTotal, true, 0, -1), problem.SettledTotal, null)];
        foreach (var part in finished.Append(own))
        {
            var price = root.ZonePrice[part.Zone];
            part.Steps.ForEach(step => replaced[step] = true);
            part.MetZones.ForEach(zone => need[zone] = 0);
            ceiling += part.RelaxedCost - (price * part.RelaxedTotal) + part.LeastLoss;

            // The extra kW keeps the step open even if the part has only one total.
            steps.Add((new BareStep(price, part.Reach.Most + 1, true, part.Zone, -1), part.Reach.Least, part));
        }

        steps.AddRange(problem.Steps.Where((_, i) => !replaced[i]).Select(step => (step with { Below = -1 }, 0L, (Part?)null)));
        steps.Sort((a, b) => a.Step.Price.CompareTo(b.Step.Price));
        var rest = new WinnerProblem(
            [.. steps.Select(s => s.Step)], [.. steps.Select(s => s.Least)], [.. steps.Select(s => s.Step.Size)], problem.ZoneParent, need, problem.Curve);
        return (Subproblem.Of(rest), steps.Where(s => s.Least < s.Step.Size).TakeWhile(s => !ReferenceEquals(s.For, own)).Count(), ceiling);
    }
}
