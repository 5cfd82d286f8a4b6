namespace CrmAuction.Solvers.Bounds;

/// <summary>
/// A range for each step of a subproblem. It keeps rules 7.1 and 7.2: a step that must clear brings its
/// unit's cheaper steps in whole, and one that cannot clear whole shuts out the dearer ones.
/// </summary>
internal sealed class Box
{
    private readonly Subproblem problem;
    private readonly Stack<(int Step, long Low, long High)> trail = new();

    public Box(Subproblem problem)
    {
        (this.problem, Low, High) = (problem, new long[problem.Count], new long[problem.Count]);
        LowInZone = new long[problem.Need.Length];
        for (var i = 0; i < High.Length; i++)
        {
            High[i] = problem.Steps[i].Size;
        }
    }

    public long[] Low { get; }

    public long[] High { get; }

    /// <summary>What each zone's own steps add up to at their low ends.</summary>
    public long[] LowInZone { get; }

    public long LowCost { get; private set; }

    /// <summary>A point to which <see cref="Undo"/> can return.</summary>
    public int Mark => trail.Count;

    public bool IsOpen(int step) => Low[step] < High[step];

    /// <summary>The quantity must not be above the step's range.</summary>
    public void AtLeast(int step, long quantity)
    {
        for (; step >= 0 && quantity > Low[step]; step = problem.Steps[step].Below, quantity = step < 0 ? 0 : High[step])
        {
            trail.Push((step, Low[step], High[step]));
            SetLow(step, problem.Steps[step].Flexible ? quantity : High[step]);
        }
    }

    /// <summary>The quantity must not be under the step's range.</summary>
    public void AtMost(int step, long quantity)
    {
        for (; step >= 0 && quantity < High[step]; step = problem.Above[step], quantity = 0)
        {
            trail.Push((step, Low[step], High[step]));
            High[step] = problem.Steps[step].Flexible ? quantity : 0;
        }
    }

    public void Fix(int step, long quantity)
    {
        AtLeast(step, quantity);
        AtMost(step, quantity);
    }

    public void Undo(int mark)
    {
        while (trail.Count > mark)
        {
            var (step, low, high) = trail.Pop();
            SetLow(step, low);
            High[step] = high;
        }
    }

    private void SetLow(int step, long low)
    {
        LowInZone[problem.Steps[step].Zone] += low - Low[step];
        LowCost += (low - Low[step]) * problem.Steps[step].Price;
        Low[step] = low;
    }
}
