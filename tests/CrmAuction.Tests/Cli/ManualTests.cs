using System.Diagnostics;
using System.Text.RegularExpressions;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Cli;

/// <summary>Runs the manual's commands, so that they cannot rot.</summary>
public partial class ManualTests
{
    public static TheoryData<string> Pages
    {
        get
        {
            var pages = Directory.GetFiles(Repository.PathTo("docs"), "*.md");
            return [.. pages.Where(page => Commands(page).Count > 0).Select(page => Path.GetFileName(page)).Order()];
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Each_command_on_the_page_succeeds(string page)
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch["fixtures/t1-2018-19"]);
        foreach (var file in Directory.GetFiles(Repository.Example))
        {
            File.Copy(file, scratch[$"fixtures/t1-2018-19/{Path.GetFileName(file)}"]);
        }

        foreach (var line in Commands(Repository.PathTo($"docs/{page}")))
        {
            string[] words = [.. Word().Matches(line).Select(word => word.Value.Trim('"'))];
            if (words is ["cp", var from, var to])
            {
                File.Copy(scratch[from], Path.Combine(scratch[to], Path.GetFileName(from)));
                continue;
            }

            using var process = Process.Start(
                new ProcessStartInfo("dotnet", [Repository.Program, .. words[1..]])
                {
                    WorkingDirectory = scratch.Folder,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            )!;
            var said = await Task.WhenAll(
                process.StandardError.ReadToEndAsync(),
                process.StandardOutput.ReadToEndAsync()
            );
            await process.WaitForExitAsync();
            Assert.True(process.ExitCode == 0, $"{line}\n{said[0]}");
        }
    }

    // A command that does not end, or that needs more than the page gives, stands in a text block.
    private static List<string> Commands(string page)
    {
        var text = File.ReadAllText(page).ReplaceLineEndings("\n");
        var blocks = Block().Matches(text).Select(block => block.Groups[1].Value);
        var lines = blocks.SelectMany(block => block.Replace("\\\n", " ", StringComparison.Ordinal).Split('\n'));
        var withoutComments = lines.Select(line => line.Split(" #")[0]);
        return [.. withoutComments.Where(IsCommand)];
    }

    private static bool IsCommand(string line) =>
        line.StartsWith("crm-auction ", StringComparison.Ordinal) || line.StartsWith("cp ", StringComparison.Ordinal);

    [GeneratedRegex("```sh\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();
}
