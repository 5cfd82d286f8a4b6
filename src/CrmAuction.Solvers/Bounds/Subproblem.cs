using System.Numerics;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Demand;

namespace CrmAuction.Solvers.Bounds;

/// <summary>
/// The steps whose quantity is still open, in merit order, with all that is settled folded into constants.
/// A step's quantity runs from 0 to its size here, on top of whatever it is sure of.
/// </summary>
internal sealed class Subproblem
{
    private readonly Subproblem? parent;
    private readonly long[] settled;
    private readonly int[] origin;

    private Subproblem(Subproblem? parent, BareStep[] steps, long[] low, long[] high, int[] zoneParent, long[] need, DemandCurve curve)
    {
        (this.parent, settled, ZoneParent, Curve) = (parent, low, zoneParent, curve);
        (SettledTotal, SettledCost, Grain) = (parent?.SettledTotal ?? 0, parent?.SettledCost ?? 0, parent?.Grain ?? 1);
        var count = 0;
        var inZone = new long[need.Length];
        for (var i = 0; i < steps.Length; i++)
        {
            count += low[i] < high[i] ? 1 : 0;
            inZone[steps[i].Zone] += low[i];
            SettledCost += low[i] * steps[i].Price;
        }

        Need = new long[need.Length];
        for (var zone = need.Length - 1; zone > 0; zone--)
        {
            inZone[zoneParent[zone]] += inZone[zone];
            Need[zone] = Math.Max(0, need[zone] - inZone[zone]);
        }

        SettledTotal += inZone[0];
        (Steps, origin, Above, Demand) = (new BareStep[count], new int[count], new int[count], new long[count]);
        var place = new int[steps.Length];
        for (int i = 0, open = 0; i < steps.Length; i++)
        {
            place[i] = low[i] < high[i] ? open : -1;
            if (place[i] >= 0)
            {
                var below = steps[i].Below < 0 ? -1 : place[steps[i].Below];
                Steps[open] = steps[i] with { Size = high[i] - low[i], Below = below };
                (origin[open], Above[open], Demand[open]) = (i, -1, parent?.Demand[i] ?? curve.QuantityAt(steps[i].Price));
                if (below >= 0)
                {
                    Above[below] = open;
                }

                open++;
            }
        }
    }

    public BareStep[] Steps { get; }

    public int Count => Steps.Length;

    /// <summary>The unit's next dearer open step, or -1.</summary>
    public int[] Above { get; }

    /// <summary>How many kW the curve wants in all at each step's price.</summary>
    public long[] Demand { get; }

    public int[] ZoneParent { get; }

    /// <summary>What each zone still needs of the open steps.</summary>
    public long[] Need { get; }

    public DemandCurve Curve { get; }

    public long SettledTotal { get; }

    public long SettledCost { get; }

    /// <summary>Every quantity of an open step is a multiple of so many kW.</summary>
    public long Grain { get; private init; }

    public static Subproblem Of(WinnerProblem problem) =>
        new(null, problem.Steps, problem.Least, problem.Most, problem.ZoneParent, problem.ZoneNeed, problem.Curve);

    public Subproblem Within(Box box) => new(this, Steps, [.. box.Low], box.High, ZoneParent, Need, Curve);

    /// <summary>
    /// If all steps are inflexible and their sizes share a factor, the same steps with needs and demand in
    /// multiples of it. The relaxation then stops promising totals that no choice can reach.
    /// </summary>
    public Subproblem InGrains()
    {
        var grain = (long)Steps.Aggregate(BigInteger.Zero, (sofar, step) => BigInteger.GreatestCommonDivisor(sofar, step.Flexible ? Grain : step.Size));
        if (grain <= Grain)
        {
            return this;
        }

        var need = Array.ConvertAll(Need, kilowatts => (kilowatts + grain - 1) / grain * grain);
        var coarse = new Subproblem(this, Steps, new long[Count], new Box(this).High, ZoneParent, need, Curve) { Grain = grain };
        for (var i = 0; i < Count; i++)
        {
            var under = SettledTotal + (Math.Max(0, Demand[i] - SettledTotal) / grain * grain);
            var gain = Curve.ValueOf(under + grain) - Curve.ValueOf(under) - (grain * Steps[i].Price);
            coarse.Demand[i] = gain > 0 || (gain == 0 && under + grain <= Curve.End.Kilowatts) ? under + grain : under;
        }

        return coarse;
    }

    /// <summary>What the next grain after this total is worth for each kW, rounded up.</summary>
    public long ValueAfter(long total) => Grain == 1 ? Curve.ValueOfNext(total) : (Curve.ValueOf(total + Grain) - Curve.ValueOf(total) + Grain - 1) / Grain;

    /// <summary>The same steps, some of them made flexible.</summary>
    public Subproblem WithFlexible(Func<BareStep, bool> loosen) => new(
        this, Array.ConvertAll(Steps, step => step with { Flexible = step.Flexible || loosen(step) }), new long[Count], new Box(this).High, ZoneParent, Need, Curve);

    /// <summary>The same choice, in the terms of a subproblem made from its own by <see cref="Within"/>.</summary>
    public Choice Adopt(Choice choice)
    {
        var quantities = new long[Count];
        for (var i = 0; i < quantities.Length; i++)
        {
            quantities[i] = choice.Quantities[origin[i]] - settled[origin[i]];
        }

        return choice with { Problem = this, Quantities = quantities };
    }

    /// <summary>The quantities of the steps of an ancestor; of every step of the auction, for null.</summary>
    public long[] Lift(long[] quantities, Subproblem? ancestor)
    {
        for (var at = this; at != ancestor; at = at.parent!)
        {
            long[] wider = [.. at.settled];
            for (var i = 0; i < quantities.Length; i++)
            {
                wider[at.origin[i]] += quantities[i];
            }

            quantities = wider;
        }

        return quantities;
    }

    public Choice Evaluate(long[] quantities)
    {
        var (total, cost) = (SettledTotal, SettledCost);
        for (var i = 0; i < quantities.Length; i++)
        {
            total += quantities[i];
            cost += quantities[i] * Steps[i].Price;
        }

        return new Choice(this, quantities, total, Curve.ValueOf(total) - cost);
    }
}
