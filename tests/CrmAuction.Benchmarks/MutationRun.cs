using System.Diagnostics;
using System.Runtime.InteropServices;
using CrmAuction.Cli;
using CrmAuction.Tests.Mutations;

namespace CrmAuction.Benchmarks;

/// <summary>Runs the commands on damaged copies of the fixtures, from the root of the repository.</summary>
internal static class MutationRun
{
    /// <summary>mutations SECONDS [SEED]</summary>
    public static bool ForSeconds(string[] args)
    {
        var length = TimeSpan.FromSeconds(args.Number(0, otherwise: 60));
        var seed = args.Number(1, otherwise: 1);
        Measure.UseCores(1);

        // Each command's host takes these signals as meant for that command alone.
        using var stop = new CancellationTokenSource(length);
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => stop.Cancel());
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => stop.Cancel());
        return TryUntil(seed, stop.Token).GetAwaiter().GetResult();
    }

    /// <summary>mutant SEED INDEX</summary>
    public static bool Replay(string[] args) =>
        Replay(args.Number(0, otherwise: 1), args.Number(1, otherwise: 0)).GetAwaiter().GetResult();

    private static async Task<bool> Replay(int seed, int index)
    {
        var mutant = (await FromFixtures()).Make(seed, index);
        var outcome = await mutant.Try();
        Console.WriteLine(outcome.Failure ?? mutant.Keep($"exit {(int?)outcome.Exit}"));
        return outcome.Failure is null;
    }

    private static async Task<bool> TryUntil(int seed, CancellationToken stop)
    {
        var mutator = await FromFixtures();
        List<Outcome> outcomes = [];
        var slowest = (Index: 0, Time: TimeSpan.Zero);
        for (var index = 0; !stop.IsCancellationRequested; index++)
        {
            var start = Stopwatch.GetTimestamp();
            var outcome = await mutator.Make(seed, index).Try();
            var time = Stopwatch.GetElapsedTime(start);
            slowest = time > slowest.Time ? (index, time) : slowest;
            outcomes.Add(outcome);
            if (outcome.Failure is not null)
            {
                Console.WriteLine(outcome.Failure);
            }

            // A command that hangs cannot be ended, and would take the core from all that follow.
            if (outcome.Exit is null)
            {
                break;
            }
        }

        PrintCounts(outcomes);
        var failures = outcomes.Count(outcome => outcome.Failure is not null);
        Console.WriteLine();
        Console.WriteLine($"Seed {seed}: {failures:N0} of {outcomes.Count:N0} mutants failed.");
        Console.WriteLine($"The slowest was mutant {seed} {slowest.Index}, at {slowest.Time.TotalSeconds:0.0} s.");
        return outcomes.Count > 0 && failures == 0;
    }

    private static async Task<Mutator> FromFixtures() => new(await Samples.Find(Path.GetFullPath("fixtures")));

    private static void PrintCounts(List<Outcome> outcomes)
    {
        ExitCode?[] endings = [.. Enum.GetValues<ExitCode>(), null];
        Measure.Header(["Damaged", .. endings.Select(exit => exit is null ? "No answer" : $"Exit {(int)exit}")]);
        foreach (var kind in outcomes.GroupBy(outcome => outcome.Kind).OrderBy(kind => kind.Key))
        {
            var counts = endings.Select(exit => $"{kind.Count(outcome => outcome.Exit == exit):N0}");
            Measure.Row([$"{kind.Key}", .. counts]);
        }
    }
}
