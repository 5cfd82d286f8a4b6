using CrmAuction.Files;

namespace CrmAuction.Cli;

/// <summary>The example inputs from fixtures/, which the program carries inside it.</summary>
internal static class ExampleInputs
{
    // The old mechanism's example pays the system that the parameters' example describes.
    private static readonly string[] SharedSystem =
    [
        "parameters/fleet.csv",
        "parameters/demand.csv",
        "parameters/wind.csv",
    ];

    public static List<OutputFile> Files(string example)
    {
        var (assembly, prefix) = (typeof(ExampleInputs).Assembly, example + "/");
        return
        [
            .. assembly
                .GetManifestResourceNames()
                .Where(name =>
                    name.StartsWith(prefix, StringComparison.Ordinal)
                    || (example == "legacy" && SharedSystem.Contains(name))
                )
                .Order(StringComparer.Ordinal)
                .Select(name => new OutputFile(Path.GetFileName(name), stream =>
                {
                    using var source = assembly.GetManifestResourceStream(name)!;
                    source.CopyTo(stream);
                })),
        ];
    }
}
