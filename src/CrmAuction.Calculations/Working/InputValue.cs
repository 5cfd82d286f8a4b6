using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Json;

namespace CrmAuction.Calculations.Working;

/// <summary>What was given for one input, before it is parsed.</summary>
/// <param name="Field">Null if nothing was given.</param>
/// <param name="InputsPath">The file that holds the inputs, beside which the files that it names are found.</param>
internal sealed record InputValue(JsonField? Field, bool Required, string? InputsPath, Findings Findings)
{
    /// <summary>The sound values of a list, or one value on its own.</summary>
    public List<T> Each<T>(Func<JsonField, T?> parse)
        where T : struct
    {
        if (Field is null)
        {
            return [];
        }

        var entries = Field.Item.Kind == JsonValueKind.Array ? Field.Item.Children : [Field.Item];
        return [.. entries.Select(entry => parse(new JsonField(Field.Name, "", entry, Findings))).OfType<T>()];
    }

    public string? FilePath()
    {
        if (Field?.Text() is not { } named)
        {
            return null;
        }

        if (named.Length == 0)
        {
            Findings.Refuse(Field.Place, $"{Field.Name} is empty. Name a file, or write null for none.");
            return null;
        }

        var namedInTheFile = Field.Place.Source == InputsPath;
        return namedInTheFile ? Path.Combine(Path.GetDirectoryName(InputsPath) ?? "", named) : named;
    }

    public InputFile? File() => FilePath() is { } path ? InputFile.Read(path, Findings) : null;
}
