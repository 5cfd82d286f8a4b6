using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Power;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Summaries;
using CrmAuction.Tests.Support;

namespace CrmAuction.Benchmarks;

/// <summary>
/// Market power on the example: one withholding clearing against one simulated row, and the whole command.
/// </summary>
internal static class PowerBenchmark
{
    private const int Rounds = 5;
    private const int Rows = 20_000;
    private const double MaxRatio = 2;

    private static readonly StudySolver Solver = new(new SearchEngine(), new MipEngine(), StudySolver.UsualLimit);

    public static bool OnExample()
    {
        var folder = Directory.CreateTempSubdirectory("crm-auction-").FullName;
        OutputFolder.Write(folder, Cli.ExampleInputs.Files("auction"));
        var auction = AuctionFolder.Read(folder);
        Measure.WarmUp(() => OneRound());

        // The two take turns, so that a slow spell of the machine falls on both.
        Measure.UseCores(1);
        var rounds = Enumerable.Range(0, Rounds).Select(_ => OneRound()).ToList();
        var ratio = Middle(rounds.Select(round => round.Withholding / round.Simulated));
        Measure.Header("One core", "Microseconds", "Times a simulated row");
        Measure.Row("A row of simulate", $"{Middle(rounds.Select(round => round.Simulated)):N1}", "1");
        Measure.Row("A withholding clearing", $"{Middle(rounds.Select(round => round.Withholding)):N1}", $"{ratio:N2}");

        Measure.Header("All of market-power, with its files", "Seconds");
        foreach (var cores in new[] { 1, 2 })
        {
            Measure.UseCores(cores);
            var seconds = Middle(Enumerable.Range(0, Rounds).Select(_ => CommandSeconds(folder, cores)));
            Measure.Row(Words.Count(cores, "core"), $"{seconds:N2}");
        }

        Directory.Delete(folder, recursive: true);
        return ratio <= MaxRatio;

        (double Simulated, double Withholding) OneRound() =>
            (MicrosecondsPerRow(() => Simulate(folder)), MicrosecondsPerRow(() => Withhold(auction)));
    }

    private static double Middle(IEnumerable<double> values) => values.Order().ElementAt(Rounds / 2);

    private static double MicrosecondsPerRow(Func<object?> work) => 1_000 * Measure.Median(work, 0).Milliseconds / Rows;

    // Neither side is checked on the MIP, whose fixed cost would flatter the ratio.
    private static StudySummary? Simulate(string folder)
    {
        var draws = Uncertainty.Usual with { Draws = Rows };
        var request = new StudyRequest(AuctionFiles.In(folder, new Findings()), [], [], null, false, draws, Checks: 0);
        var plan = new StudyPlan(request, new Findings());
        return StudyRun.Run(plan, Path.Combine(folder, "drawn"), new RunOptions(Solver, 1), CancellationToken.None);
    }

    private static int Withhold(Auction auction)
    {
        var asOffered = Solver.Solve(auction, check: false, CancellationToken.None);
        var baseline = new Baseline(asOffered, new Accounts(auction, new Dictionary<string, Price>()), Solver);
        return Enumerable
            .Range(0, Rows)
            .Select(row => baseline.Without(row % auction.Units.Count, check: false, CancellationToken.None))
            .Count(row => row.Effect.Pays);
    }

    private static double CommandSeconds(string folder, int threads)
    {
        string[] args = ["market-power", folder, "--threads", $"{threads}", "--out", Path.Combine(folder, "power")];
        return Measure.Median(() => Run.Done(args).GetAwaiter().GetResult(), 0).Milliseconds / 1_000;
    }
}
