using CrmAuction.Reports.Charts;

namespace CrmAuction.Calculations.Working.Charts;

/// <summary>A row of bars for each of some named things, such as units.</summary>
/// <param name="Across">The title of the axis.</param>
/// <param name="Items">Keep them few, and say in the caption which were left out.</param>
internal sealed record BarChart<T>(
    string Title,
    string Across,
    IReadOnlyList<T> Items,
    Func<T, string> Label,
    params (string Name, Func<T, decimal> Value)[] Series
) : Chart(Title)
{
    private const double BarHeight = 14;
    private const double GapBetweenRows = 10;

    /// <summary>The series lie end to end, and not one under another. None may then be negative.</summary>
    public bool IsStacked { get; init; }

    /// <summary>Values to mark on each row that has one. The first kind is solid, and the second hollow.</summary>
    public (string Name, Func<T, decimal?> Value)[] Dots { get; init; } = [];

    /// <summary>Labelled lines up the chart.</summary>
    public (string Label, decimal Value)[] Uprights { get; init; } = [];

    private double RowHeight => (BarHeight * (IsStacked ? 1 : Series.Length)) + GapBetweenRows;

    protected override Plot Draw(string id, bool narrow)
    {
        // An empty first row leaves room for the lines' labels.
        string[] spare = Uprights.Length > 0 ? [""] : [];
        var rows = RowsOf(spare.Concat(Items.Select(Label)), RowHeight, narrow);
        var plot = new Plot(id, narrow, Axis.Over(Across, Reach().Select(value => (double)value)), rows);
        foreach (var (index, item) in Items.Index())
        {
            DrawBars(plot, item, centre: -(index + spare.Length));
        }

        Array.ForEach(Uprights, line => plot.Upright((double)line.Value, line.Label));
        foreach (var (index, item) in Items.Index())
        {
            DrawDots(plot, item, centre: -(index + spare.Length));
        }

        return plot;
    }

    private IEnumerable<decimal> Reach()
    {
        var bars = IsStacked
            ? Items.Select(item => Series.Sum(series => series.Value(item)))
            : Items.SelectMany(item => Series.Select(series => series.Value(item)));
        var dots = Items.SelectMany(item => Dots.Select(dot => dot.Value(item) ?? 0));
        return [.. bars, .. dots, .. Uprights.Select(line => line.Value)];
    }

    private void DrawBars(Plot plot, T item, double centre)
    {
        var thickness = BarHeight / RowHeight;
        var top = centre + ((RowHeight - GapBetweenRows) / RowHeight / 2);
        var start = 0.0;
        foreach (var (index, series) in Series.Index())
        {
            var value = (double)series.Value(item);
            var extent = (Math.Min(start, start + value), Math.Max(start, start + value));
            var tooltip = $"{Label(item)}, {series.Name}: {value:N2}";
            if (value != 0)
            {
                plot.Box(extent, (top - thickness, top), FillOf(index), tooltip, series.Name);
            }

            start += IsStacked ? value : 0;
            top -= IsStacked ? 0 : thickness;
        }
    }

    private void DrawDots(Plot plot, T item, double centre)
    {
        // A solid dot is drawn last and smaller, so that both show where they coincide.
        foreach (var (index, dot) in Dots.Index().Reverse())
        {
            if (dot.Value(item) is { } value)
            {
                var tooltip = $"{Label(item)}, {dot.Name}: {value:N2}";
                plot.Dot((double)value, centre, tooltip, dot.Name, hollow: index > 0, radius: index > 0 ? 7 : 5);
            }
        }
    }
}
