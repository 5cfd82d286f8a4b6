namespace CrmAuction.Solvers.Search;

/// <summary>A table, with the steps that it chooses among and the zones whose needs all its rows meet.</summary>
/// <param name="Zone">The innermost zone that it counts for and that is not yet met.</param>
/// <param name="RelaxedTotal">What the relaxation takes of these steps.</param>
/// <param name="RelaxedCost">What the relaxation pays for them.</param>
internal sealed record Part(Table Rows, int Zone, List<int> Steps, List<int> MetZones, long RelaxedTotal, long RelaxedCost)
{
    /// <summary>What the part's met zones lose against the relaxation, at the least.</summary>
    public long LeastLoss { get; init; }

    /// <summary>Holds the total of every row, however far it grows.</summary>
    public Reach Reach { get; init; }

    /// <summary>What a row loses against the relaxation where a kW is worth <paramref name="price"/>.</summary>
    public long Loss(long total, long cost, long price) => cost - RelaxedCost - (price * (total - RelaxedTotal));

    public Part With(Table rows, RowLayout layout)
    {
        var finals = rows.Find(RowLayout.FirstGrowingKey);
        var (least, most) = finals > 0 ? (rows.KeyAt(0), rows.KeyAt(finals - 1)) : (long.MaxValue, 0);
        for (var i = finals; i < rows.Count; i++)
        {
            var total = RowLayout.TotalOf(rows.KeyAt(i));
            (least, most) = (Math.Min(least, total), Math.Max(most, total + layout.GrowthOf(rows.KeyAt(i)).Room));
        }

        return this with { Rows = rows, Reach = new Reach(Math.Min(least, most), most) };
    }

    /// <summary>Both parts as one, with this one's table until the joined table is made.</summary>
    public Part Beside(Part other) =>
        new(Rows, Zone, [.. Steps, .. other.Steps], [.. MetZones, .. other.MetZones], RelaxedTotal + other.RelaxedTotal, RelaxedCost + other.RelaxedCost)
        {
            LeastLoss = LeastLoss + other.LeastLoss,
            Reach = new Reach(Reach.Least + other.Reach.Least, Reach.Most + other.Reach.Most),
        };
}

/// <summary>A range of kW, with both its ends.</summary>
internal readonly record struct Reach(long Least, long Most);
