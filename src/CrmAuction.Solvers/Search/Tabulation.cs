using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search;

/// <summary>
/// Dynamic programming from the innermost zones outward. A table holds the best way to reach each total, so
/// subsets with equal sums are worked on once, and the choices of separate zones add up instead of multiplying.
/// </summary>
internal sealed class Tabulation
{
    // Two halves that meet in a narrow range cost the square root of one table, until both are about this long.
    private const int LongestSecondHalf = 1 << 12;

    private readonly Relaxation root;
    private readonly Subproblem problem;
    private readonly RowLayout layout;
    private readonly Joining joining;
    private readonly long allowance;

    // The met zones whose tables are not yet joined into another.
    private readonly List<Part> finished = [];
    private long knownLoss;

    private Tabulation(Relaxation root, long leastWelfare, long mostWork, SearchEffort effort, CancellationToken stop)
    {
        (this.root, problem, layout, allowance) = (root, root.Problem, new RowLayout(root.Problem), root.Welfare - leastWelfare);
        joining = new Joining(root, layout, mostWork, effort, stop);
    }

    /// <summary>Finds the rules' choice if it has at least this welfare, and the run is not given up.</summary>
    /// <exception cref="InsufficientMemoryException">A table grew too long.</exception>
    public static Outcome Run(Relaxation relaxed, long leastWelfare, long mostWork, SearchEffort effort, CancellationToken stop)
    {
        if (relaxed.Welfare < leastWelfare)
        {
            return new Outcome(null, relaxed.Welfare, 0, GivenUp: false);
        }

        var narrowed = Relaxation.Of(relaxed.Problem.Within(Narrowing.ByMargins(relaxed, relaxed.Welfare - leastWelfare)));
        var run = new Tabulation(narrowed, leastWelfare, mostWork, effort, stop);
        var best = run.Solve();
        var givenUp = run.joining.GivenUp;
        return new Outcome(best, givenUp ? Math.Max(leastWelfare, narrowed.Welfare - run.knownLoss) : leastWelfare - 1, run.joining.Work, givenUp);
    }

    private Choice? Solve()
    {
        var (home, sizes) = (new int[problem.Need.Length], new int[problem.Need.Length]);
        for (var zone = 1; zone < home.Length; zone++)
        {
            home[zone] = problem.Need[zone] > 0 ? zone : home[problem.ZoneParent[zone]];
        }

        var ladders = Ladders.Of(root, home);
        for (var zone = home.Length - 1; zone > 0; zone--)
        {
            sizes[problem.ZoneParent[zone]] += sizes[zone] += ladders[zone].Count();
        }

        // Small zones go first, so that what they must lose narrows the tables of the large ones.
        foreach (var zone in Enumerable.Range(1, home.Length - 1).Reverse().Where(zone => home[zone] == zone).OrderBy(zone => sizes[zone]))
        {
            var (a, b) = Halves(zone, ladders[zone]);
            var met = Meet(JoinAndFree(a, b, finished), home[problem.ZoneParent[zone]]);
            if (met.Rows.Count == 0 || joining.GivenUp)
            {
                return null;
            }

            finished.Add(met);
            knownLoss = finished.Sum(part => part.LeastLoss);
        }

        var (first, second) = Halves(0, ladders[0]);
        using Table firstRows = first.Rows, secondRows = second.Rows;
        return Finish(first, second);
    }

    private (Part, Part) Halves(int zone, IEnumerable<List<int>> ladders)
    {
        // A ladder with one rung in reach costs nothing while the table is short, so those go first.
        var own = ladders.Select(ladder => JoinAndFree(PartOf([], zone), PartOf(ladder, zone), finished)).ToLookup(part => part.Rows.Count > 1);
        List<Part> parts = [.. own[false], .. finished.Where(part => part.Zone == zone).OrderByDescending(part => part.Rows.Count), .. own[true]];
        Part[] halves = [PartOf([], zone), PartOf([], zone)];
        var longest = zone == 0 || parts.Count == 0 ? LongestSecondHalf : SecondHalfLength(parts);
        foreach (var part in parts)
        {
            var to = halves[1].Rows.Count < Math.Min(halves[0].Rows.Count, longest) ? 1 : 0;
            finished.RemoveAll(other => ReferenceEquals(other, part));
            halves[to] = JoinAndFree(halves[to], part, halves[1 - to].LeastLoss > 0 ? [.. finished, halves[1 - to]] : finished);
        }

        return (halves[0], halves[1]);
    }

