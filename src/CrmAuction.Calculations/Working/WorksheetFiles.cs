using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Working;

/// <summary>A worksheet as JSON, and as the files that --out saves.</summary>
internal static class WorksheetFiles
{
    public static JsonReport Json(Worksheet sheet)
    {
        var tables = sheet
            .Listings.Where(listing => listing.Use != ListingUse.CsvOnly)
            .Select(listing => listing.Table);
        return new JsonReport(Figures(sheet), [WorkingTable(sheet), .. tables, InputsTable(sheet)]);
    }

    /// <summary>Its results and its words, without the tables.</summary>
    public static JsonObject Figures(Worksheet sheet)
    {
        JsonObject figures = [];
        foreach (var line in sheet.Lines)
        {
            if (line.Key is not null)
            {
                figures.Add(line.Key, line.Value?.DeepClone());
            }
        }

        figures["answer"] = sheet.Answer;
        figures["caveats"] = sheet.Caveats.ToJson(caveat => caveat);
        figures["notes"] = sheet.Caveats.Concat(sheet.Notes).ToJson(note => note);
        figures["settings"] = sheet.Settings.ToJson(setting => setting);
        return figures;
    }

    /// <param name="name">The command's. Every file begins with it, so that commands can share a folder.</param>
    public static List<OutputFile> All(Worksheet sheet, string name, IEnumerable<string> warnings)
    {
        var tables = sheet
            .Listings.Select(listing => listing.Table)
            .Prepend(WorkingTable(sheet))
            .Append(InputsTable(sheet));
        var renamed = tables.Select(table => table with { Name = $"{name}-{table.Name}" });
        return
        [
            new OutputFile($"{name}-results.json", Json(sheet).Write),
            .. renamed.Select(table => table.AsCsv),
            OutputFile.Report(() => WorksheetPage.Render(sheet, [.. warnings]), $"{name}-report.html"),
        ];
    }

    private static OutputTable WorkingTable(Worksheet sheet) =>
        OutputTable.Of(
            "working",
            sheet.Lines,
            ("line", line => line.Label),
            ("value", CellOf),
            ("unit", line => line.Unit),
            ("part", line => line.Part.Heading),
            ("source", line => line.Part.Source)
        );

    private static OutputTable InputsTable(Worksheet sheet) =>
        OutputTable.Of(
            "inputs",
            sheet.Inputs,
            ("key", input => input.Key),
            ("value", input => input.Value),
            ("origin", input => input.Origin.Word()),
            ("sha256", input => input.Sha256)
        );

    private static object? CellOf(Line line)
    {
        if (line.Value is not JsonValue value)
        {
            return null;
        }

        if (value.TryGetValue(out decimal exact))
        {
            return exact;
        }

        return value.TryGetValue(out double expected) ? (decimal)expected : line.Shown;
    }
}
