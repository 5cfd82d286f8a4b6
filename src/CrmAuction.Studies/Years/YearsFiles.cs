using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Years;

/// <summary>A study of years as tables and JSON.</summary>
internal static class YearsFiles
{
    public const string RowsFileName = "paths.csv";

    public static List<OutputFile> Of(YearsSummary summary) =>
        [
            new(RowsFileName, Rows(summary).WriteCsv),
            Statistics(summary).AsCsv,
            ByYear(summary).AsCsv,
            summary.Plan.Provenance.Table.AsCsv,
            OutputFile.Report(() => YearsReport.Of(summary)),
            new("study.json", Json(summary).Write),
        ];

    public static JsonReport Json(YearsSummary summary)
    {
        var statuses = new JsonObject();
        foreach (var status in Enum.GetValues<RowStatus>())
        {
            statuses[status.Word()] = summary.Count(status);
        }

        var figures = summary.Plan.AsJson();
        figures["keys"] = summary.Plan.Study.Keys.ToJson(key => key.Key);
        figures["paths"] = summary.Paths.Count;
        figures["statuses"] = statuses;
        figures["confirmed_on_mip"] = summary.Confirmed;
        return new JsonReport(figures, Statistics(summary), ByYear(summary));
    }

    private static OutputTable Rows(YearsSummary summary)
    {
        var plan = summary.Plan;
        (string Header, Func<YearRow, object?> Cell)[] ofSecurity =
        [
            (PathFigure.LostHours.Key, row => row.Lost.Hours),
            (PathFigure.Unserved.Key, row => row.Lost.UnservedMwh),
            (PathFigure.TotalCost.Key, row => (row.Cost + row.Lost.Value).Amount),
        ];
        (string Header, Func<YearRow, object?> Cell)[] figures =
        [
            (PathFigure.Price.Key, row => row.Price.PerKilowatt),
            ("capacity_requirement_mw", row => row.Requirement.Megawatts),
            ("cleared_mw", row => row.Cleared.Megawatts),
            ("already_awarded_mw", row => row.Running.Megawatts),
            (PathFigure.Surplus.Key, row => row.Surplus.Megawatts),
            ("shortfall_mw", row => row.Shortfall.Megawatts),
            (PathFigure.Entered.Key, row => row.Entered.Megawatts),
            (PathFigure.Closed.Key, row => row.Closed.Megawatts),
            (PathFigure.Cost.Key, row => row.Cost.Amount),
            .. plan.HasSecurity ? ofSecurity : [],
        ];
        string[] headers = [.. Keys(plan), "draw", "year", "status", .. figures.Select(each => each.Header), "cause"];
        var rows = summary.Paths.SelectMany(path =>
            path.Years.Select((row, index) => Cells(path.Number, index + 1, row))
        );
        return new OutputTable("paths", headers, rows);

        object?[] Cells(int path, int year, YearRow row) =>
            [
                .. plan.Study.Labels(plan.ScenarioOf(path)),
                plan.DrawOf(path),
                year,
                row.Status.Word(),
                .. figures.Select(figure => row.Status == RowStatus.Optimal ? figure.Cell(row) : null),
                row.Cause,
            ];
    }

    private static OutputTable Statistics(YearsSummary summary)
    {
        var plan = summary.Plan;
        string[] ofMean = ["figure", "draws", "mean", "standard_error"];
        string[] ofDifference = ["baseline", "pairs", "difference", "difference_standard_error"];
        var rows = summary.Scenarios.SelectMany(_ => PathFigure.All(plan), Cells);
        return new OutputTable("statistics", [.. Keys(plan), .. ofMean, .. ofDifference], rows);

        object?[] Cells(int scenario, PathFigure figure)
        {
            var baseline = plan.Study.BaselineOf(scenario);
            var mean = summary.Mean(scenario, figure);
            var difference = summary.Difference(scenario, baseline, figure);
            return
            [
                .. plan.Study.Labels(scenario),
                figure.Key,
                mean.Draws,
                mean.InFiles,
                mean.ErrorInFiles,
                difference is null ? null : plan.Study.NameOf(baseline),
                difference?.Draws,
                difference?.InFiles,
                difference?.ErrorInFiles,
            ];
        }
    }

    private static OutputTable ByYear(YearsSummary summary)
    {
        var plan = summary.Plan;
        var figures = PathFigure.All(plan);
        var rows = summary.Scenarios.SelectMany(_ => Enumerable.Range(1, plan.Model.Years), Cells);
        return new OutputTable("by_year", [.. Keys(plan), "year", .. figures.Select(figure => figure.Key)], rows);

        object?[] Cells(int scenario, int year) =>
            [
                .. plan.Study.Labels(scenario),
                year,
                .. figures.Select(figure =>
                    year < figure.FirstYear ? null : (object)summary.MeanIn(year, scenario, figure).InFiles
                ),
            ];
    }

    private static IEnumerable<string> Keys(YearsPlan plan) => plan.Study.Keys.Select(key => key.Key);
}
