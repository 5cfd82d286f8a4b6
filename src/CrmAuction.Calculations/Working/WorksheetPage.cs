using CrmAuction.Reports.Pages;

namespace CrmAuction.Calculations.Working;

/// <summary>A worksheet as a short report.</summary>
internal static class WorksheetPage
{
    public static string Render(Worksheet sheet, IReadOnlyList<string> warnings) =>
        Page.Document(
            sheet.Title,
            "Calculation",
            $"""
            {Html.Each(sheet.Notes, Page.Note)}
            {Html.Each(sheet.Charts.Index(), chart => ChartSection(chart.Item, chart.Index))}
            {WorkingSection(sheet.Lines)}
            {Html.Each(sheet.Listings.Where(listing => !listing.Long), ListingSection)}
            {Html.If(warnings.Count > 0, Page.Section("Notices", Page.List(warnings)))}
            """
        );

    private static Html ChartSection(Chart chart, int index) =>
        Page.Section(chart.Title, ChartDrawing.Figure(chart, $"chart-{index}"));

    private static Html WorkingSection(List<Line> lines)
    {
        var table = Page.Table(
            "Working",
            lines,
            Page.Text<Line>("Line", line => line.Label),
            Page.Number<Line>("Value", line => line.Shown),
            Page.Text<Line>("Unit", line => line.Unit)
        );
        return Page.Section("Working", table);
    }

    private static Html ListingSection(Listing listing)
    {
        var rows = listing.Table.Rows.ToList();
        var table = Page.Table(listing.Heading, rows, [.. listing.Table.Headers.Select(ColumnOf)]);
        return Page.Section(listing.Heading, table);

        Cells<object?[]> ColumnOf(string header, int column) =>
            new(
                Worksheet.Heading(header),
                row => $"{Worksheet.Show(row[column])}",
                IsNumber: rows.Exists(row => row[column] is decimal or int)
            );
    }
}
