using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Cli.Commands.Studies;

/// <summary>The tables of a sweep or a simulation in the terminal.</summary>
internal static class StudyTables
{
    public static void Print(StudySummary summary, Printer printer)
    {
        if (summary is SweepSummary sweep)
        {
            PrintScenarios(sweep, printer);
        }
        else if (summary is SimulationSummary simulation)
        {
            PrintStatistics(simulation, printer);
            PrintDifferences(simulation, printer);
            printer.Line();
            PrintRisks(simulation, printer);
        }
    }

    private static void PrintScenarios(SweepSummary sweep, Printer printer)
    {
        var keys = sweep.Plan.Keys.Select(key => key.Key);
        List<(string Header, Func<StudyRow, string> Cell)> figures =
        [
            (">Price €/MW", row => $"{row.Price.PerMegawatt:N2}"),
            (">Cleared MW", row => $"{row.Cleared.Megawatts:N3}"),
            (">Annual cost €", row => $"{row.Cost.Amount:N0}"),
            (">Offers moved", row => $"{row.Fitted + row.Followed}"),
        ];
        if (sweep.Plan.Security is not null)
        {
            figures.Add((">Hours lost", row => $"{row.Lost?.Hours:N2}"));
            figures.Add((">With lost load €", row => $"{row.TotalCost.Amount:N0}"));
        }

        printer.FirstRows([.. keys, .. figures.Select(figure => figure.Header), "Status"], sweep.Rows, Cells);

        string[] Cells(StudyRow row) =>
            [
                .. sweep.Plan.Labels(row.Index).Select(label => $"{label}"),
                .. figures.Select(figure => row.HasFigures ? figure.Cell(row) : ""),
                row.Status.Word() + (row.Shortfall > Capacity.Zero ? ", a zone short" : ""),
            ];
    }

    private static void PrintStatistics(SimulationSummary simulation, Printer printer)
    {
        var rows = Figure
            .For(simulation.Plan)
            .SelectMany(figure =>
                simulation.Scenarios.Select(draws =>
                    StatisticsCells(figure, simulation.Plan.NameOf(draws.Scenario), draws.Of(figure))
                )
            );
        printer.Table(["Figure", "Scenario", ">Mean", ">Std error", ">Std deviation", ">5%", ">Median", ">95%"], rows);
    }

    private static string[] StatisticsCells(Figure figure, string scenario, Distribution values) =>
        [
            figure.Name,
            scenario,
            Show(figure, values.Mean),
            Show(figure, values.StandardError ?? 0, moreDecimals: 1),
            Show(figure, values.StandardDeviation ?? 0),
            Show(figure, values.Percentile(5)),
            Show(figure, values.Percentile(50)),
            Show(figure, values.Percentile(95)),
        ];

    private static void PrintDifferences(SimulationSummary simulation, Printer printer)
    {
        var plan = simulation.Plan;
        var cost = plan.Security is null ? Figure.AnnualCost : Figure.TotalCost;
        var differences = simulation.Differences.Where(difference => difference.Figure == cost).ToList();
        if (differences.Count == 0)
        {
            return;
        }

        printer.Line();
        printer.Table(["Scenario", "Against", $">{cost.Name}", ">Std error"], differences.Select(Cells));

        string[] Cells(PairedDifference difference) =>
            [
                plan.NameOf(difference.Scenario),
                plan.NameOf(difference.Baseline),
                $"{cost.Show(difference.Values.Mean):+#,0;-#,0;0}",
                Show(cost, difference.Values.StandardError ?? 0),
            ];
    }

    private static string Show(Figure figure, decimal units, int moreDecimals = 0)
    {
        var decimals = (figure == Figure.LostHours ? 2 : 0) + moreDecimals;
        return figure.Show(units).ToString($"N{decimals}", provider: null);
    }

    private static void PrintRisks(SimulationSummary simulation, Printer printer)
    {
        string[] headers = ["Scenario", .. Risk.All.Select(risk => $">{risk.Name}")];
        printer.Table(headers, simulation.Scenarios.Select(draws => RiskCells(simulation.Plan, draws)));
    }

    private static string[] RiskCells(StudyPlan plan, ScenarioDraws draws)
    {
        var chances = Risk.All.Select(risk => draws.ChanceOf(risk) is { } chance ? $"{chance * 100:N1}%" : "unknown");
        return [plan.NameOf(draws.Scenario), .. chances];
    }
}
