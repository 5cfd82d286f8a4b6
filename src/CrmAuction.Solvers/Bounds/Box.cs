using CrmAuction.Core.Clearing;

namespace CrmAuction.Solvers.Bounds;

/// <summary>
/// A range for each step of a subproblem. It keeps rules 7.1 and 7.2: a step that must clear brings its
/// unit's cheaper steps in whole, and one that cannot clear whole shuts out the dearer ones.
/// </summary>
internal sealed class Box
{
    private readonly BareStep[] steps;
    private readonly int[] above;

    // The ranges as they were before each change.
    private (int Step, long Low, long High)[] trail = [];

    public Box(Subproblem problem)
    {
        steps = problem.Steps;
        above = problem.Above;
        Low = new long[steps.Length];
        High = [.. problem.Sizes];
        LowInZone = new long[problem.Need.Length];
    }

    public long[] Low { get; }

    public long[] High { get; }

    /// <summary>What each zone's own steps add up to at their low ends.</summary>
    public long[] LowInZone { get; }

    public long LowCost { get; private set; }

    /// <summary>A point to which <see cref="Undo"/> can return.</summary>
    public int Mark { get; private set; }

    public bool IsOpen(int step) => Low[step] < High[step];

    /// <summary>The quantity must not be above the step's range.</summary>
    public void AtLeast(int step, long quantity)
    {
        while (quantity > Low[step])
        {
            Remember(step);
            SetLow(step, steps[step].Flexible ? quantity : High[step]);
            step = steps[step].Below;
            if (step < 0)
            {
                return;
            }

            quantity = High[step];
        }
    }

    /// <summary>The quantity must not be under the step's range.</summary>
    public void AtMost(int step, long quantity)
    {
        while (step >= 0 && quantity < High[step])
        {
            Remember(step);
            High[step] = steps[step].Flexible ? quantity : 0;
            step = above[step];
            quantity = 0;
        }
    }

    public void Fix(int step, long quantity)
    {
        AtLeast(step, quantity);
        AtMost(step, quantity);
    }

    public void Undo(int mark)
    {
        while (Mark > mark)
        {
            var (step, low, high) = trail[--Mark];
            SetLow(step, low);
            High[step] = high;
        }
    }

    private void Remember(int step)
    {
        if (Mark == trail.Length)
        {
            Array.Resize(ref trail, (Mark * 2) + steps.Length);
        }

        trail[Mark++] = (step, Low[step], High[step]);
    }

    private void SetLow(int step, long low)
    {
        var rise = low - Low[step];
        LowInZone[steps[step].Zone] += rise;
        LowCost += rise * steps[step].Price;
        Low[step] = low;
    }
}
