namespace CrmAuction.Reports.Charts;

/// <summary>A linear scale. Charts draw in doubles; no figure that a reader relies on comes from them.</summary>
internal sealed record Axis(string Title, double Min, double Max)
{
    /// <summary>Labels at these places, in place of round numbers.</summary>
    public IReadOnlyList<(double At, string Label)>? Marks { get; init; }

    /// <summary>Covers the values with a little room, and zero too if asked.</summary>
    public static Axis Over(string title, IEnumerable<double> values, bool fromZero = true, double room = 0.05)
    {
        List<double> all = [.. values.Concat(fromZero ? [0] : []).DefaultIfEmpty()];
        var (min, max) = (all.Min(), all.Max());
        var pad = max > min ? (max - min) * room : Math.Max(1, Math.Abs(max) * 0.05);
        return new Axis(title, min == 0 ? 0 : min - pad, max + pad);
    }

    public double Share(double value) => (Math.Clamp(value, Min, Max) - Min) / (Max - Min);

    /// <summary>At most so many round numbers.</summary>
    public IEnumerable<(double At, string Label)> Ticks(int most)
    {
        if (Marks is not null)
        {
            return Marks.Where((_, i) => i % ((Marks.Count + most - 1) / most) == 0);
        }

        var rough = (Max - Min) / most;
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step =
            power
            * (
                rough <= power ? 1
                : rough <= 2 * power ? 2
                : rough <= 5 * power ? 5
                : 10
            );
        var decimals = Math.Clamp((int)-Math.Floor(Math.Log10(step) + 1e-9), 0, 12);
        var first = Math.Ceiling(Min / step);
        return Enumerable
            .Range(0, most + 1)
            .Select(i => (first + i) * step)
            .Where(at => at <= Max)
            .Select(at => (at, (at + 0).ToString($"N{decimals}", System.Globalization.CultureInfo.InvariantCulture)));
    }
}
