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
        this.path = path;
        this.findings = findings;
        this.tables = tables;
        names = ListFiles(path);
        foreach (var workbook in names.Where(name => name.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase)))
        {
            ListSheets(workbook);
        }
    }

    public InputFile? Parameters()
    {
        var candidates = Array.FindAll(names, name =>
            name.Equals(ParametersFile.FileName, StringComparison.OrdinalIgnoreCase)
        );
        return ReadSingle(candidates, ParametersFile.FileName, advice: "");
    }

    public InputFile? Table(TableSchema schema)
    {
        var namedFiles = names.Where(name => IsNamedFor(name, schema));
        var workbooks = sheets.Where(sheet => sheet.Table == schema).Select(sheet => sheet.File);
        var candidates = namedFiles.Union(workbooks).ToArray();
        if (candidates.Length == 0)
        {
            // The missing table may be in a workbook that could not be read.
            unreadable.ForEach(fault => findings.Refuse(fault.Place, fault.Message));
            unreadable.Clear();
        }
        else if (schema == tables[^1])
        {
            unreadable.ForEach(fault => findings.Warn(fault.Place, $"ignored, because {fault.Message}"));
        }

        var advice =
            $" It needs {schema.Name}.csv, {schema.Name}.xlsx, or a workbook with a sheet called {schema.Name}.";
        if (Array.Find(names, IsUnsupportedWorkbook) is { } unsupported)
        {
            advice += $" Save {unsupported} as .xlsx.";
        }

        return ReadSingle(candidates, schema.Name, advice);
    }

    private static string[] ListFiles(string path)
    {
        if (!Directory.Exists(path))
        {
            var problem = File.Exists(path)
                ? $"this is a file. Name the folder that holds {ParametersFile.FileName}."
                : "there is no such folder.";
            throw new InvalidInputException(new Place(path), problem);
        }

        try
        {
            var all = new DirectoryInfo(path).EnumerateFiles().Select(file => file.Name);

            // Spreadsheet programs and macOS leave lock and side files named after the real ones.
            return [.. all.Where(name => name[0] is not ('~' or '.')).Order(StringComparer.Ordinal)];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException(new Place(path), $"the folder cannot be read: {e.Message}");
        }
    }

    private static bool IsUnsupportedWorkbook(string name) =>
        Path.GetExtension(name).ToUpperInvariant() is ".XLS" or ".ODS" or ".XLSM" or ".XLSB";

    private static bool IsNamedFor(string name, TableSchema schema) =>
        TableEndings.Any(ending => name.Equals(schema.Name + ending, StringComparison.OrdinalIgnoreCase));

    private void ListSheets(string name)
    {
        try
        {
            var own = new Findings();
            var file = InputFile.Read(Path.Combine(path, name), own, name) ?? throw own.Refusal();
            using var workbook = Workbook.Open(file);
            sheets.AddRange(tables.Where(workbook.HasSheet).Select(table => (name, table)));
        }
        catch (InvalidInputException refusal)
        {
            // One that is named for a table is refused when that table is read.
            if (!tables.Any(table => IsNamedFor(name, table)))
            {
                unreadable.AddRange(refusal.Faults);
            }
        }
    }

    private InputFile? ReadSingle(string[] candidates, string wanted, string advice)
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
