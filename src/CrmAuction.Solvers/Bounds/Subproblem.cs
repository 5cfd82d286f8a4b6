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

    // For each of the parent's steps, what it is sure of; and for each step here, its index among them.
    private readonly long[] settled;
    private readonly int[] origin;

    /// <param name="wider">The parent's steps and needs, with the range that each step keeps.</param>
    private Subproblem(Subproblem? parent, WinnerProblem wider)
    {
        this.parent = parent;
        settled = wider.Least;
        ZoneParent = wider.ZoneParent;
        Curve = wider.Curve;
        Grain = parent?.Grain ?? 1;

        var (count, cost, inZone) = AddUpSettled(wider);
        SettledTotal = (parent?.SettledTotal ?? 0) + inZone[0];
        SettledCost = (parent?.SettledCost ?? 0) + cost;
        Need = new long[inZone.Length];
        for (var zone = 1; zone < Need.Length; zone++)
        {
            Need[zone] = RoundUp(Math.Max(0, wider.ZoneNeed[zone] - inZone[zone]), Grain);
        }

        Steps = new BareStep[count];
        Sizes = new long[count];
        origin = new int[count];
        Above = new int[count];
        Demand = new long[count];
        TakeOpenSteps(wider);
    }

    public BareStep[] Steps { get; }

    public int Count => Steps.Length;

    /// <summary>Each step's size.</summary>
    public long[] Sizes { get; }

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

    /// <summary>Every quantity of an open step is a multiple of so many kW. With a flexible step it is 1.</summary>
    public long Grain { get; private init; }

    public static Subproblem Of(WinnerProblem problem) => new(null, problem);

    /// <param name="need">What each zone needs, if that is known to be more than it is here.</param>
    public Subproblem Within(Box box, long[]? need = null) => Within([.. box.Low], box.High, need);

    /// <summary>
    /// For ranges that keep rules 7.1 and 7.2, as those of a box do. The low ends must not change afterwards.
    /// </summary>
    public Subproblem Within(long[] low, long[] high, long[]? need = null) =>
        new(this, new WinnerProblem(Steps, low, high, ZoneParent, need ?? Need, Curve));

    /// <summary>
    /// Where all steps of a zone are inflexible and their sizes share a factor, puts its need in multiples of that;
    /// and the demand too, if that holds for the whole market. The relaxation then stops promising totals that no
    /// choice can reach.
    /// </summary>
    public Subproblem InGrains()
    {
        var grains = new long[Need.Length];
        foreach (var step in Steps)
        {
            grains[step.Zone] = GreatestCommonDivisor(step.Flexible ? 1 : step.Size, grains[step.Zone]);
        }

        var need = new long[Need.Length];
        for (var zone = need.Length - 1; zone > 0; zone--)
        {
            need[zone] = RoundUp(Need[zone], Math.Max(1, grains[zone]));
            grains[ZoneParent[zone]] = GreatestCommonDivisor(grains[zone], grains[ZoneParent[zone]]);
        }

        var grain = Math.Max(grains[0], Grain);
        if (grain == Grain && need.AsSpan().SequenceEqual(Need))
        {
            return this;
        }

        var allOpen = new WinnerProblem(Steps, new long[Count], Sizes, ZoneParent, need, Curve);
        var coarse = new Subproblem(this, allOpen) { Grain = grain };
        for (var i = 0; i < Count && grain > Grain; i++)
        {
            coarse.Demand[i] = DemandInGrains(Steps[i].Price, grain);
        }

        return coarse;
    }

    /// <summary>What the next grain after this total is worth for each kW, rounded up.</summary>
    public long ValueAfter(long total) =>
        Grain == 1
            ? Curve.ValueOfNext(total)
            : (Curve.ValueOf(total + Grain) - Curve.ValueOf(total) + Grain - 1) / Grain;

    /// <summary>A choice for an ancestor, which this subproblem holds, in the terms of this one.</summary>
    public Choice Adopt(Choice choice) =>
        choice.Problem == this
            ? choice
            : new(this, Lower(parent!.Adopt(choice).Quantities), choice.Total, choice.Welfare);

    /// <summary>
    /// The quantities of the open steps, given those of the parent's; of the auction's, if there is none.
    /// </summary>
    public long[] Lower(long[] wider)
    {
        var quantities = new long[Count];
        for (var i = 0; i < quantities.Length; i++)
        {
            quantities[i] = wider[origin[i]] - settled[origin[i]];
        }

        return quantities;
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
        var total = SettledTotal;
        var cost = SettledCost;
        for (var i = 0; i < quantities.Length; i++)
        {
            total += quantities[i];
            cost += quantities[i] * Steps[i].Price;
        }

        return new Choice(this, quantities, total, Curve.ValueOf(total) - cost);
    }

    private static (int OpenSteps, long Cost, long[] InZone) AddUpSettled(WinnerProblem wider)
    {
        var (steps, least, most, zoneParent, _, _) = wider;
        var openSteps = 0;
        long cost = 0;
        var inZone = new long[zoneParent.Length];
        for (var i = 0; i < steps.Length; i++)
        {
            openSteps += least[i] < most[i] ? 1 : 0;
            if (least[i] > 0)
            {
                inZone[steps[i].Zone] += least[i];
                cost += least[i] * steps[i].Price;
            }
        }

        for (var zone = inZone.Length - 1; zone > 0; zone--)
        {
            inZone[zoneParent[zone]] += inZone[zone];
        }

        return (openSteps, cost, inZone);
    }

    private static long RoundUp(long kilowatts, long grain) =>
        grain == 1 ? kilowatts : (kilowatts + grain - 1) / grain * grain;

    private static long GreatestCommonDivisor(long a, long b) => b == 0 ? a : GreatestCommonDivisor(b, a % b);

    private void TakeOpenSteps(WinnerProblem wider)
    {
        var (steps, least, most, _, _, _) = wider;
        var indexHere = new int[steps.Length];
        var open = 0;
        long price = -1;
        long demand = 0;
        Array.Fill(Above, -1);
        for (var i = 0; i < steps.Length; i++)
        {
            var size = most[i] - least[i];
            indexHere[i] = size == 0 ? -1 : open;
            if (size == 0)
            {
                continue;
            }

            ref readonly var step = ref steps[i];
            var below = step.Below < 0 ? -1 : indexHere[step.Below];
            if (below >= 0)
            {
                Above[below] = open;
            }

            if (step.Price != price)
            {
                price = step.Price;
                demand = parent?.Demand[i] ?? Curve.QuantityAt(price);
            }

            Steps[open] = new BareStep(price, size, step.Flexible, step.Zone, below);
            Sizes[open] = size;
            Demand[open] = demand;
            origin[open++] = i;
        }
    }

    // The better of the two multiples around what the curve wants; of equals, the more unless rule 7b objects.
    private long DemandInGrains(long price, long grain)
    {
        var under = SettledTotal + (Math.Max(0, Curve.QuantityAt(price) - SettledTotal) / grain * grain);
        var gain = Curve.ValueOf(under + grain) - Curve.ValueOf(under) - (grain * price);
        return gain > 0 || (gain == 0 && under + grain <= Curve.End.Kilowatts) ? under + grain : under;
    }
}
