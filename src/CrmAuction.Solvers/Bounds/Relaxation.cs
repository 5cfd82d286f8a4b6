namespace CrmAuction.Solvers.Bounds;

/// <summary>
/// Rule 7 with every step flexible, which one pass through the merit order solves exactly, tie-breaks
/// included: each step serves first the innermost of its zones that is still short, and last the curve.
/// No real choice is better than this one.
/// </summary>
internal sealed class Relaxation(Subproblem problem)
{
    private readonly long[] owed = new long[problem.Need.Length];
    private readonly long[] held = new long[problem.Need.Length];

    public Subproblem Problem => problem;

    public long[] Quantities { get; } = new long[problem.Count];

    /// <summary>What one more kW would be worth in each zone. These are the multipliers of <see cref="Narrowing"/>.</summary>
    public long[] ZonePrice { get; } = new long[problem.Need.Length];

    public long Total { get; private set; }

    public long Welfare { get; private set; }

    /// <summary>The inflexible steps that clear in part.</summary>
    public List<int> Split { get; } = [];

    public static Relaxation Of(Subproblem problem)
    {
        var relaxation = new Relaxation(problem);
        return relaxation.Solve(new Box(problem)) ? relaxation : throw new InvalidOperationException("The zones' needs cannot be met.");
    }

    /// <returns>False if the zones' needs cannot be met inside the box.</returns>
    public bool Solve(Box box)
    {
        var parent = problem.ZoneParent;
        box.LowInZone.CopyTo(held, 0);
        box.Low.CopyTo(Quantities, 0);
        Array.Clear(ZonePrice);
        Split.Clear();

        // What each zone is owed once the zones inside it have theirs. The total counts it all in advance.
        long owedInAll = 0;
        for (var zone = held.Length - 1; zone > 0; zone--)
        {
            owedInAll += owed[zone] = Math.Max(0, problem.Need[zone] - held[zone]);
            held[parent[zone]] += held[zone] + owed[zone];
        }

        var (total, cost) = (problem.SettledTotal + held[0], problem.SettledCost + box.LowCost);
        var (steps, demand, quantities, high) = (problem.Steps, problem.Demand, Quantities, box.High);

        // This loop is most of the search's time. The input limits keep its sums in range.
        unchecked
        {
            for (var i = 0; i < steps.Length && (owedInAll > 0 || demand[i] > total); i++)
            {
                var room = high[i] - quantities[i];
                if (room == 0)
                {
                    continue;
                }

                ref readonly var step = ref steps[i];
                var left = room;
                for (var zone = step.Zone; zone > 0 && left > 0; zone = parent[zone])
                {
                    if (owed[zone] > 0)
                    {
                        var given = Math.Min(left, owed[zone]);
                        owed[zone] -= given;
                        owedInAll -= given;
                        left -= given;
                        ZonePrice[zone] = step.Price;
                    }
                }

                if (left > 0 && demand[i] > total)
                {
                    var bought = Math.Min(left, demand[i] - total);
                    total += bought;
                    left -= bought;
                    ZonePrice[0] = step.Price;
                }

                quantities[i] += room - left;
                cost += (room - left) * step.Price;
                if (left > 0 && left < room && !step.Flexible)
                {
                    Split.Add(i);
                }
            }
        }

        if (owedInAll > 0)
        {
            return false;
        }

        (Total, Welfare) = (total, problem.Curve.ValueOf(total) - cost);
        ZonePrice[0] = Math.Max(ZonePrice[0], problem.ValueAfter(total));
        for (var zone = 1; zone < parent.Length; zone++)
        {
            ZonePrice[zone] = Math.Max(ZonePrice[zone], ZonePrice[parent[zone]]);
        }

        return true;
    }

    /// <summary>By how much a step's price is above its zone's; negative for one under it.</summary>
    public long Margin(int step) => problem.Steps[step].Price - ZonePrice[problem.Steps[step].Zone];

    /// <summary>A real choice: this one, with every split step cleared whole.</summary>
    public Choice RoundedUp()
    {
        long[] quantities = [.. Quantities];
        foreach (var step in Split)
        {
            quantities[step] = problem.Steps[step].Size;
        }

        return Split.Count == 0 ? new Choice(problem, quantities, Total, Welfare) : problem.Evaluate(quantities);
    }
}
