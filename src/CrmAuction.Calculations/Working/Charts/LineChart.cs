using CrmAuction.Reports.Charts;

namespace CrmAuction.Calculations.Working.Charts;

/// <param name="Across">The title of the horizontal axis.</param>
/// <param name="Up">The title of the vertical axis.</param>
internal sealed record LineChart(
    string Title,
    string Across,
    string Up,
    params (string Name, (double X, double Y)[] Points)[] Series
) : Chart(Title)
{
    /// <summary>Points to mark. Each is named in the key.</summary>
    public (string Name, double X, double Y)[] Dots { get; init; } = [];

    /// <summary>Labelled lines across the chart.</summary>
    public (string Label, double Y)[] Levels { get; init; } = [];

    /// <summary>Labelled lines up the chart.</summary>
    public (string Label, double X)[] Uprights { get; init; } = [];

    /// <summary>Labels along the horizontal axis, such as dates, in place of round numbers.</summary>
    public (double X, string Label)[]? Marks { get; init; }

    protected override Plot Draw(string id, bool narrow)
    {
        var points = Series.SelectMany(series => series.Points).Concat(Dots.Select(dot => (dot.X, dot.Y))).ToList();
        var xs = points.Select(point => point.X).Concat(Uprights.Select(line => line.X));
        var ys = points.Select(point => point.Y).Concat(Levels.Select(line => line.Y));
        var across = Axis.Over(Across, xs, fromZero: false, room: 0.02) with { Marks = Marks };
        var plot = new Plot(id, narrow, across, Axis.Over(Up, ys, room: 0.1));
        Array.ForEach(Levels, line => plot.Level(line.Y, line.Label));
        Array.ForEach(Uprights, line => plot.Upright(line.X, line.Label));
        foreach (var (index, series) in Series.Index())
        {
            plot.Line(series.Points, Stroke.Series(index), series.Name);
        }

        foreach (var (index, dot) in Dots.Index())
        {
            plot.Dot(dot.X, dot.Y, dot.Name, dot.Name, hollow: index > 0);
        }

        return plot;
    }
}
