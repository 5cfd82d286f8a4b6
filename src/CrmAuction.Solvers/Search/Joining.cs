using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search;

/// <summary>Joins two parts of a zone into one, keeping only the rows that could be in a good enough choice.</summary>
internal sealed class Joining(Relaxation root, RowLayout layout, long mostWork, SearchEffort effort, CancellationToken stop)
{
    /// <summary>How many rows have been looked at.</summary>
    public long Work { get; private set; }

    /// <summary>The work was too much, and tables now lack rows.</summary>
    public bool GivenUp => Work > mostWork;

    /// <param name="allowance">The most that the whole auction may lose against the relaxation.</param>
    /// <param name="finished">The other parts that are known to lose something.</param>
    public Part Join(Part a, Part b, long allowance, IReadOnlyList<Part> finished)
    {
        var (large, small) = a.Rows.Count >= b.Rows.Count ? (a.Rows, b.Rows) : (b.Rows, a.Rows);
        var joined = a.Beside(b);
        if (small.Count == 0)
        {
            return joined.With(NewTable(0), layout);
        }

        var outlook = (long)large.Count * small.Count >= (long)effort.RowsWorthPruning * root.Problem.Count
            ? new Outlook(root, joined, finished, allowance - joined.LeastLoss)
            : new Outlook(joined.Reach, finished.Sum(part => part.LeastLoss));
        var (price, finals) = (root.ZonePrice[a.Zone], large.Find(RowLayout.FirstGrowingKey));
        return joined.With(Sums(0, small.Count), layout);

        // Halving keeps the depth logarithmic, and the merges even.
        Table Sums(int from, int to) => to - from == 1 ? Shifted(small[from]) : Sums(from, (from + to) / 2).Merge(Sums((from + to) / 2, to)).Undominated();

        Table Shifted(ReadOnlySpan<long> by)
        {
            stop.ThrowIfCancellationRequested();
            var (total, room) = (RowLayout.TotalOf(by[RowLayout.Key]), layout.GrowthOf(by[RowLayout.Key]).Room);
            var first = large.Find(outlook.Least - total - room);
            var end = Math.Max(first, large.Find(outlook.Most - total + 1));

            // Two steps that can both still grow would trade kW, so the rules' choice never has them.
            var growing = room == 0 ? large.Count - finals : 0;
            Work += end - first + growing;
            if (GivenUp)
            {
                return NewTable(0);
            }

            var shifted = NewTable(end - first + growing);
            for (var i = first; i < end + growing; i++)
            {
                var row = large[i < end ? i : finals + i - end];
                if (Promising(row[RowLayout.Key] + by[RowLayout.Key], row[RowLayout.Cost] + by[RowLayout.Cost]))
                {
                    shifted.AppendSum(row, by);
                }
            }

            return shifted;
        }

        bool Promising(long key, long cost)
        {
            var total = RowLayout.TotalOf(key);
            var (loss, top) = (joined.Loss(total, cost, price), total);
            if (RowLayout.CanGrow(key))
            {
                var (step, room) = layout.GrowthOf(key);
                (loss, top) = (loss + Math.Min(0, (root.Problem.Steps[step].Price - price) * room), total + room);
            }

            return top >= outlook.Least && total <= outlook.Most && loss + outlook.Loss(total, top) <= allowance;
        }
    }

    public Table NewTable(long mostRows) => new(layout.Width, mostRows, effort.MostWords);
}
