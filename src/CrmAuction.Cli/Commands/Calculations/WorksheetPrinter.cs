using CrmAuction.Calculations.Working;
using CrmAuction.Cli.Terminal;

namespace CrmAuction.Cli.Commands.Calculations;

/// <summary>A worksheet on the terminal.</summary>
internal static class WorksheetPrinter
{
    private const string AlignRight = ">";

    public static void Print(Printer printer, Worksheet sheet)
    {
        printer.Table(
            [sheet.Title, AlignRight, ""],
            sheet.Lines.Select(line => new[] { line.Label, line.Shown, line.Unit })
        );
        foreach (var listing in sheet.Listings.Where(listing => listing.Use != ListingUse.CsvOnly))
        {
            PrintListing(printer, listing);
        }

        printer.Line();
        sheet.Notes.ForEach(printer.Line);
        if (sheet.Settings.Count > 0)
        {
            printer.Line($"Changed for this run: {string.Join(", ", sheet.Settings)}");
        }

        printer.Line(sheet.Answer);
        sheet.Caveats.ForEach(caveat => printer.Line($"Caveat: {caveat}"));
    }

    private static void PrintListing(Printer printer, Listing listing)
    {
        var rows = listing.Table.Rows.ToList();
        if (rows.Count == 0)
        {
            return;
        }

        var columns = listing.Shown(rows);
        var headers = columns.Select(column => (column.IsNumber ? AlignRight : "") + column.Caption);
        printer.Line();
        printer.Line(listing.Heading);
        printer.FirstRows([.. headers], rows, row => [.. columns.Select(column => column.Show(row))]);
    }
}
