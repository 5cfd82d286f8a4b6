using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Studies.Reporting;

/// <summary>How one figure fell over a simulation's draws: a chart, and a table of statistics.</summary>
internal sealed class DistributionSection(SimulationSummary simulation, Figure figure, ScenarioStrokes strokes)
{
    private readonly string title = figure.InReports.Title;
    private readonly double divisor = figure.InReports.Divisor;
    private readonly List<ScenarioDraws> charted = simulation.Scenarios.SampleEvenly(Stroke.Kinds);

    public Html Render() => Page.Section(title, $"{Chart()}{Statistics()}");

    private Html Chart()
    {
        var description = $"Distribution of {title}";
        if (charted.Count == 1)
        {
            return Plot.Figure(description, "How often the draws fell in each range.", DrawHistogram);
        }

        return Plot.Figure(
            description,
            "The share of draws at or under each value: the further right a line, the higher its values.",
            DrawCumulative
        );
    }

    private Plot DrawHistogram(bool narrow)
    {
        var bars = Bars(charted[0]);
        var plot = EmptyPlot(narrow, bars.Max(bar => bar.Percent));
        foreach (var bar in bars.Where(bar => bar.Percent > 0))
        {
            var detail = $"{bar.From:N2} to {bar.To:N2}: {bar.Percent:N1}%";
            plot.Box((bar.From, bar.To), (0, bar.Percent), Fill.Dark, detail);
        }

        return plot;
    }

    private Plot DrawCumulative(bool narrow)
    {
        var plot = EmptyPlot(narrow, topPercent: 100);
        foreach (var (index, draws) in charted.Index())
        {
            var bars = Bars(draws);
            List<(double X, double Y)> points = [(bars[0].From, 0)];
            var percentSoFar = 0.0;
            foreach (var bar in bars)
            {
                percentSoFar += bar.Percent;
                points.Add((bar.To, percentSoFar));
            }

            plot.Line(points, strokes.Of(draws.Scenario, index), simulation.Plan.WordsOf(draws.Scenario));
        }

        return plot;
    }

    private Plot EmptyPlot(bool narrow, double topPercent)
    {
        var least = charted.Min(draws => draws.Of(figure).Least);
        var most = charted.Max(draws => draws.Of(figure).Most);
        var xAxis = Axis.Over(title, [least / divisor, (most + 1) / divisor], fromZero: false, room: 0.02);
        var yAxis = Axis.Over("% of draws", [topPercent]);
        return new Plot($"spread-{figure.Key}", narrow, xAxis, yAxis);
    }

    private List<HistogramBar> Bars(ScenarioDraws draws)
    {
        var values = draws.Of(figure);
        var width = (values.Most - values.Least + 1.0) / Distribution.Bars;
        List<HistogramBar> bars = [];
        foreach (var (i, count) in values.Histogram.Index())
        {
            var from = values.Least + (i * width);
            var to = values.Least + ((i + 1) * width);
            bars.Add(new HistogramBar(from / divisor, to / divisor, 100.0 * count / values.Count));
        }

        return bars;
    }

    private Html Statistics()
    {
        Cells<ScenarioDraws>[] columns =
        [
            Page.Text<ScenarioDraws>("Scenario", draws => simulation.Plan.WordsOf(draws.Scenario)),
            Column("Mean", values => (double)values.Mean),
            Column("Standard error", values => (double?)values.StandardError),
            Column("Standard deviation", values => (double?)values.StandardDeviation),
            .. Distribution.Percents.Select(PercentileColumn),
        ];
        return Page.Table(title, simulation.Scenarios, columns);
    }

    private Cells<ScenarioDraws> PercentileColumn(int percent)
    {
        var header = percent == 50 ? "Median" : $"{percent}%";
        return Column(header, values => values.Percentile(percent));
    }

    private Cells<ScenarioDraws> Column(string header, Func<Distribution, double?> statistic) =>
        Page.Number<ScenarioDraws>(header, draws => $"{statistic(draws.Of(figure)) / divisor:N2}");

    private readonly record struct HistogramBar(double From, double To, double Percent);
}
