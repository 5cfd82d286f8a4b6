using CrmAuction.Files;

namespace CrmAuction.Cli;

/// <summary>The example inputs from fixtures/, which the program carries inside it.</summary>
internal static class ExampleInputs
{
    public static List<OutputFile> Files(string example)
    {
        var (assembly, prefix) = (typeof(ExampleInputs).Assembly, example + "/");
        return [.. assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(name => new OutputFile(name[prefix.Length..], stream =>
            {
                using var source = assembly.GetManifestResourceStream(name)!;
                source.CopyTo(stream);
            }))];
    }
}
