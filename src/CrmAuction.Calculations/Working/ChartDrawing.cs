using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Calculations.Working;

/// <summary>Draws a worksheet's <see cref="Chart"/>, as lines or as bars.</summary>
internal static class ChartDrawing
{
    // The share of each place along the axis that its bars fill between them.
    private const double GroupWidth = 0.8;
    private const int LabelsWhenWide = 13;
    private const int LabelsWhenNarrow = 4;

    private static readonly Fill[] Fills = [Fill.Dark, Fill.Striped, Fill.Lined, Fill.Crossed];

    public static Html Figure(Chart chart, string id) =>
        Plot.Figure($"Chart: {chart.Title}", $"{chart.Up}, by {chart.Across}.", narrow => Draw(chart, id, narrow));

    private static Plot Draw(Chart chart, string id, bool narrow)
    {
        var points = chart.Series.SelectMany(series => series.Points).DefaultIfEmpty().ToList();
        var across = chart.Labels is null
            ? Axis.Over(chart.Across, points.Select(point => point.X), fromZero: false, room: 0.02)
            : LabelledAxis(chart.Across, chart.Labels, narrow);
        var noneNegative = points.TrueForAll(point => point.Y >= 0);
        var up = Axis.Over(chart.Up, points.Select(point => point.Y).Append(0), fromZero: noneNegative);
        var plot = new Plot(id, narrow, across, up);
        if (chart.Labels is null)
        {
            DrawLines(plot, chart);
        }
        else
        {
            DrawBars(plot, chart, chart.Labels);
        }

        return plot;
    }

    private static Axis LabelledAxis(string title, string[] labels, bool narrow)
    {
        var room = narrow ? LabelsWhenNarrow : LabelsWhenWide;
        var every = (labels.Length / room) + 1;
        var marks = labels.Select((label, place) => ((double)place, label)).Where((_, place) => place % every == 0);
        return new Axis(title, -0.5, Math.Max(1, labels.Length) - 0.5) { Marks = [.. marks] };
    }

    private static void DrawLines(Plot plot, Chart chart)
    {
        foreach (var (index, series) in chart.Series.Index())
        {
            plot.Line(series.Points, Stroke.Series(index), series.Name);
        }
    }

    private static void DrawBars(Plot plot, Chart chart, string[] labels)
    {
        var width = GroupWidth / chart.Series.Length;
        foreach (var (index, series) in chart.Series.Index())
        {
            var fill = Fills[index % Fills.Length];
            foreach (var (x, y) in series.Points)
            {
                var left = x - (GroupWidth / 2) + (index * width);
                var tooltip = $"{labels[(int)x]}, {series.Name}: {y:N2}";
                plot.Box((left, left + width), (Math.Min(0, y), Math.Max(0, y)), fill, tooltip, series.Name);
            }
        }
    }
}
