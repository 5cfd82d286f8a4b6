using CrmAuction.Files;

namespace CrmAuction.Cli;

/// <summary>The example inputs from fixtures/, which the program carries inside it.</summary>
internal static class ExampleInputs
{
    // The files that an example takes from another, so that the program carries them once.
    private static readonly Dictionary<string, string[]> Borrowed = new()
    {
        // The old mechanism's example pays the system that the parameters' example describes.
        ["legacy"] = ["parameters/fleet.csv", "parameters/demand.csv", "parameters/wind.csv"],
    };

    public static List<OutputFile> Files(string example)
    {
        var borrowed = Borrowed.GetValueOrDefault(example, []);
        var own = typeof(ExampleInputs)
            .Assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith($"{example}/", StringComparison.Ordinal));
        return [.. own.Concat(borrowed).Order(StringComparer.Ordinal).Select(FileOf)];
    }

    private static OutputFile FileOf(string resource) => new(Path.GetFileName(resource), stream =>
        {
            using var source = typeof(ExampleInputs).Assembly.GetManifestResourceStream(resource)!;
            source.CopyTo(stream);
        });
}
