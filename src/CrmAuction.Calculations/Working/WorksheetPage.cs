using CrmAuction.Files.Tables;
using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Calculations.Working;

/// <summary>A worksheet as a short report.</summary>
internal static class WorksheetPage
{
    private static readonly Fill[] Fills = [Fill.Dark, Fill.Striped, Fill.Lined, Fill.Crossed];

    public static string Render(Worksheet sheet, IReadOnlyList<string> warnings) =>
        Page.Document(
            sheet.Title,
            "Calculation",
            $"""
            {Html.Each(sheet.Notes, Page.Note)}
            {Html.Each(sheet.Charts.Index(), chart =>
                Page.Section(
                    chart.Item.Title,
                    Plot.Figure($"Chart: {chart.Item.Title}", $"{chart.Item.Up}, by {chart.Item.Across}.", narrow =>
                        Draw(chart.Item, $"chart-{chart.Index}", narrow)
                    )
                )
            )}
            {Page.Section(
                "Working",
                Page.Table(
                    "Working",
                    sheet.Lines,
                    Page.Text<Line>("Line", line => line.Label),
                    Page.Number<Line>("Value", line => line.Shown),
                    Page.Text<Line>("Unit", line => line.Unit)
                )
            )}
            {Html.Each(sheet.Listings.Where(listing => !listing.Long), listing =>
                Page.Section(listing.Heading, Table(listing.Heading, listing.Table))
            )}
            {Html.If(warnings.Count > 0, Page.Section("Notices", Page.List(warnings)))}
            """
        );

    private static Html Table(string heading, OutputTable table)
    {
        var rows = table.Rows.ToList();
        return Page.Table(
            heading,
            rows,
            [
                .. table.Headers.Select(
                    (header, column) =>
                        new Cells<object?[]>(
                            Worksheet.Heading(header),
                            row => $"{Worksheet.Show(row[column])}",
                            IsNumber: rows.Exists(row => row[column] is decimal or int)
                        )
                ),
            ]
        );
    }

    private static Plot Draw(Chart chart, string id, bool narrow)
    {
        var points = chart.Series.SelectMany(series => series.Points).DefaultIfEmpty().ToList();
        var every = ((chart.Labels?.Length ?? 0) / (narrow ? 4 : 13)) + 1;
        var across = chart.Labels is { } labels
            ? new Axis(chart.Across, -0.5, Math.Max(1, labels.Length) - 0.5)
            {
                Marks = [.. labels.Select((label, at) => ((double)at, label)).Where((_, at) => at % every == 0)],
            }
            : Axis.Over(chart.Across, points.Select(point => point.X), fromZero: false, room: 0.02);
        var plot = new Plot(
            id,
            narrow,
            across,
            Axis.Over(
                chart.Up,
                points.Select(point => point.Y).Append(0),
                fromZero: points.TrueForAll(point => point.Y >= 0)
            )
        );
        var width = 0.8 / chart.Series.Length;
        foreach (var (index, (name, series)) in chart.Series.Index())
        {
            if (chart.Labels is null)
            {
                plot.Line(series, Stroke.Series(index), name);
                continue;
            }

            foreach (var (x, y) in series)
            {
                var left = x - 0.4 + (index * width);
                plot.Box(
                    (left, left + width),
                    (Math.Min(0, y), Math.Max(0, y)),
                    Fills[index % Fills.Length],
                    $"{chart.Labels[(int)x]}, {name}: {y:N2}",
                    name
                );
            }
        }

        return plot;
    }
}
