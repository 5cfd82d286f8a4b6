using CrmAuction.Solvers.Bounds;
using Google.OrTools.Sat;

namespace CrmAuction.Solvers.Mip;

/// <summary>Rows that the rules' choice keeps anyway, and that spare CP-SAT much of its search.</summary>
internal static class Strengthening
{
    // Σ y over a zone >= the fewest inflexible steps that can meet its need, with every flexible step cleared.
    public static void CountSteps(Subproblem problem, LossModel model)
    {
        var inside = Array.ConvertAll(problem.Need, _ => new List<int>());
        for (var i = 0; i < problem.Count; i++)
        {
            inside[problem.Steps[i].Zone].Add(i);
        }

        for (var zone = inside.Length - 1; zone > 0; zone--)
        {
            var inflexible = inside[zone].FindAll(i => !problem.Steps[i].Flexible);
            var flexibleSize = inside[zone].Where(i => problem.Steps[i].Flexible).Sum(i => problem.Steps[i].Size);
            var fewest = FewestReaching(
                problem.Need[zone] - flexibleSize,
                inflexible.Select(i => problem.Steps[i].Size)
            );
            if (fewest > 1)
            {
                model.Model.Add(LinearExpr.Sum(inflexible.Select(i => model.Steps[i])) >= fewest);
            }

            inside[problem.ZoneParent[zone]].AddRange(inside[zone]);
            inside[zone] = [];
        }
    }

    // y[i] >= y[j] for lone inflexible steps of one size in one zone, i before j: swapping them wins on 7a or 7c.
    public static void OrderTwins(Subproblem problem, LossModel model)
    {
        Dictionary<(int Zone, long Size), int> last = [];
        for (var i = 0; i < problem.Count; i++)
        {
            if (problem.Steps[i] is { Flexible: false, Below: < 0 } step && problem.Above[i] < 0)
            {
                if (last.TryGetValue((step.Zone, step.Size), out var twin))
                {
                    model.Model.AddImplication((BoolVar)model.Steps[i], (BoolVar)model.Steps[twin]);
                }

                last[(step.Zone, step.Size)] = i;
            }
        }
    }

    private static int FewestReaching(long shortfall, IEnumerable<long> sizes)
    {
        var count = 0;
        foreach (var size in sizes.OrderDescending())
        {
            if (shortfall <= 0)
            {
                break;
            }

            shortfall -= size;
            count++;
        }

        return count;
    }
}
