using CrmAuction.Cli;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Mutations;

/// <param name="Exit">Null if there was no answer.</param>
/// <param name="Failure">What went wrong and how to see it again; null if the ending was a proper one.</param>
internal sealed record Outcome(FileKind Kind, ExitCode? Exit, string? Failure);

/// <summary>A sample of which one file is damaged.</summary>
internal sealed record Mutant(int Seed, int Index, FileKind Kind, string File, Sample Sample)
{
    public async Task<Outcome> Try()
    {
        try
        {
            var run = await WorkingFolder.RunAmong(Sample.Files, Sample.Commands);
            var exit = (ExitCode)run.Exit;
            return new Outcome(Kind, exit, IsProper(exit) ? null : Keep(await Details(run)));
        }
        catch (TimeoutException hang)
        {
            return new Outcome(Kind, Exit: null, Keep(hang.Message));
        }
    }

    /// <summary>Writes the files into a folder that stays.</summary>
    /// <returns>What they are and where, with the words given.</returns>
    public string Keep(string ending)
    {
        var folder = Directory.CreateTempSubdirectory($"crm-auction-mutant-{Seed}-{Index}-").FullName;
        WorkingFolder.Write(Sample.Files, folder);
        return $"""
            mutant {Seed} {Index}: {File} of {Sample.Name}, kept in {folder}
            {string.Join('\n', Sample.Commands.Select(command => $"crm-auction {command}"))}
            {ending}
            """;
    }

    // Anywhere but in verify, a failed check means that the program disagrees with itself.
    private bool IsProper(ExitCode exit) =>
        exit is ExitCode.Done or ExitCode.BadInput or ExitCode.NotProven
        || (exit == ExitCode.VerificationFailed && Sample.Verb == "verify");

    private async Task<string> Details(Run run)
    {
        var verbose = Sample.Commands.Select(command => $"{command} --verbose");
        var again = await WorkingFolder.RunAmong(Sample.Files, verbose);
        return $"exit {run.Exit}: {(again.Exit == run.Exit ? again.Error : run.Error)}";
    }
}
