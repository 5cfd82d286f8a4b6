using System.Diagnostics;
using CrmAuction.Tests.Manual;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Cli;

/// <summary>
/// Runs the manual's commands as an installed user would: in a folder that has only the files which the page gives.
/// </summary>
public class ManualTests
{
    /// <summary>Names an executable to run in place of this build, absolutely or from the repository's root.</summary>
    private const string ProgramVariable = "CRM_AUCTION_PROGRAM";

    public static TheoryData<string> Pages =>
        [.. ManualPage.All().Where(page => page.Commands.Count > 0).Select(page => page.Name)];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Each_command_on_the_page_succeeds(string name)
    {
        var page = ManualPage.Read(name);
        using var scratch = new Scratch();
        page.SaveFilesInto(scratch.Folder);

        foreach (var arguments in page.Commands)
        {
            var start = StartOf(arguments);
            start.WorkingDirectory = scratch.Folder;
            start.RedirectStandardOutput = true;
            start.RedirectStandardError = true;

            using var process = Process.Start(start)!;
            var error = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEndAsync();
            await Task.WhenAll(error, output, process.WaitForExitAsync());

            Assert.True(
                process.ExitCode == 0,
                $"{start.FileName} {string.Join(' ', start.ArgumentList)}\nexited {process.ExitCode}: {await error}"
            );
        }
    }

    private static ProcessStartInfo StartOf(string[] arguments)
    {
        var named = Environment.GetEnvironmentVariable(ProgramVariable);
        if (string.IsNullOrEmpty(named))
        {
            return new ProcessStartInfo("dotnet", [Repository.Program, .. arguments]);
        }

        var program = Path.GetFullPath(named, Repository.Root);
        Assert.True(File.Exists(program), $"{ProgramVariable} names {program}, which is not a file.");
        return new ProcessStartInfo(program, arguments);
    }
}
