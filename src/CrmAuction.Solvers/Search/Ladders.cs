using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search;

/// <summary>
/// Groups the steps into ladders, which clear from the bottom up: each unit's steps, and in each zone all
/// the steps of wholly flexible units, which the rules always take in merit order.
/// </summary>
internal static class Ladders
{
    /// <param name="home">For each zone, the nearest around it that needs something.</param>
    /// <returns>By zone: those nearest to the margin first, and the largest of equals, as that keeps tables short.</returns>
    public static ILookup<int, List<int>> Of(Relaxation root, int[] home)
    {
        var problem = root.Problem;
        var units = Enumerable.Range(0, problem.Count).Where(i => problem.Steps[i].Below < 0).Select(i => StepsFrom(problem, i))
            .ToLookup(steps => steps.TrueForAll(i => problem.Steps[i].Flexible));
        return units[true].SelectMany(steps => steps).Order().GroupBy(i => home[problem.Steps[i].Zone], (_, steps) => steps.ToList())
            .Concat(units[false])
            .OrderBy(steps => steps.Min(i => Math.Abs(root.Margin(i))))
            .ThenByDescending(steps => steps.Sum(i => problem.Steps[i].Size))
            .ToLookup(steps => home[problem.Steps[steps[0]].Zone]);
    }

    /// <summary>A row for each rung, and a growing row for each flexible step cleared in part.</summary>
    public static Part ToPart(List<int> ladder, int zone, Relaxation root, RowLayout layout, Table rows)
    {
        var (steps, grain) = (root.Problem.Steps, root.Problem.Grain);
        var row = new long[layout.Width];
        rows.Append(row);
        foreach (var i in ladder)
        {
            if (steps[i].Flexible && steps[i].Size > grain)
            {
                var inPart = rows.Append(row);
                layout.Add(inPart, i, grain);
                layout.SetGrowth(inPart, i, steps[i].Size - (2 * grain));
            }

            layout.Add(row, i, steps[i].Size);
            rows.Append(row);
        }

        return new Part(rows, zone, ladder, [], ladder.Sum(i => root.Quantities[i]), ladder.Sum(i => root.Quantities[i] * steps[i].Price))
            .With(rows.Sorted(), layout);
    }

    private static List<int> StepsFrom(Subproblem problem, int step)
    {
        List<int> steps = [];
        for (; step >= 0; step = problem.Above[step])
        {
            steps.Add(step);
        }

        return steps;
    }
}
