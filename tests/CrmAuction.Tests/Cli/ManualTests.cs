using System.Diagnostics;
using System.Text.RegularExpressions;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Cli;

/// <summary>Runs the manual's commands, so that they cannot rot.</summary>
public partial class ManualTests
{
    public static TheoryData<string> Pages =>
        [
            .. Directory
                .GetFiles(Repository.PathTo("docs"), "*.md")
                .Where(page => Commands(page).Count > 0)
                .Select(page => Path.GetFileName(page))
                .Order(),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Each_command_on_the_page_succeeds(string page)
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch["fixtures/t1-2018-19"]);
        Array.ForEach(Directory.GetFiles(Repository.Example), file =>
            File.Copy(file, scratch[$"fixtures/t1-2018-19/{Path.GetFileName(file)}"])
        );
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
    private static List<string> Commands(string page) =>
        [
            .. Block()
                .Matches(File.ReadAllText(page).ReplaceLineEndings("\n"))
                .SelectMany(block => block.Groups[1].Value.Replace("\\\n", " ", StringComparison.Ordinal).Split('\n'))
                .Select(line => line.Split(" #")[0])
                .Where(line =>
                    line.StartsWith("crm-auction ", StringComparison.Ordinal)
                    || line.StartsWith("cp ", StringComparison.Ordinal)
                ),
        ];

    [GeneratedRegex("```sh\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();
}
