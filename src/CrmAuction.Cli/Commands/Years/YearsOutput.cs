using CrmAuction.Cli.Commands.Studies;
using CrmAuction.Cli.Terminal;
using CrmAuction.Studies.Years;

namespace CrmAuction.Cli.Commands.Years;

/// <summary>A finished study of years in the terminal.</summary>
internal static class YearsOutput
{
    public static ExitCode Print(Invocation call, YearsSummary summary, bool json, string? folder)
    {
        if (json)
        {
            call.Output.Json(YearsFiles.Json(summary).Write);
        }
        else
        {
            call.Output.Line(summary.Plan.Study.Title);
            PrintTables(summary, call.Output);
            call.Output.Line();
            call.Output.Line("The model is ours, and the report states its assumptions.");
            call.Output.Line(summary.StatusLine);
            call.Output.Inputs(summary.Plan.Provenance);
            call.Output.Saved(folder);
        }

        if (summary.FirstCause is { } cause)
        {
            call.Error.Line(
                "warning: not every path is optimal. "
                    + $"Each has its cause in {YearsFiles.RowsFileName}; the first is: {cause}"
            );
        }

        return StudyOutput.ExitFor(call, summary.Statuses);
    }

    private static void PrintTables(YearsSummary summary, Printer printer)
    {
        var study = summary.Plan.Study;
        var figures = PathFigure.Criteria(summary.Plan);
        var security = summary.Plan.HasSecurity ? "lost load in hours" : "shortage in % of years";
        printer.Line($"Yearly means: prices in € per kW, costs in €m, {security}.");
        Table("Scenario", summary.Scenarios, (scenario, figure) => $"{summary.Mean(scenario, figure).Shown:N2}");
        foreach (var compared in summary.ByBaseline())
        {
            Table($"Against {study.NameOf(compared.Key)}", compared, (scenario, figure) =>
                summary.Difference(scenario, compared.Key, figure)!.AsDifference
            );
        }

        void Table(string corner, IEnumerable<int> scenarios, Func<int, PathFigure, string> cell)
        {
            printer.Line();
            printer.Table([corner, .. figures.Select(figure => $">{figure.Name}")], scenarios.Select(Row));

            string[] Row(int scenario) => [study.NameOf(scenario), .. figures.Select(figure => cell(scenario, figure))];
        }
    }
}
