using CrmAuction.Core.Input;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Reporting;

namespace CrmAuction.Studies.Years;

internal static class YearsReport
{
    private const string Label = "Year after year · our model · confidential: based on the auction's offers";

    // A difference under so many standard errors may be the luck of the draws.
    private const int ClearErrors = 2;

    public static string Of(YearsSummary summary)
    {
        var plan = summary.Plan;
        var hasResults = summary.Scenarios.Count > 0;
        var body = Html.Concat(
            Page.Changes(plan.Study.Request.Settings),
            CutPaths(summary),
            hasResults ? Answer(summary) : Html.Empty,
            YearsAssumptions.Section(plan),
            hasResults ? Results(summary) : Html.Empty,
            InputsSection.Of(plan.Provenance),
            Page.Note($"{summary.StatusLine} SHA-256 of the first auction: {plan.Study.Base.Sha256}")
        );
        return Page.Document(plan.Study.Title, Label, body);
    }

    private static Html CutPaths(YearsSummary summary) =>
        summary.FirstCause is { } cause
            ? Page.Alert(
                $"{summary.StatusLine} Charts and statistics use the optimal paths only. The first cause: {cause}"
            )
            : Html.Empty;

    private static Html Answer(YearsSummary summary)
    {
        var plan = summary.Plan;
        var cost = plan.HasSecurity ? PathFigure.TotalCost : PathFigure.Cost;
        var security = plan.HasSecurity ? PathFigure.LostHours : PathFigure.Short;
        PathFigure[] criteria = [PathFigure.Swing, cost, security];
        var headlines = Page.Headlines(criteria.Select(figure => Headline(summary, figure)));
        var over = $"Over {plan.Model.Years} years";
        if (summary.Scenarios is [var only])
        {
            var price = summary.Mean(only, PathFigure.Price).Shown;
            return $"<p class=\"answer\">{over}, the price averages €{price:N2} per kW a year.</p>{headlines}";
        }

        (PathFigure Figure, string Praise)[] merits =
        [
            (PathFigure.Swing, "has the steadiest price"),
            (cost, plan.HasSecurity ? "costs least with lost load counted" : "costs least"),
            (security, plan.HasSecurity ? "loses the least load" : "is short least often"),
        ];
        var verdicts = merits
            .GroupBy(merit => Least(summary, merit.Figure), merit => merit.Praise)
            .Select(best => $"“{plan.Study.WordsOf(best.Key)}” {Words.List(best)}");
        return $"<p class=\"answer\">{over}, {string.Join("; ", verdicts)}.</p>{headlines}";
    }

    private static int Least(YearsSummary summary, PathFigure figure) =>
        summary.Scenarios.MinBy(scenario => summary.Mean(scenario, figure).Mean);

    private static (string Label, string Value, string Detail) Headline(YearsSummary summary, PathFigure figure)
    {
        var best = Least(summary, figure);
        var value = figure.InWords(summary.Mean(best, figure).Shown);
        if (summary.Scenarios.Count == 1)
        {
            return (figure.Name, value, "The mean over years and draws");
        }

        var most = summary.Scenarios.Max(scenario => summary.Mean(scenario, figure).Shown);
        var level = summary.Scenarios.Count(other =>
            summary.Difference(other, best, figure) is { } gap && !IsClear(gap)
        );
        var doubt = level > 0 ? $", not clearly ahead of {Words.Count(level, "other")}" : "";
        var detail = $"{summary.Plan.Study.WordsOf(best)}{doubt}. The most is {figure.InWords(most)}";
        return ($"Least {figure.Name.ToLowerInvariant()}", value, detail);
    }

    private static bool IsClear(Estimate gap) => gap.Mean > ClearErrors * gap.Error.GetValueOrDefault();

    private static Html Results(YearsSummary summary)
    {
        var criteria = PathFigure.Criteria(summary.Plan);
        var swing = Page.Note(
            "The swing is how far the price moves from one year to the next, up or down. "
                + "The cost is that of the year's awards and of those still running."
        );
        var surplus = Page.Note(
            "The surplus is the capacity over the requirement. A year is short if there is less, or a zone is short."
        );
        var capacity = Means(summary, "Capacity", [.. PathFigure.All(summary.Plan).Except(criteria)]);
        return Html.Concat(
            Page.Section("Means over years and draws", $"{Means(summary, "Means", criteria)}{swing}"),
            Differences(summary, criteria),
            new YearsCharts(summary).Sections(),
            Page.Section("Capacity, on average", $"{capacity}{surplus}")
        );
    }

    private static Html Means(YearsSummary summary, string name, PathFigure[] figures) =>
        Table(summary, name, [.. summary.Scenarios], figures, (scenario, figure) =>
            $"{summary.Mean(scenario, figure).Shown:N2}"
        );

    private static Html Differences(YearsSummary summary, PathFigure[] figures)
    {
        var groups = summary.ByBaseline().ToList();
        var note = Page.Note(
            "Each is the mean difference, draw by draw, and its standard error. "
                + "One that is under twice its error may be the luck of the draws."
        );
        return Html.If(
            groups.Count > 0,
            Page.Section("Differences between scenarios", $"{Html.Each(groups, Against)}{note}")
        );

        Html Against(IGrouping<int, int> scenarios)
        {
            var heading = $"Against {summary.Plan.Study.WordsOf(scenarios.Key)}";
            return $"<h3>{heading}</h3>{Table(summary, heading, [.. scenarios], figures, Cell)}";

            string? Cell(int scenario, PathFigure figure) =>
                summary.Difference(scenario, scenarios.Key, figure)?.AsDifference;
        }
    }

    private static Html Table(
        YearsSummary summary,
        string name,
        int[] scenarios,
        PathFigure[] figures,
        Func<int, PathFigure, string?> cell
    )
    {
        Cells<int>[] columns =
        [
            Page.Text<int>("Scenario", scenario => summary.Plan.Study.WordsOf(scenario)),
            .. figures.Select(figure => Page.Number<int>(figure.Title, scenario => cell(scenario, figure))),
        ];
        return Page.Table(name, scenarios, columns);
    }
}
