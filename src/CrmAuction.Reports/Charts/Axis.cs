using System.Globalization;

namespace CrmAuction.Reports.Charts;

/// <summary>A linear scale. Charts draw in doubles; no figure that a reader relies on comes from them.</summary>
internal sealed record Axis(string Title, double Min, double Max)
{
    /// <summary>Labels at these places, in place of round numbers.</summary>
    public IReadOnlyList<(double At, string Label)>? Marks { get; init; }

    /// <summary>The height in pixels of each mark's row, if this is the upright axis of a chart of rows.</summary>
    public double? RowHeight { get; private init; }

    /// <summary>A row for each label. The first is on top, at 0, and the next at -1.</summary>
    public static Axis Rows(IReadOnlyList<string> labels, double rowHeight) =>
        new("", 0.5 - Math.Max(1, labels.Count), 0.5)
        {
            Marks = [.. labels.Select((label, row) => ((double)-row, label))],
            RowHeight = rowHeight,
        };

    /// <summary>Covers the values with a little room, and zero too if asked.</summary>
    public static Axis Over(string title, IEnumerable<double> values, bool fromZero = true, double room = 0.05)
    {
        var covered = fromZero ? values.Append(0) : values;
        var all = covered.DefaultIfEmpty().ToList();
        var min = all.Min();
        var max = all.Max();
        var padding = max > min ? (max - min) * room : Math.Max(1, Math.Abs(max) * 0.05);
        return new Axis(title, min == 0 ? 0 : min - padding, max + padding);
    }

    /// <summary>How far along the axis a value lies, from 0 to 1.</summary>
    public double Share(double value) => (Math.Clamp(value, Min, Max) - Min) / (Max - Min);

    /// <summary>At most so many round numbers.</summary>
    public IEnumerable<(double At, string Label)> Ticks(int most)
    {
        if (Marks is not null)
        {
            var stride = RowHeight is null ? (Marks.Count + most - 1) / most : 1;
            return Marks.Where((_, i) => i % stride == 0);
        }

        var step = RoundUp((Max - Min) / most);
        var exponent = Math.Floor(Math.Log10(step) + 1e-9);
        var decimals = Math.Clamp((int)-exponent, 0, 12);
        var firstMultiple = Math.Ceiling(Min / step);
        var values = Enumerable.Range(0, most + 1).Select(i => (firstMultiple + i) * step);
        return values.Where(value => value <= Max).Select(value => (value, Format(value, decimals)));
    }

    /// <summary>To 1, 2 or 5 times a power of ten.</summary>
    private static double RoundUp(double step)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(step)));
        ReadOnlySpan<int> multiples = [1, 2, 5];
        foreach (var multiple in multiples)
        {
            if (step <= multiple * power)
            {
                return multiple * power;
            }
        }

        return 10 * power;
    }

    // Adding zero turns a negative zero into a plain one.
    private static string Format(double value, int decimals) =>
        (value + 0).ToString($"N{decimals}", CultureInfo.InvariantCulture);
}
