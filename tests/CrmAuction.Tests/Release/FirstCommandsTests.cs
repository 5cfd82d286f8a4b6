using System.CommandLine.Parsing;
using System.IO.Compression;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Release;

/// <summary>A script written against the first release, on the files that that release wrote.</summary>
public class FirstCommandsTests
{
    private const string Here = "./";

    // The example now takes this rate from its "inflation". The key is still read, and the script sets it.
    private const string ExampleRate = "parameters init ./new-inputs --json > net-cone.json > $.indexation[].rate";

    [Fact]
    public async Task Each_command_ends_as_it_did_with_the_same_files_keys_and_columns()
    {
        using var scratch = new Scratch();
        ZipFile.ExtractToDirectory(Repository.PathTo("fixtures/version-1-examples.zip"), scratch.Folder);
        ZipFile.ExtractToDirectory(Repository.PathTo("fixtures/version-1-download.zip"), scratch["download"]);
        var transcript = new Transcript();

        foreach (var command in await File.ReadAllLinesAsync(Repository.PathTo("fixtures/release-1.0.0/commands.txt")))
        {
            var words = CommandLineParser.SplitCommandLine(command).Select(word => Locate(word, scratch)).ToArray();
            var run = await Run.Of(words);

            transcript.Begin(command, $"exit {run.Exit}");
            if (run.Output.Length > 0)
            {
                transcript.Add("output.json", run.Output);
            }

            foreach (var file in FilesWritten(words))
            {
                transcript.Add(Path.GetFileName(file), await File.ReadAllTextAsync(file));
            }
        }

        transcript.Keeps("fixtures/release-1.0.0/command-answers.txt", ExampleRate, $"{ExampleRate}: number");
    }

    private static string Locate(string word, Scratch scratch) =>
        word.StartsWith(Here, StringComparison.Ordinal) ? scratch[word[Here.Length..]] : word;

    private static IEnumerable<string> FilesWritten(string[] words) =>
        words
            .Where((_, place) => place > 0 && words[place - 1] is "--out" or "--into" or "init" or "generate")
            .Where(Directory.Exists)
            .SelectMany(folder => Directory.GetFiles(folder).Order(StringComparer.Ordinal))
            .Where(file => !file.EndsWith(".bak", StringComparison.Ordinal));
}
