using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Summaries;
using static CrmAuction.Reports.Pages.Page;

namespace CrmAuction.Studies.Reporting;

/// <summary>Each unit's chance of an award in a simulation. The rows of its table are the units' numbers.</summary>
internal sealed class UnitChancesSection(SimulationSummary simulation)
{
    private readonly List<ScenarioDraws> shown = simulation.Scenarios.SampleEvenly(Stroke.Kinds);

    public Html Render()
    {
        var names = simulation.Plan.UnitNames;
        var units = Enumerable
            .Range(0, names.Count)
            .OrderByDescending(SwingBetweenScenarios)
            .ThenBy(unit => Math.Abs(Chance(shown[0], unit) - 0.5m))
            .ToList();
        var order =
            shown.Count == 1 ? "The least certain come first." : "Those that depend most on the scenario come first.";
        var columns = shown.Count == 1 ? DetailColumns(shown[0]) : shown.Select(ScenarioColumn);
        var table = Table("Units", units, [Text<int>("Unit", unit => names[unit]), .. columns]);
        return Section("Each unit's chance of an award", $"<p>{order}</p>\n{table}");
    }

    private Cells<int>[] DetailColumns(ScenarioDraws draws) =>
        [
            Number<int>("Chance of an award", unit => ChanceInPercent(draws, unit)),
            new("Against certainty", unit => Bar((double)Chance(draws, unit))),
            Number<int>("Expected revenue a year", unit => ExpectedRevenue(draws, unit)),
        ];

    private Cells<int> ScenarioColumn(ScenarioDraws draws) =>
        Number<int>(simulation.Plan.WordsOf(draws.Scenario), unit => ChanceInPercent(draws, unit));

    private decimal SwingBetweenScenarios(int unit)
    {
        var chances = shown.ConvertAll(draws => Chance(draws, unit));
        return chances.Max() - chances.Min();
    }

    private string ExpectedRevenue(ScenarioDraws draws, int unit)
    {
        var meanCents = (decimal)Tally(draws, unit).Cents / draws.Count;
        return Currency.Eur.Format(meanCents / 100, "#,0");
    }

    private string ChanceInPercent(ScenarioDraws draws, int unit) => $"{Chance(draws, unit) * 100:N1}%";

    private decimal Chance(ScenarioDraws draws, int unit) => Risk.Chance(Tally(draws, unit).Awards, draws.Count);

    private UnitTally Tally(ScenarioDraws draws, int unit) => simulation.Tallies[draws.Scenario][unit];
}
