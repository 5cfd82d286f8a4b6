using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Workbooks;

namespace CrmAuction.Files.Auctions;

/// <summary>Finds an auction's files in a folder, in any letter case. Each method gives null after a refusal.</summary>
internal sealed class FolderContents
{
    private static readonly string[] TableEndings = [".csv", ".tsv", ".txt", ".xlsx"];

    private readonly string path;
    private readonly string[] names;
    private readonly Findings findings;
    private readonly TableSchema[] tables;
    private readonly List<(string File, TableSchema Table)> sheets = [];
    private readonly List<Fault> unreadable = [];

    /// <param name="tables">All the tables that the folder should hold.</param>
    public FolderContents(string path, Findings findings, params TableSchema[] tables)
    {
        (this.path, this.findings, this.tables) = (path, findings, tables);
        if (!Directory.Exists(path))
        {
            throw new InvalidInputException(
                new Place(path),
                File.Exists(path)
                    ? $"this is a file. Name the folder that holds {ParametersFile.FileName}."
                    : "there is no such folder."
            );
        }

        try
        {
            // Spreadsheet programs and macOS leave lock and side files named after the real ones.
            names =
            [
                .. new DirectoryInfo(path)
                    .EnumerateFiles()
                    .Select(file => file.Name)
                    .Where(name => name[0] is not ('~' or '.'))
                    .Order(StringComparer.Ordinal),
            ];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException(new Place(path), $"the folder cannot be read: {e.Message}");
        }

        Array.ForEach(
            Array.FindAll(names, name => name.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase)),
            ListSheets
        );
    }

    public InputFile? Parameters() =>
        Only(
            [.. names.Where(name => name.Equals(ParametersFile.FileName, StringComparison.OrdinalIgnoreCase))],
            ParametersFile.FileName,
            ""
        );

    public InputFile? Table(TableSchema schema)
    {
        string[] candidates =
        [
            .. names
                .Where(name => IsNamedFor(name, schema))
                .Union(sheets.Where(sheet => sheet.Table == schema).Select(sheet => sheet.File)),
        ];
        foreach (var fault in unreadable)
        {
            if (candidates.Length == 0)
            {
                findings.Refuse(fault.Place, fault.Message);
            }
            else if (schema == tables[^1])
            {
                findings.Warn(fault.Place, $"ignored, because {fault.Message}");
            }
        }

        unreadable.RemoveAll(_ => candidates.Length == 0);
        var oldForm = Array.Find(names, name =>
            Path.GetExtension(name).ToUpperInvariant() is ".XLS" or ".ODS" or ".XLSM" or ".XLSB"
        );
        var advice =
            $" It needs {schema.Name}.csv, {schema.Name}.xlsx, or a workbook with a sheet called {schema.Name}.{(oldForm is null ? "" : $" Save {oldForm} as .xlsx.")}";
        return Only(candidates, schema.Name, advice);
    }

    private static bool IsNamedFor(string name, TableSchema schema) =>
        TableEndings.Any(ending => name.Equals(schema.Name + ending, StringComparison.OrdinalIgnoreCase));

    private void ListSheets(string name)
    {
        try
        {
            var own = new Findings();
            using var workbook = Workbook.Open(
                InputFile.Read(Path.Combine(path, name), own, name) ?? throw own.Refusal()
            );
            sheets.AddRange(tables.Where(workbook.HasSheet).Select(table => (name, table)));
        }
        catch (InvalidInputException refusal)
        {
            // One that is named for a table is refused when that table is read.
            unreadable.AddRange(tables.Any(table => IsNamedFor(name, table)) ? [] : refusal.Faults);
        }
    }

    private InputFile? Only(string[] candidates, string wanted, string advice)
    {
        if (candidates.Length == 1)
        {
            return InputFile.Read(Path.Combine(path, candidates[0]), findings, candidates[0]);
        }

        findings.Refuse(
            new Place(path),
            candidates.Length == 0
                ? $"the folder has no {wanted}.{advice}"
                : $"{Words.List(candidates)} are each a candidate for the {wanted}. Keep only one in the folder."
        );
        return null;
    }
}
