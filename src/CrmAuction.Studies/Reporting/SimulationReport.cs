using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Summaries;
using static CrmAuction.Reports.Pages.Page;

namespace CrmAuction.Studies.Reporting;

internal static class SimulationReport
{
    public static string Of(SimulationSummary simulation)
    {
        var body = Html.Concat(
            StudySections.Opening(simulation),
            Results(simulation),
            CurveChart.Section(simulation.Plan),
            Assumptions(simulation.Uncertainty),
            StudySections.Closing(simulation.Plan)
        );
        return Document(simulation.Plan.Title, StudySections.Label, body);
    }

    private static Html Results(SimulationSummary simulation)
    {
        if (simulation.Scenarios.Count == 0)
        {
            return Html.Empty;
        }

        var figures = Enumerable.Range(0, Figure.All.Length);
        var distributions = Html.Each(figures, figure => new DistributionSection(simulation, figure).Render());
        return Html.Concat(distributions, Risks(simulation), new UnitChancesSection(simulation).Render());
    }

    private static Html Risks(SimulationSummary simulation)
    {
        Cells<ScenarioDraws>[] columns =
        [
            Text<ScenarioDraws>("Scenario", draws => simulation.Plan.NameOf(draws.Scenario)),
            .. Risk.All.Select((risk, i) => Number<ScenarioDraws>(risk.Name, draws => ChanceWithError(draws, i))),
        ];
        return Section("Chances", Table("Chances", simulation.Scenarios, columns));
    }

    private static string ChanceWithError(ScenarioDraws draws, int risk)
    {
        var chance = Risk.Chance(draws.Risks[risk], draws.Count);
        var error = Risk.StandardError(draws.Risks[risk], draws.Count);
        return $"{chance * 100:N1}% ± {error * 100:N1}";
    }

    private static Html Assumptions(Uncertainty uncertainty)
    {
        var facts = Facts(
            ("Draws", $"{uncertainty.Draws:N0} from seed {uncertainty.Seed}, the same for every scenario"),
            ("Each unit's prices", $"Within {Percent(uncertainty.UnitPrices)} of its offer, and never over its caps"),
            ("All prices together", $"Within {Percent(uncertainty.MarketPrices)}"),
            ("Withdrawal", $"A chance of {Percent(uncertainty.Withdrawal)} for each unit"),
            ("Capacity Requirement", $"Within {Percent(uncertainty.Requirement)}"),
            ("Exchange rate", $"Within {Percent(uncertainty.Rate)}")
        );
        var note = Note(
            "Every value in a range is equally likely. These are assumptions, not estimates. "
                + "A standard error measures only the luck of the draws."
        );
        return Section("What was drawn", $"{facts}\n{note}");
    }

    private static string Percent(decimal share) => $"{share * 100:0.##}%";
}
