using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Studies.Reporting;

/// <summary>Price and cost against one swept key, with a line for each value of the other keys.</summary>
internal sealed class SweepLineCharts
{
    private const int MaxPoints = 400;
    private const int MaxPointsWithDots = 30;

    private readonly StudyPlan plan;
    private readonly ScenarioStrokes strokes;
    private readonly string keyName;
    private readonly string otherKeyNames;
    private readonly List<Series> series;

    /// <param name="acrossKey">The number of the key on the x axis.</param>
    public SweepLineCharts(SweepSummary sweep, int acrossKey, ScenarioStrokes strokes)
    {
        plan = sweep.Plan;
        this.strokes = strokes;
        keyName = plan.Keys[acrossKey].Title();
        otherKeyNames = JoinAllBut(acrossKey, plan.Keys.Select(key => key.Title()));
        series = SeriesOf(sweep, acrossKey);
    }

    public Html Section() => Page.Section($"Results against {keyName}", Html.Each(SweptFigure.For(plan), Chart));

    private static string JoinAllBut(int key, IEnumerable<object> labels) =>
        string.Join(", ", labels.Where((_, i) => i != key));

    private static List<Series> SeriesOf(SweepSummary sweep, int acrossKey)
    {
        List<DataPoint> points = [];
        foreach (var row in sweep.Rows.Where(row => row.Status == RowStatus.Optimal))
        {
            var labels = sweep.Plan.Labels(row.Index);
            if (labels[acrossKey] is decimal value)
            {
                points.Add(
                    new DataPoint(
                        JoinAllBut(acrossKey, sweep.Plan.Keys.Zip(labels, KeyWords.Phrase)),
                        (double)value,
                        row
                    )
                );
            }
        }

        var lines = points.GroupBy(point => point.SeriesName).SampleEvenly(Stroke.Kinds);
        return lines.ConvertAll(line => new Series(line.Key, line.OrderBy(point => point.X).SampleEvenly(MaxPoints)));
    }

    private Html Chart(SweptFigure figure)
    {
        var caption = $"{figure.Name}.";
        if (otherKeyNames.Length > 0)
        {
            caption += $" Each line is one value of {otherKeyNames}; at most eight are shown.";
        }

        return Plot.Figure($"Chart of {figure.Name} against {keyName}", caption, narrow => Draw(figure, narrow));
    }

    private Plot Draw(SweptFigure figure, bool narrow)
    {
        var points = series.SelectMany(line => line.Points).ToList();
        var xAxis = Axis.Over(keyName, points.Select(point => point.X), fromZero: false, room: 0.02);
        var yAxis = Axis.Over(figure.Unit, points.Select(point => figure.Of(point.Row)), fromZero: false);
        var plot = new Plot($"line-{figure.Id}", narrow, xAxis, yAxis);
        foreach (var (index, line) in series.Index())
        {
            DrawSeries(plot, line, figure, StrokeOf(line, index));
        }

        return plot;
    }

    // A line along which the demand curve changes belongs to no one curve.
    private Stroke StrokeOf(Series line, int place)
    {
        var curves = line.Points.Select(point => strokes.CurveOf(point.Row.Index)).Distinct();
        if (
            curves.Count() > 1
            || strokes.Curves.Count < 2
            || strokes.CurveOf(line.Points[0].Row.Index) is not { } curve
        )
        {
            return Stroke.Series(place);
        }

        return Stroke.Series(place) with
        {
            Colour = curve.Stroke.Colour,
        };
    }

    private void DrawSeries(Plot plot, Series line, SweptFigure figure, Stroke stroke)
    {
        var name = line.Name.Length > 0 ? line.Name : null;
        plot.Line(line.Points.Select(point => (point.X, figure.Of(point.Row))), stroke, name);
        if (line.Points.Count > MaxPointsWithDots)
        {
            return;
        }

        foreach (var point in line.Points)
        {
            var value = figure.Of(point.Row);
            var detail = $"{plan.WordsOf(point.Row.Index)}: {value:N2}";
            plot.Dot(point.X, value, detail, radius: 3.5, colour: stroke.Colour);
        }
    }

    private sealed record Series(string Name, List<DataPoint> Points);

    private readonly record struct DataPoint(string SeriesName, double X, StudyRow Row);
}
