using System.Diagnostics;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Solvers.Mip;

/// <summary>
/// Finds enough cuts that the exported model's optimum is the auction's. The cuts make a stepped demand curve on or
/// above the real one, so the model is itself an auction. It is cleared, and cut again, until it overstates nothing at
/// its optimum. Every cut is valid whatever that clearing says, so a fault there cannot hide a better choice.
/// </summary>
internal static class ExportCuts
{
    /// <param name="pivot">
    /// The relaxed total. The optimum is likely near it, and certainly at <paramref name="cleared"/>.
    /// </param>
    /// <returns>The totals at which the curve is cut, and whether they are known to be enough.</returns>
    public static (SortedSet<long> Anchors, bool Complete) Find(
        WinnerProblem problem,
        long pivot,
        long cleared,
        ClearingEngine engine,
        TimeSpan? timeLimit,
        CancellationToken stop
    )
    {
        var most = problem.Most.Sum();
        SortedSet<long> anchors = [0, most, .. Around(pivot, most), .. Around(cleared, most)];
        var clock = Stopwatch.StartNew();
        while (true)
        {
            var stepped = SteppedCurve(problem.Curve, anchors);
            var timeLeft = timeLimit - clock.Elapsed;
            var winners = engine.Solve(problem with { Curve = stepped }, new SolveContext(stop), timeLeft);
            var total = winners.Cleared.Sum();
            if (!winners.Proven || stepped.ValueOf(total) == problem.Curve.ValueOf(total))
            {
                return (anchors, winners.Proven);
            }

            anchors.UnionWith(Around(total, most));
        }
    }

    private static IEnumerable<long> Around(long total, long most)
    {
        List<long> anchors = [total];
        for (long distance = 1; distance <= most; distance *= 4)
        {
            anchors.AddRange([total - distance, total + distance]);
        }

        return anchors.Where(anchor => anchor >= 0 && anchor <= most);
    }

    // From one anchor to the next the curve follows the first's tangent, then the second's. The kW in which the two
    // cross is worth something in between.
    private static DemandCurve SteppedCurve(DemandCurve curve, SortedSet<long> anchors)
    {
        List<CurvePoint> points = [Point(0, curve.ValueOfNext(0))];
        foreach (var (from, to) in anchors.Zip(anchors.Skip(1)))
        {
            var before = curve.ValueOfNext(from);
            var after = curve.ValueOfNext(to);
            var overAfter = curve.ValueOf(to) - curve.ValueOf(from) - (after * (to - from));
            var (kilowattsAtBefore, remainder) = before == after ? (0, 0) : Math.DivRem(overAfter, before - after);
            var crossing = from + kilowattsAtBefore;
            AddStep(from, crossing, before);
            AddStep(crossing, Math.Min(crossing + 1, to), after + remainder);
            AddStep(crossing + 1, to, after);
        }

        return new DemandCurve(points, Capacity.Zero);

        void AddStep(long from, long to, long cents)
        {
            if (from < to)
            {
                points.AddRange([Point(from, cents), Point(to, cents)]);
            }
        }
    }

    private static CurvePoint Point(long kilowatts, long cents) =>
        new(Capacity.FromKilowatts(kilowatts), Price.FromCentsPerMegawatt(cents));
}
