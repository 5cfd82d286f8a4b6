using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Reporting;

namespace CrmAuction.Studies.Years;

/// <summary>Figures against the year, with a line for each scenario.</summary>
internal sealed class YearsCharts
{
    private readonly YearsSummary summary;
    private readonly YearsPlan plan;
    private readonly ScenarioStrokes strokes;
    private readonly List<int> shown;

    public YearsCharts(YearsSummary summary)
    {
        this.summary = summary;
        plan = summary.Plan;
        strokes = new ScenarioStrokes(plan.Study);
        shown = summary.Scenarios.SampleEvenly(Stroke.Kinds);
    }

    private IEnumerable<int> Years => Enumerable.Range(1, plan.Model.Years);

    public Html Sections()
    {
        var some = shown.Count < summary.Scenarios.Count ? $" Only {shown.Count} of the scenarios are shown." : "";
        var security = plan.HasSecurity
            ? MeanChart(
                "Lost load",
                PathFigure.LostHours,
                $"The hours expected in each year, as a mean over the draws.{some}"
            )
            : Html.Empty;
        return Html.Concat(
            MeanChart("Price", PathFigure.Price, $"The mean over the draws, which hides each draw's swings.{some}"),
            OneDraw(),
            MeanChart(
                "Cost",
                PathFigure.Cost,
                $"The year's awards and the running ones, as a mean over the draws.{some}"
            ),
            MeanChart("Capacity over the requirement", PathFigure.Surplus, $"The mean over the draws.{some}"),
            security
        );
    }

    private Html MeanChart(string subject, PathFigure figure, string caption)
    {
        var lines = shown.ConvertAll(scenario => new Series(
            scenario,
            [.. Years.Select(year => summary.MeanIn(year, scenario, figure).Shown)]
        ));
        return Chart($"{subject}, year by year", figure, caption, lines);
    }

    /// <summary>Single paths cross too often for more than a line to each curve.</summary>
    private Html OneDraw()
    {
        var figure = PathFigure.Price;
        var draw = plan.DrawOf(summary.Paths.First(path => path.IsComplete).Number);
        var scenarios = strokes.Curves.Count > 1 ? shown.DistinctBy(scenario => strokes.CurveOf(scenario)) : shown;
        List<Series> lines = [];
        foreach (var scenario in scenarios)
        {
            if (summary.Paths[plan.PathOf(scenario, draw)] is { IsComplete: true } path)
            {
                lines.Add(
                    new(scenario, [.. Years.Select(year => figure.InYear(path.Years, year - 1) / figure.PerUnit)])
                );
            }
        }

        var caption = $"Draw {draw}: each scenario meets the same luck. Lines that agree lie on top of each other.";
        return plan.Uncertainty.Draws > 1 ? Chart("Price in one draw", figure, caption, lines) : Html.Empty;
    }

    private Html Chart(string heading, PathFigure figure, string caption, List<Series> lines) =>
        Page.Section(heading, Plot.Figure($"Chart: {heading}", caption, narrow => Draw(figure, lines, narrow)));

    private Plot Draw(PathFigure figure, List<Series> lines, bool narrow)
    {
        var guide = GuideFor(figure);
        var values = lines.SelectMany(line => line.Values).Concat(guide is { } level ? [level.Value] : []);
        var across = new Axis("Year", 1, plan.Model.Years)
        {
            Marks = [.. Years.Select(year => ((double)year, $"{year}"))],
        };
        var fromZero = figure == PathFigure.Surplus || figure == PathFigure.LostHours;
        var up = Axis.Over(figure.Unit, values.Select(value => (double)value), fromZero);
        var plot = new Plot(figure.Key, narrow, across, up);
        if (guide is var (at, label))
        {
            plot.Level((double)at, label);
        }

        foreach (var (scenario, byYear) in lines)
        {
            var points = byYear.Select((value, index) => (index + 1.0, (double)value));
            var name = plan.Study.Count > 1 ? plan.Study.WordsOf(scenario) : null;
            plot.Line(points, strokes.Of(scenario, shown.IndexOf(scenario)), name);
        }

        return plot;
    }

    private (decimal Value, string Label)? GuideFor(PathFigure figure)
    {
        if (figure == PathFigure.Price && plan.Model.Entry.Projects > 0)
        {
            return (plan.Entrants.Cheapest.PerKilowatt, "New plant");
        }

        return figure == PathFigure.LostHours ? (plan.SecurityIn(1)!.Inputs.StandardHours, "Standard") : null;
    }

    private sealed record Series(int Scenario, decimal[] Values);
}
