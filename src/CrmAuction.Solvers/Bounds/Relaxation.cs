using System.Runtime.CompilerServices;
using CrmAuction.Core.Clearing;

namespace CrmAuction.Solvers.Bounds;

/// <summary>
/// Rule 7 with every step flexible, which one pass through the merit order solves exactly, tie-breaks
/// included: each step serves first the innermost of its zones that is still short, and last the curve.
/// No real choice is better than this one.
/// </summary>
internal sealed class Relaxation(Subproblem problem)
{
    private readonly BareStep[] steps = problem.Steps;
    private readonly int[] zoneParent = problem.ZoneParent;
    private readonly long[] owed = new long[problem.Need.Length];
    private readonly long[] held = new long[problem.Need.Length];

    // A step is split where it meets the last of a zone's need or of the demand, so each zone splits at most one.
    private readonly int[] split = new int[problem.Need.Length];
    private int splitCount;

    // Neighbouring branches often end at the same total, and the curve's value is dear to compute.
    private (long Total, long Value, long ValueAfter) onCurve = (-1, 0, 0);

    public Subproblem Problem => problem;

    public long[] Quantities { get; } = new long[problem.Count];

    /// <summary>
    /// What one more kW would be worth in each zone. These are the multipliers of <see cref="Narrowing"/>.
    /// </summary>
    public long[] ZonePrice { get; } = new long[problem.Need.Length];

    public long Total { get; private set; }

    public long Welfare { get; private set; }

    /// <summary>The inflexible steps that clear in part, in merit order.</summary>
    public ReadOnlySpan<int> Split => split.AsSpan(0, splitCount);

    public static Relaxation Of(Subproblem problem) =>
        IfFeasible(problem) ?? throw new InvalidOperationException("The zones' needs cannot be met.");

    /// <summary>Solved with every step open; null if the zones' needs cannot be met.</summary>
    public static Relaxation? IfFeasible(Subproblem problem)
    {
        var relaxation = new Relaxation(problem);
        return relaxation.Fill(problem.Sizes, problem.SettledCost) ? relaxation : null;
    }

    /// <returns>False if the zones' needs cannot be met inside the box.</returns>
    public bool Solve(Box box)
    {
        box.LowInZone.AsSpan().CopyTo(held);
        box.Low.AsSpan().CopyTo(Quantities);
        ZonePrice.AsSpan().Clear();
        splitCount = 0;
        return Fill(box.High, problem.SettledCost + box.LowCost);
    }

    /// <summary>By how much a step's price is above its zone's; negative for one under it.</summary>
    public long Margin(int step) => steps[step].Price - ZonePrice[steps[step].Zone];

    /// <summary>A real choice: this one, with every split step cleared whole.</summary>
    public Choice RoundedUp()
    {
        long[] quantities = [.. Quantities];
        foreach (var step in Split)
        {
            quantities[step] = steps[step].Size;
        }

        return splitCount == 0 ? new Choice(problem, quantities, Total, Welfare) : problem.Evaluate(quantities);
    }

    // Raises the quantities from their low ends, which cost so much.
    private bool Fill(long[] high, long cost)
    {
        // What each zone is owed once the zones inside it have theirs. The total counts it all in advance.
        long owedInAll = 0;
        for (var zone = held.Length - 1; zone > 0; zone--)
        {
            owed[zone] = Math.Max(0, problem.Need[zone] - held[zone]);
            owedInAll += owed[zone];
            held[zoneParent[zone]] += held[zone] + owed[zone];
        }

        var total = problem.SettledTotal + held[0];
        var quantities = Quantities;
        var open = steps.AsSpan(0, quantities.Length);
        var most = high.AsSpan(0, quantities.Length);
        var demand = problem.Demand.AsSpan(0, quantities.Length);
        long marketPrice = 0;
        // This loop is most of the search's time. The input limits keep its sums in range.
        unchecked
        {
            for (var i = 0; i < quantities.Length && (owedInAll > 0 || demand[i] > total); i++)
            {
                var available = most[i] - quantities[i];
                if (available == 0)
                {
                    continue;
                }

                ref readonly var step = ref open[i];
                var taken = owedInAll > 0 ? ServeZones(step.Zone, step.Price, available) : 0;
                owedInAll -= taken;
                if (taken < available && demand[i] > total)
                {
                    var bought = Math.Min(available - taken, demand[i] - total);
                    total += bought;
                    taken += bought;
                    marketPrice = step.Price;
                }

                quantities[i] += taken;
                cost += taken * step.Price;
                if (taken < available && taken > 0 && !step.Flexible)
                {
                    split[splitCount++] = i;
                }
            }
        }

        ZonePrice[0] = marketPrice;
        if (owedInAll == 0)
        {
            Finish(total, cost);
        }

        return owedInAll == 0;
    }

    /// <returns>How much of the quantity goes to zones that are owed something.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long ServeZones(int innermost, long price, long quantity)
    {
        var left = quantity;
        for (var zone = innermost; zone > 0 && left > 0; zone = zoneParent[zone])
        {
            if (owed[zone] > 0)
            {
                var given = Math.Min(left, owed[zone]);
                owed[zone] = unchecked(owed[zone] - given);
                left = unchecked(left - given);
                ZonePrice[zone] = price;
            }
        }

        return unchecked(quantity - left);
    }

    private void Finish(long total, long cost)
    {
        if (total != onCurve.Total)
        {
            onCurve = (total, problem.Curve.ValueOf(total), problem.ValueAfter(total));
        }

        Total = total;
        Welfare = onCurve.Value - cost;
        ZonePrice[0] = Math.Max(ZonePrice[0], onCurve.ValueAfter);
        for (var zone = 1; zone < ZonePrice.Length; zone++)
        {
            ZonePrice[zone] = Math.Max(ZonePrice[zone], ZonePrice[zoneParent[zone]]);
        }
    }
}
