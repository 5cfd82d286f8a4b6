using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Summaries;
using static CrmAuction.Reports.Pages.Page;

namespace CrmAuction.Studies.Reporting;

internal static class SimulationReport
{
    public static string Of(SimulationSummary simulation)
    {
        var plan = simulation.Plan;
        var hasResults = simulation.Scenarios.Count > 0;
        var body = Html.Concat(
            StudySections.Opening(simulation),
            hasResults ? ComparisonSections.Answer(simulation) : Html.Empty,
            StudySections.Assumptions(plan, Drawn(simulation.Uncertainty)),
            hasResults ? Results(simulation) : Html.Empty,
            StudySections.Closing(plan)
        );
        return Document(plan.Title, StudySections.Label, body);
    }

    private static Html Results(SimulationSummary simulation)
    {
        var plan = simulation.Plan;
        var strokes = new ScenarioStrokes(plan);
        return Html.Concat(
            ComparisonSections.SideBySide(simulation),
            ComparisonSections.Differences(simulation),
            CurveChart.Section(plan, strokes, [.. simulation.Scenarios.Select(MeanPoint)]),
            Risks(simulation),
            Html.Each(Figure.For(plan), figure => new DistributionSection(simulation, figure, strokes).Render()),
            new UnitChancesSection(simulation).Render()
        );
    }

    private static ClearingPoint MeanPoint(ScenarioDraws draws)
    {
        return new ClearingPoint(draws.Scenario, Mean(Figure.Cleared), Mean(Figure.ClearingPrice));

        double Mean(Figure figure) => figure.Reported(draws.Of(figure).Mean).GetValueOrDefault();
    }

    private static Html Risks(SimulationSummary simulation)
    {
        Cells<ScenarioDraws>[] columns =
        [
            Text<ScenarioDraws>("Scenario", draws => simulation.Plan.WordsOf(draws.Scenario)),
            .. Risk.All.Select(risk => Number<ScenarioDraws>(risk.Name, draws => ChanceWithError(draws, risk))),
        ];
        var note = Note(
            "Too little is offered when all the offers together are under the requirement. "
                + "The price is then the APC only if the curve may set it, or an offer stands there."
        );
        return Section("Chances", $"{Table("Chances", simulation.Scenarios, columns)}{note}");
    }

    private static string? ChanceWithError(ScenarioDraws draws, Risk risk) =>
        draws.ChanceOf(risk) is { } chance ? $"{chance * 100:N1}% ± {draws.ErrorOf(risk) * 100:N1}" : null;

    private static (string, string?)[] Drawn(Uncertainty uncertainty) =>
        [
            (
                "Draws",
                $"{uncertainty.Draws:N0} from seed {uncertainty.Seed}, the same for every scenario. "
                    + "Every value in a range is equally likely"
            ),
            ("Each unit's prices", $"Within {Percent(uncertainty.UnitPrices)} of its offer, and never over its caps"),
            ("All prices together", $"Within {Percent(uncertainty.MarketPrices)}"),
            ("Withdrawal", $"A chance of {Percent(uncertainty.Withdrawal)} for each unit"),
            ("Capacity Requirement", $"Within {Percent(uncertainty.Requirement)}"),
            ("Exchange rate", $"Within {Percent(uncertainty.Rate)}"),
        ];

    private static string Percent(decimal share) => $"{share * 100:0.##}%";
}
