using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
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
            (summary as SweepSummary)?.Print(call.Output);
            (summary as SimulationSummary)?.Print(call.Output);
            call.Output.Line();
            call.Output.Line(summary.Account);
            call.Output.Saved(folder);
        }

        if (summary.FellBack > 0)
        {
            call.Error.Line($"The search was slow on {Words.Count(summary.FellBack, "row")}, so the MIP joined it.");
        }

        if (summary.FirstCause is not null)
        {
            call.Error.Line(
                $"warning: not every row is optimal. Each has its cause in {RowTable.FileName}; the first is: {summary.FirstCause}"
            );
        }

        return ExitFor(call, [.. Enum.GetValues<RowStatus>().Where(status => summary.Count(status) > 0)]);
    }

    /// <summary>An invalid scenario is a finding like any other, unless there is nothing else.</summary>
    public static ExitCode ExitFor(Invocation call, RowStatus[] seen) =>
        seen.Contains(RowStatus.Failed) ? ExitCode.VerificationFailed
        : seen.Contains(RowStatus.NotProven) ? call.OutOfTime()
        : seen is [RowStatus.Invalid] ? ExitCode.BadInput
        : ExitCode.Done;

    private static void Print(this SweepSummary sweep, Printer printer) =>
        printer.FirstRows(
            [
                .. sweep.Plan.Keys.Select(key => key.Key),
                ">Price €/MW",
                ">Cleared MW",
                ">Annual cost €",
                ">Fitted",
                "Status",
            ],
            sweep.Rows,
            row =>
                [
                    .. sweep.Plan.Labels(row.Index).Select(label => $"{label}"),
                    .. row.HasFigures
                        ? new[]
                        {
                            $"{row.Price.PerMegawatt:N2}",
                            $"{row.Cleared.Megawatts:N3}",
                            $"{row.Cost.Amount:N0}",
                            $"{row.Fitted}",
                        }
                        : ["", "", "", ""],
                    row.Status.Word() + (row.Shortfall > Capacity.Zero ? ", a zone short" : ""),
                ]
        );

    private static void Print(this SimulationSummary simulation, Printer printer)
    {
        printer.Table(
            ["Figure", "Scenario", ">Mean", ">Std error", ">5%", ">Median", ">95%"],
            Figure.All.SelectMany(
                (figure, i) =>
                    simulation.Scenarios.Select(draws =>
                        (string[])
                            [
                                figure.Name,
                                simulation.Plan.NameOf(draws.Scenario),
                                $"{figure.Show(draws.Figures[i].Mean):N0}",
                                $"{figure.Show(draws.Figures[i].StandardError ?? 0):N1}",
                                .. Distribution
                                    .Percents.Where(percent => percent is 5 or 50 or 95)
                                    .Select(percent => $"{figure.Show(draws.Figures[i].Percentile(percent)):N0}"),
                            ]
                    )
            )
        );
        printer.Line();
        printer.Table(
            ["Scenario", .. Risk.All.Select(risk => $">{risk.Name}")],
            simulation.Scenarios.Select(draws =>
                (string[])
                    [
                        simulation.Plan.NameOf(draws.Scenario),
                        .. draws.Risks.Select(times => $"{Risk.Chance(times, draws.Count) * 100:N1}%"),
                    ]
            )
        );
    }
}