    // The last join looks at every pair of rows whose sum is in range, so a wide range allows only a short second half.
    private long SecondHalfLength(List<Part> parts)
    {
        var whole = parts.Aggregate((a, b) => a.Beside(b));
        var outlook = new Outlook(root, whole, finished.FindAll(part => part.Zone != whole.Zone), allowance - whole.LeastLoss);
        return Math.Min(LongestSecondHalf, (whole.Reach.Most - whole.Reach.Least) / Math.Max(1, outlook.Most - outlook.Least) * 4);
    }

    private Part PartOf(List<int> ladder, int zone) => Ladders.ToPart(ladder, zone, root, layout, joining.NewTable((2 * ladder.Count) + 1));

    private Part JoinAndFree(Part a, Part b, IReadOnlyList<Part> others)
    {
        using Table aRows = a.Rows, bRows = b.Rows;
        return joining.Join(a, b, allowance, others);
    }

    // Keeps the rows that meet the zone's need. A growing step either stops exactly there, or goes on growing.
    private Part Meet(Part part, int outer)
    {
        using var rows = part.Rows;
        var (need, price) = (problem.Need[part.Zone], root.ZonePrice[outer]);
        var anyGrows = rows.Count > 0 && RowLayout.CanGrow(rows.KeyAt(rows.Count - 1));
        var (met, leastLoss) = (joining.NewTable((anyGrows ? 2L : 1L) * rows.Count), long.MaxValue);
        for (var i = rows.Find(need); i < rows.Count; i++)
        {
            var (step, room) = layout.GrowthOf(rows.KeyAt(i));
            var lack = need - RowLayout.TotalOf(rows.KeyAt(i));
            if (lack >= 0 && lack <= room)
            {
                Keep(rows[i], step, lack, 0);
            }

            if (lack < room)
            {
                Keep(rows[i], step, Math.Max(0, lack + problem.Grain), room - Math.Max(0, lack + problem.Grain));
            }
        }

        return part.With(anyGrows ? met.Sorted() : met, layout) with { Zone = outer, MetZones = [.. part.MetZones, part.Zone], LeastLoss = leastLoss };

        void Keep(ReadOnlySpan<long> row, int step, long growth, long room)
        {
            var kept = met.Append(row);
            if (step >= 0)
            {
                layout.Add(kept, step, growth);
                layout.SetGrowth(kept, step, room);
            }

            var saving = room > 0 ? Math.Min(0, (problem.Steps[step].Price - price) * room) : 0;
            leastLoss = Math.Min(leastLoss, part.Loss(RowLayout.TotalOf(kept[RowLayout.Key]), kept[RowLayout.Cost], price) + saving);
        }
    }

    // The last join is the dearest, and the curve keeps it narrow if little may be lost. So that is tried first.
    private Choice? Finish(Part a, Part b)
    {
        Choice? best = null;
        var lostInZones = a.LeastLoss + b.LeastLoss;
        for (var extra = (allowance - lostInZones) >> 16; lostInZones <= allowance; extra = (extra * 16) + 1)
        {
            var tried = Math.Min(best is null ? allowance : Math.Min(allowance, root.Welfare - best.Welfare), lostInZones + extra);
            using var rows = joining.Join(a, b, tried, []).Rows;
            for (var i = 0; i < rows.Count; i++)
            {
                best = BetterOf(best, rows[i]);
            }

            if (tried == allowance || best?.Welfare >= root.Welfare - tried)
            {
                break;
            }
        }

        return best;
    }

    private Choice? BetterOf(Choice? best, Span<long> row)
    {
        if (layout.GrowthOf(row[RowLayout.Key]) is ( >= 0 and var step, var room))
        {
            layout.Add(row, step, Math.Clamp(problem.Demand[step] - problem.SettledTotal - RowLayout.TotalOf(row[RowLayout.Key]), 0, room));
        }

        var total = problem.SettledTotal + RowLayout.TotalOf(row[RowLayout.Key]);
        var welfare = problem.Curve.ValueOf(total) - problem.SettledCost - row[RowLayout.Cost];
        if (welfare < best?.Welfare)
        {
            return best;
        }

        var choice = new Choice(problem, layout.Quantities(row), total, welfare);
        return best?.Or(choice) ?? choice;
    }

    /// <param name="Best">The best choice seen, which may have less welfare than was asked for.</param>
    /// <param name="Ceiling">Unless the rules' choice was found, it has no more welfare than this.</param>
    internal sealed record Outcome(Choice? Best, long Ceiling, long Work, bool GivenUp);
}
