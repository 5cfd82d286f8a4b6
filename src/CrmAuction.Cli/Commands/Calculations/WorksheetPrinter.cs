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
        foreach (var listing in sheet.Listings.Where(listing => !listing.Long))
        {
            PrintListing(printer, listing);
        }

        printer.Line();
        sheet.Notes.ForEach(printer.Line);
    }

    private static void PrintListing(Printer printer, Listing listing)
    {
        var rows = listing.Table.Rows.ToList();
        if (rows.Count == 0)
        {
            return;
        }

        printer.Line();
        printer.Line(listing.Heading);
        printer.FirstRows([.. listing.Table.Headers.Select(Heading)], rows, row =>
            Array.ConvertAll(row, Worksheet.Show)
        );

        string Heading(string header, int column)
        {
            var isNumber = rows.Exists(row => row[column] is decimal or int);
            return (isNumber ? AlignRight : "") + Worksheet.Heading(header);
        }
    }
}
