using System.Globalization;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Calculations.Working;

/// <summary>A worksheet as a report: the answer, the charts that show why, the inputs, and the working.</summary>
internal static class WorksheetPage
{
    private const int HashDigitsShown = 12;

    public static string Render(Worksheet sheet, IReadOnlyList<string> warnings) =>
        Page.Document(
            sheet.Title,
            sheet.Confidential is null ? "Calculation" : $"Calculation · confidential: shows {sheet.Confidential}",
            $"""
            {Html.If(sheet.Confidential is not null, ConfidentialOnEachPage())}
            {Opening(sheet)}
            {Listings(sheet, ListingUse.Answer)}
            {Html.Each(sheet.Charts.Index(), chart => ChartSection(chart.Item, chart.Index))}
            {InputsSection(sheet.Inputs)}
            {WorkingSection(sheet.Lines)}
            {Listings(sheet, ListingUse.Working)}
            {Html.If(sheet.Notes.Count > 0, Page.Section("Method", Page.List(sheet.Notes)))}
            {Html.If(warnings.Count > 0, Page.Section("Notices", Page.List(warnings)))}
            """
        );

    private static Html ConfidentialOnEachPage() =>
        $$"""<style>@page { @top-right { content: "CONFIDENTIAL"; font: bold 8pt sans-serif; } }</style>""";

    private static Html Opening(Worksheet sheet) =>
        $"""
            <p class="answer">{sheet.Answer}</p>
            {Page.Headlines(sheet.Headlines)}
            {Html.Each(sheet.Caveats, Page.Alert)}
            """;

    private static Html ChartSection(Chart chart, int index) =>
        Page.Section(chart.Title, chart.Figure($"chart-{index}"));

    private static Html InputsSection(List<UsedInput> inputs)
    {
        var table = Page.Table(
            "Inputs",
            inputs,
            Page.Text<UsedInput>("Input", input => input.Label),
            new Cells<UsedInput>("Value", ValueOf),
            new Cells<UsedInput>("From", OriginOf)
        );
        return Page.Section("Inputs", $"<div class=\"inputs\">{table}</div>");
    }

    private static Html ValueOf(UsedInput input)
    {
        var hash = input.Sha256?[..HashDigitsShown];
        var note = Html.If(hash is not null, $" <span class=\"note\">SHA-256 {hash}…</span>");
        return $"{Grouped(input.Value) ?? "none"}{note}";
    }

    // A year or a small number reads better without separators.
    private static string? Grouped(string? value) =>
        decimal.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) >= 10_000
            ? Worksheet.Show(number)
            : value;

    private static Html OriginOf(UsedInput input) =>
        input.Origin switch
        {
            InputOrigin.CommandLine => Html.Of($"<b>Given for this run</b>"),
            InputOrigin.Default => Html.Of($"Default"),
            InputOrigin.Saved => Html.Of($"Net CONE results"),
            InputOrigin.EarlierStep => Html.Of($"An earlier step"),
            _ => Html.Of($"Inputs file"),
        };

    private static Html WorkingSection(List<Line> lines)
    {
        var parts = Html.Each(lines.GroupBy(line => line.Part), part => PartOf(part.Key, [.. part]));
        return Page.Section("Working", $"<div class=\"working\">{parts}</div>");
    }

    private static Html PartOf(Part part, List<Line> lines)
    {
        var table = Page.Table(
            $"Working: {part.Heading}",
            lines,
            Page.Text<Line>("Line", line => line.Label),
            Page.Number<Line>("Value", line => line.Shown),
            Page.Text<Line>("Unit", line => line.Unit)
        );
        return $"<h3>{part.Heading} <span class=\"source\">{part.Source}</span></h3>{table}";
    }

    private static Html Listings(Worksheet sheet, ListingUse use) =>
        Html.Each(sheet.Listings.Where(listing => listing.Use == use), ListingSection);

    private static Html ListingSection(Listing listing)
    {
        var rows = listing.Table.Rows.ToList();
        var columns = listing
            .Shown(rows)
            .Select(column => new Cells<object?[]>(column.Caption, row => $"{column.Show(row)}", column.IsNumber));
        var table = Page.Table(listing.Heading, rows, [.. columns]);
        var note = listing.Note is null ? null : Page.Note(listing.Note);
        return Html.If(rows.Count > 0, Page.Section(listing.Heading, $"{table}{note}"));
    }
}
