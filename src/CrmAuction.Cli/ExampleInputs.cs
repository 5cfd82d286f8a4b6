using CrmAuction.Files;

namespace CrmAuction.Cli;

/// <summary>The example inputs from fixtures/, which the program carries inside it.</summary>
internal static class ExampleInputs
{
    /// <param name="borrowed">Files that the example takes from others, so that the program carries them once.</param>
    public static List<OutputFile> Files(string example, params string[] borrowed)
    {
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
