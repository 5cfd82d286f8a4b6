using CrmAuction.Reports.Charts;

namespace CrmAuction.Calculations.Working.Charts;

/// <summary>Upright bars side by side, for things in sequence with short labels, such as months.</summary>
/// <param name="Across">The title of the horizontal axis.</param>
/// <param name="Up">The title of the vertical axis.</param>
internal sealed record ColumnChart<T>(
    string Title,
    string Across,
    string Up,
    IReadOnlyList<T> Items,
    Func<T, string> Label,
    params (string Name, Func<T, decimal> Value)[] Series
) : Chart(Title)
{
    // The share of each place along the axis that its bars fill between them.
    private const double GroupWidth = 0.8;

    protected override Plot Draw(string id, bool narrow)
    {
        var across = new Axis(Across, -0.5, Math.Max(1, Items.Count) - 0.5)
        {
            Marks = [.. Items.Select((item, place) => ((double)place, Label(item)))],
        };
        var values = Series.SelectMany(series => Items.Select(item => (double)series.Value(item)));
        var plot = new Plot(id, narrow, across, Axis.Over(Up, values));
        var width = GroupWidth / Series.Length;
        foreach (var (index, series) in Series.Index())
        {
            foreach (var (place, item) in Items.Index())
            {
                var left = place - (GroupWidth / 2) + (index * width);
                var value = (double)series.Value(item);
                var extent = (Math.Min(0, value), Math.Max(0, value));
                var tooltip = $"{Label(item)}, {series.Name}: {value:N2}";
                plot.Box((left, left + width), extent, FillOf(index), tooltip, series.Name);
            }
        }

        return plot;
    }
}

internal static class ColumnChart
{
    public static ColumnChart<T> Of<T>(
        string title,
        string across,
        string up,
        IReadOnlyList<T> items,
        Func<T, string> label,
        params (string Name, Func<T, decimal> Value)[] series
    ) => new(title, across, up, items, label, series);
}
