using System.Text.Json.Nodes;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Json;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Cli.Commands.Studies;

/// <summary>A finished study in the terminal.</summary>
internal static class StudyOutput
{
    public static ExitCode Print(Invocation call, StudySummary summary, bool json, string? folder)
    {
        if (json)
        {
            call.Output.Json(summary.Json.Write);
        }
        else
        {
            call.Output.Line(summary.Plan.Title);
            call.Output.Line();
            PrintTables(summary, call.Output);
            call.Output.Line();
            call.Output.Line(summary.StatusLine);
            call.Output.Inputs(summary.Plan.Provenance);
            call.Output.Saved(folder);
        }

        if (summary.FellBack > 0)
        {
            call.Error.Line(
                $"The search was slow or failed on {Words.Count(summary.FellBack, "row")}, so the MIP joined it."
            );
        }

        if (summary.FirstCause is not null)
        {
            call.Error.Line(
                "warning: not every row is optimal. "
                    + $"Each has its cause in {RowTable.FileName}; the first is: {summary.FirstCause}"
            );
        }

        return ExitFor(call, [.. summary.Statuses]);
    }

    public static ExitCode ShardDone(Invocation call, CommonOptions common, Shard shard, string folder)
    {
        if (call.Get(common.Json))
        {
            call.Output.Json(
                new JsonObject
                {
                    ["folder"] = folder,
                    ["shard"] = shard.Number,
                    ["shards"] = shard.Of,
                    ["settings"] = common.Settings(call).ToJson(setting => setting),
                }
            );
        }
        else
        {
            call.Output.Changes(common.Settings(call));
            call.Output.Line(
                $"This shard is done. When all are: crm-auction merge {Printer.AsArgument(folder)} --out RESULTS"
            );
        }

        return ExitCode.Done;
    }

    public static ExitCode Interrupted(Invocation call, string folder)
    {
        call.Error.Line(
            $"Interrupted. The finished rows are kept in {folder}: run the same command again to carry on."
        );
        return ExitCode.NotProven;
    }

    /// <summary>An invalid scenario is a finding like any other, unless there is nothing else.</summary>
    public static ExitCode ExitFor(Invocation call, RowStatus[] seen)
    {
        if (seen.Contains(RowStatus.Failed))
        {
            return ExitCode.VerificationFailed;
        }

        if (seen.Contains(RowStatus.NotProven))
        {
            return call.OutOfTime();
        }

        return seen is [RowStatus.Invalid] ? ExitCode.BadInput : ExitCode.Done;
    }

    private static void PrintTables(StudySummary summary, Printer printer)
    {
        if (summary is SweepSummary sweep)
        {
            PrintScenarios(sweep, printer);
        }
        else if (summary is SimulationSummary simulation)
        {
            PrintStatistics(simulation, printer);
            printer.Line();
            PrintRisks(simulation, printer);
        }
    }

    private static void PrintScenarios(SweepSummary sweep, Printer printer)
    {
        var keys = sweep.Plan.Keys.Select(key => key.Key);
        string[] headers = [.. keys, ">Price €/MW", ">Cleared MW", ">Annual cost €", ">Fitted", "Status"];
        printer.FirstRows(headers, sweep.Rows, row => ScenarioCells(sweep.Plan, row));
    }

    private static string[] ScenarioCells(StudyPlan plan, StudyRow row)
    {
        var labels = plan.Labels(row.Index).Select(label => $"{label}");
        string[] figures = row.HasFigures
            ? [$"{row.Price.PerMegawatt:N2}", $"{row.Cleared.Megawatts:N3}", $"{row.Cost.Amount:N0}", $"{row.Fitted}"]
            : ["", "", "", ""];
        var shortfall = row.Shortfall > Capacity.Zero ? ", a zone short" : "";
        return [.. labels, .. figures, row.Status.Word() + shortfall];
    }

    private static void PrintStatistics(SimulationSummary simulation, Printer printer)
    {
        List<string[]> rows = [];
        foreach (var (i, figure) in Figure.All.Index())
        {
            foreach (var draws in simulation.Scenarios)
            {
                rows.Add(StatisticsCells(figure, simulation.Plan.NameOf(draws.Scenario), draws.Figures[i]));
            }
        }

        printer.Table(["Figure", "Scenario", ">Mean", ">Std error", ">5%", ">Median", ">95%"], rows);
    }

    private static string[] StatisticsCells(Figure figure, string scenario, Distribution values) =>
        [
            figure.Name,
            scenario,
            $"{figure.Show(values.Mean):N0}",
            $"{figure.Show(values.StandardError ?? 0):N1}",
            $"{figure.Show(values.Percentile(5)):N0}",
            $"{figure.Show(values.Percentile(50)):N0}",
            $"{figure.Show(values.Percentile(95)):N0}",
        ];

    private static void PrintRisks(SimulationSummary simulation, Printer printer)
    {
        string[] headers = ["Scenario", .. Risk.All.Select(risk => $">{risk.Name}")];
        printer.Table(headers, simulation.Scenarios.Select(draws => RiskCells(simulation.Plan, draws)));
    }

    private static string[] RiskCells(StudyPlan plan, ScenarioDraws draws)
    {
        var chances = draws.Risks.Select(times => $"{Risk.Chance(times, draws.Count) * 100:N1}%");
        return [plan.NameOf(draws.Scenario), .. chances];
    }
}
