using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Bounds;
using Google.OrTools.Sat;

namespace CrmAuction.Solvers.Mip;

/// <summary>
/// Rule 7 as a CP-SAT model of every choice with at least a given welfare. The algebra is in docs/mip.md.
/// Its curve is a set of cuts, so it may overstate a choice's welfare, but never understates it.
/// </summary>
internal sealed class LossModel
{
    private readonly Subproblem problem;
    private readonly ShadowPrices prices;
    private readonly long allowance;
    private readonly LinearExprBuilder loss = LinearExpr.NewBuilder();
    private readonly IntVar curveLoss;
    private readonly long leastTotal;
    private readonly long mostTotal;
    private readonly SortedSet<long> cuts;

    /// <param name="cuts">
    /// Totals at which the curve is cut. It is shared between models, and this one adds to it.
    /// </param>
    public LossModel(Subproblem problem, ShadowPrices prices, long leastWelfare, SortedSet<long> cuts)
    {
        this.problem = problem;
        this.prices = prices;
        this.cuts = cuts;
        allowance = prices.Ceiling - leastWelfare;
        leastTotal = prices.FurthestTotal(problem.SettledTotal, allowance);
        mostTotal = prices.FurthestTotal(problem.SettledTotal + problem.Steps.Sum(step => step.Size), allowance);
        Steps =
        [
            .. problem.Steps.Select(step => step.Flexible ? Model.NewIntVar(0, step.Size, "") : Model.NewBoolVar("")),
        ];
        Offset = Model.NewIntVar(leastTotal - prices.Pivot, mostTotal - prices.Pivot, "");
        curveLoss = Model.NewIntVar(0, Math.Max(prices.CurveLoss(leastTotal), prices.CurveLoss(mostTotal)), "");
        loss.Add(curveLoss);
        AddSteps();
        AddZones();
        AddCurve();
        Model.Add(loss <= allowance);
        Strengthening.CountSteps(problem, this);
        Strengthening.OrderTwins(problem, this);
    }

    public CpModel Model { get; } = new();

    /// <summary>For a flexible step its kW; for an inflexible one, 1 if it clears (rule 7.1).</summary>
    public IntVar[] Steps { get; }

    /// <summary>The total cleared, less the pivot.</summary>
    public IntVar Offset { get; }

    public LinearExpr Loss => loss;

    /// <summary>The nearest inflexible step under this one in its unit, or -1.</summary>
    public static int InflexibleBelow(BareStep[] steps, int step)
    {
        var below = steps[step].Below;
        while (below >= 0 && steps[below].Flexible)
        {
            below = steps[below].Below;
        }

        return below;
    }

    public long ValueFor(int step, long quantity) => quantity / Scale(step);

    public void LimitTotal(long most) => Model.Add(Offset <= most - prices.Pivot);

    /// <summary>The choice in a solution, with its true welfare.</summary>
    public Choice Read(IList<long> solution)
    {
        long[] quantities = [.. Steps.Select((variable, i) => solution[variable.Index] * Scale(i))];

        // A solve that was stopped may have taken a unit's dearer flexible kW before its cheaper ones.
        for (var i = 0; i < quantities.Length; i++)
        {
            for (var above = problem.Above[i]; above >= 0 && problem.Steps[i].Flexible; above = problem.Above[above])
            {
                var moved = Math.Min(quantities[above], problem.Steps[i].Size - quantities[i]);
                quantities[i] += moved;
                quantities[above] -= moved;
            }
        }

        return problem.Evaluate(quantities);
    }

    /// <summary>Makes the curve exact at this total and close to exact around it.</summary>
    public void Refine(long total)
    {
        var before = cuts.Count;
        foreach (var anchor in Around(total, growth: 4).Where(cuts.Add))
        {
            AddCut(anchor);
        }

        if (cuts.Count == before)
        {
            throw new InvalidOperationException("CP-SAT returned a solution that breaks one of its cuts.");
        }
    }

    private long Scale(int step) => problem.Steps[step].Flexible ? 1 : problem.Steps[step].Size;

    // loss += |margin| * (distance from the end of its range that the margin favours)
    private void AddSteps()
    {
        for (var i = 0; i < Steps.Length; i++)
        {
            var step = problem.Steps[i];
            var margin = step.Price - prices.OfZone[step.Zone];
            loss.AddTerm(Steps[i], margin * Scale(i)).Add(Math.Max(0, -margin) * step.Size);

            // Rule 7.2: x <= size * y of the nearest inflexible step below. Between flexible steps it needs
            // no row, as an optimum never takes a dearer kW of a unit before a cheaper one.
            if (InflexibleBelow(problem.Steps, i) is >= 0 and var below)
            {
                Model.Add(Steps[i] <= Steps[below] * ValueFor(i, step.Size));
            }
        }
    }

    // Rule 7.4: own steps + inner zones = need + surplus, and loss += (zone's price - parent's) * surplus.
    private void AddZones()
    {
        var totals = Array.ConvertAll(problem.Need, _ => LinearExpr.NewBuilder());
        var sizes = new long[totals.Length];
        for (var i = 0; i < Steps.Length; i++)
        {
            totals[problem.Steps[i].Zone].AddTerm(Steps[i], Scale(i));
            sizes[problem.Steps[i].Zone] += problem.Steps[i].Size;
        }

        for (var zone = totals.Length - 1; zone > 0; zone--)
        {
            var parent = problem.ZoneParent[zone];
            var need = problem.Need[zone];
            var premium = prices.OfZone[zone] - prices.OfZone[parent];
            sizes[parent] += sizes[zone];
            if (need == 0)
            {
                totals[parent].Add(totals[zone]);
                continue;
            }

            var surplus = Model.NewIntVar(
                0,
                Math.Min(sizes[zone] - need, premium > 0 ? allowance / premium : long.MaxValue),
                ""
            );
            Model.Add(totals[zone] == surplus + need);
            totals[parent].Add(surplus).Add(need);
            loss.AddTerm(surplus, premium);
        }

        Model.Add(totals[0] == Offset + (prices.Pivot - problem.SettledTotal));
    }

    // The optimum lies near the pivot, or where the curve meets the price of a flexible step.
    private void AddCurve()
    {
        cuts.UnionWith(Around(prices.Pivot, growth: 2));
        cuts.UnionWith([Math.Max(0, leastTotal - 1), mostTotal]);
        var meetings = Enumerable
            .Range(0, problem.Count)
            .Where(i => problem.Steps[i].Flexible)
            .Select(i => problem.Demand[i]);
        cuts.UnionWith(
            meetings.Where(InRange).Distinct().Take(20).SelectMany(total => new[] { total - 1, total }).Where(InRange)
        );
        foreach (
            var anchor in cuts.Where(total => total >= leastTotal - 1 && total <= mostTotal)
                .DistinctBy(prices.CurveSlope)
        )
        {
            AddCut(anchor);
        }
    }

    private void AddCut(long anchor)
    {
        var (slope, bound) = prices.Cut(anchor);
        Model.Add(curveLoss - (Offset * slope) >= bound);
    }

    private IEnumerable<long> Around(long total, int growth)
    {
        List<long> anchors = [total];
        for (long distance = 1; distance <= mostTotal - leastTotal; distance *= growth)
        {
            anchors.AddRange([total - distance, total + distance]);
        }

        return anchors.Where(InRange);
    }

    private bool InRange(long total) => total >= leastTotal && total <= mostTotal;
}
