using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Studies.Reporting;

/// <summary>A simulation's scenarios against each other.</summary>
internal static class ComparisonSections
{
    /// <summary>Which scenario is cheapest, steadiest and safest, on average.</summary>
    public static Html Answer(SimulationSummary simulation)
    {
        var hasSecurity = simulation.Plan.Security is not null;
        var cost = hasSecurity ? Figure.TotalCost : Figure.AnnualCost;
        List<(string, string, string)> headlines =
        [
            Least(hasSecurity ? "cost with lost load" : "annual cost", cost, values => values.Mean, "€{0:N1}m"),
            Least("spread of price", Figure.ClearingPrice, values => values.StandardDeviation ?? 0, "€{0:N2} per kW"),
        ];
        if (hasSecurity)
        {
            headlines.Add(Least("lost load", Figure.LostHours, values => values.Mean, "{0:N2} hours a year"));
        }

        return Page.Headlines(headlines);

        (string, string, string) Least(string name, Figure figure, Func<Distribution, decimal> statistic, string format)
        {
            var least = simulation.Scenarios.Min(draws => statistic(draws.Of(figure)));
            var shown = string.Format(null, format, figure.Reported(least));
            if (simulation.Scenarios.Count == 1)
            {
                return (char.ToUpperInvariant(name[0]) + name[1..], shown, "over the draws");
            }

            var best = simulation.Scenarios.Where(draws => statistic(draws.Of(figure)) == least).ToList();
            var ties = best.Count > 1 ? $", and {best.Count - 1} more" : "";
            return ($"Least {name}", shown, simulation.Plan.WordsOf(best[0].Scenario) + ties);
        }
    }

    public static Html SideBySide(SimulationSummary simulation)
    {
        Cells<ScenarioDraws>[] columns =
        [
            Page.Text<ScenarioDraws>("Scenario", draws => simulation.Plan.WordsOf(draws.Scenario)),
            .. Compared(simulation.Plan).Select(Mean),
            Page.Number<ScenarioDraws>("Spread of price, € per kW", Spread),
        ];
        var table = Page.Table("Means", simulation.Scenarios, columns);
        return Page.Section(
            "Means over the draws",
            $"{table}{Page.Note("The spread of price is its standard deviation.")}"
        );

        static Cells<ScenarioDraws> Mean(Figure figure) =>
            Page.Number<ScenarioDraws>(figure.InReports.Title, draws => $"{figure.Reported(draws.Of(figure).Mean):N2}");

        static string Spread(ScenarioDraws draws) =>
            $"{Figure.ClearingPrice.Reported(draws.Of(Figure.ClearingPrice).StandardDeviation):N2}";
    }

    public static Html Differences(SimulationSummary simulation)
    {
        var plan = simulation.Plan;
        var tables = Html.Each(simulation.Differences.GroupBy(difference => difference.Baseline), AgainstBaseline);
        var note = Page.Note(
            "Each is the mean difference, draw by draw, and its standard error. "
                + "One that is under twice its error may be the luck of the draws."
        );
        return Html.If(
            simulation.Differences.Count > 0,
            Page.Section("Differences between scenarios", $"{tables}{note}")
        );

        Html AgainstBaseline(IGrouping<int, PairedDifference> differences)
        {
            var heading = $"Against {plan.WordsOf(differences.Key)}";
            var rows = differences.GroupBy(difference => difference.Scenario).Select(same => same.ToList()).ToList();
            Cells<List<PairedDifference>>[] columns =
            [
                Page.Text<List<PairedDifference>>("Scenario", row => plan.WordsOf(row[0].Scenario)),
                .. Compared(plan).Select(DifferenceColumn),
            ];
            return $"<h3>{heading}</h3>{Page.Table(heading, rows, columns)}";
        }
    }

    // Unserved energy is in the cost with lost load, and a page has no room for it.
    private static IEnumerable<Figure> Compared(StudyPlan plan) =>
        Figure.For(plan).Where(figure => figure != Figure.Unserved);

    private static Cells<List<PairedDifference>> DifferenceColumn(Figure figure) =>
        Page.Number<List<PairedDifference>>(figure.InReports.Title, row =>
        {
            var values = row.Single(difference => difference.Figure == figure).Values;
            var error = values.StandardError is null ? "" : $" ± {figure.Reported(values.StandardError):N2}";
            return $"{figure.Reported(values.Mean):+#,0.00;−#,0.00;0.00}{error}";
        });
}
