using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Auctions;

/// <summary>Finds an auction's files in a folder, in any letter case. Each method gives null after a refusal.</summary>
internal sealed class FolderContents
{
    private readonly string path;
    private readonly string[] names;
    private readonly Findings findings;

    public FolderContents(string path, Findings findings)
    {
        (this.path, this.findings) = (path, findings);
        if (!Directory.Exists(path))
        {
            throw new InvalidInputException(
                new Place(path), File.Exists(path) ? $"this is a file. Name the folder that holds {ParametersFile.FileName}." : "there is no such folder.");
        }

        try
        {
            names = [.. new DirectoryInfo(path).EnumerateFiles().Select(file => file.Name).Order(StringComparer.Ordinal)];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException(new Place(path), $"the folder cannot be read: {e.Message}");
        }
    }

    public InputFile? Parameters() => Only(Named(ParametersFile.FileName), ParametersFile.FileName) is { } name ? Open(name) : null;

    public List<TableRow>? Table(TableSchema schema) =>
        Only(Named($"{schema.Name}.csv"), $"{schema.Name}.csv") is { } name && Open(name) is { } file ? TableReader.Read(file, schema, findings) : null;

    private string[] Named(string name) => Array.FindAll(names, found => found.Equals(name, StringComparison.OrdinalIgnoreCase));

    private InputFile? Open(string name) => InputFile.Read(Path.Combine(path, name), findings, name);

    private string? Only(string[] candidates, string wanted)
    {
        if (candidates.Length != 1)
        {
            findings.Refuse(
                new Place(path),
                candidates.Length == 0 ? $"the folder has no {wanted}." : $"{Words.List(candidates)} are candidates for the same thing. Keep one.");
        }

        return candidates.Length == 1 ? candidates[0] : null;
    }
}
