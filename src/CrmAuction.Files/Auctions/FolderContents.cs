using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Workbooks;

namespace CrmAuction.Files.Auctions;

/// <summary>Finds an auction's files in a folder, in any letter case. Each method gives null after a refusal.</summary>
internal sealed class FolderContents
{
    private static readonly string[] TextEndings = [".csv", ".tsv", ".txt"];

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
        foreach (var name in names)
        {
            if (IsWorkbook(name))
            {
                ListSheets(name);
            }
            else if (
                FileForm.UnreadableByName(name)?.Problem is { } problem
                && !tables.Any(table => HasStem(name, table))
            )
            {
                unreadable.Add(new Fault(new Place(name), problem));
            }
        }
    }

    public InputFile? Parameters()
    {
        var candidates = Array.FindAll(names, name =>
            name.Equals(ParametersFile.FileName, StringComparison.OrdinalIgnoreCase)
        );
        var misnamed = names.Where(name =>
            name.StartsWith($"{ParametersFile.FileName}.", StringComparison.OrdinalIgnoreCase)
        );
        return ReadSingle(candidates, ParametersFile.FileName, RenamingAdvice([.. misnamed]));
    }

    public InputFile? Table(TableSchema schema)
    {
        var namedFiles = names.Where(name => IsNamedFor(name, schema));
        var workbooks = sheets.Where(sheet => sheet.Table == schema).Select(sheet => sheet.File);
        var candidates = namedFiles.Union(workbooks).ToArray();
        var lookalikes = names.Except(candidates).Where(name => IsNamedLike(name, schema)).ToArray();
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

        if (!UnreadableFormsAllow(candidates, schema))
        {
            return null;
        }

        if (candidates is [var chosen] && lookalikes.Length > 0)
        {
            var unread = Words.List(lookalikes, "or");
            findings.Warn(new Place(chosen), $"read the {schema.Name} from this file, and not from {unread}.");
        }

        var advice =
            $" It needs {schema.Name}.csv, {schema.Name}.xlsx, or a workbook with a sheet called {schema.Name}.";
        return ReadSingle(candidates, schema.Name, advice + RenamingAdvice(lookalikes));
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
            // Numbers can save a spreadsheet as a folder.
            var all = new DirectoryInfo(path)
                .EnumerateFileSystemInfos()
                .Where(entry => entry is FileInfo || FileForm.UnreadableByName(entry.Name) is not null)
                .Select(entry => entry.Name);

            // Spreadsheet programs and macOS leave lock and side files named after the real ones.
            return [.. all.Where(name => name[0] is not ('~' or '.')).Order(StringComparer.Ordinal)];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException(new Place(path), $"the folder cannot be read: {e.Message}");
        }
    }

    private static bool HasStem(string name, TableSchema schema) =>
        Path.GetFileNameWithoutExtension(name).Equals(schema.Name, StringComparison.OrdinalIgnoreCase);

    private static string RenamingAdvice(string[] lookalikes)
    {
        if (lookalikes.Length == 0)
        {
            return "";
        }

        var hasTwoEndings = Array.Exists(lookalikes, name => Path.HasExtension(Path.GetFileNameWithoutExtension(name)));
        var why = hasTwoEndings ? " Windows may hide the last ending of a name." : "";
        return $" If {Words.List(lookalikes, "or")} is meant, rename it.{why}";
    }

    // Release 1.0.0 did not read .xlsm, so in frozen input one is no candidate.
    private bool IsWorkbook(string name) =>
        findings.IsFrozen ? FileForm.HasEnding(name, FileForm.Workbook.Ending) : FileForm.IsReadableByName(name);

    private bool IsTable(string name) =>
        IsWorkbook(name) || Array.Exists(TextEndings, ending => FileForm.HasEnding(name, ending));

    private bool IsNamedFor(string name, TableSchema schema) => HasStem(name, schema) && IsTable(name);

    /// <summary>Such as "offers (1).csv", "Final offers.xlsx" and "offers.csv.csv".</summary>
    private bool IsNamedLike(string name, TableSchema schema) =>
        name.Contains(schema.Name, StringComparison.OrdinalIgnoreCase) && IsTable(name);

    /// <summary>
    /// A spreadsheet with the table's name may be the one that was edited. Files' dates cannot tell, as copying and
    /// unpacking change them.
    /// </summary>
    /// <returns>False after a refusal.</returns>
    private bool UnreadableFormsAllow(string[] candidates, TableSchema schema)
    {
        var faultsBefore = findings.FaultCount;
        foreach (var name in names.Where(name => HasStem(name, schema)))
        {
            if (FileForm.UnreadableByName(name)?.Problem is not { } problem)
            {
                continue;
            }

            var rivals =
                candidates.Length == 0
                    ? ""
                    : $" It may be newer than {Words.List(candidates)}, so keep only one of them in the folder.";
            findings.Doubt(new Place(name), problem + rivals);
        }

        return findings.FaultCount == faultsBefore;
    }

    private void ListSheets(string name)
    {
        try
        {
            var own = new Findings();
            var file = InputFile.Read(Path.Combine(path, name), own, name) ?? throw own.Refusal();
            using var workbook = Workbook.Open(file, findings);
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
