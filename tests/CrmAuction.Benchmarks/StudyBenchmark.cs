using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;

namespace CrmAuction.Benchmarks;

/// <summary>
/// A whole simulation of the example auction, from drawing to the written report, against a loop over the baseline.
/// </summary>
internal static class StudyBenchmark
{
    private const int Rounds = 5;
    private const int BaselineDraws = 200;

    public static bool Run(string[] args)
    {
        var folder = Directory.CreateTempSubdirectory("crm-auction-").FullName;
        OutputFolder.Write(folder, Cli.ExampleInputs.Files("auction"));
        var draws = args.Number(0, 200_000);

        // The process's peak only rises, so memory comes first, smallest run first.
        Measure.Header("Draws", "Peak MB of the process");
        foreach (var count in new[] { 10_000, 1_000_000 })
        {
            Simulate(count, threads: 2);
            Measure.Row($"{count:N0}", $"{Measure.PeakMegabytes():N0}");
        }

        // The three take turns, so that a slow spell of the machine falls on them all.
        var drawing = new Drawing(AuctionFolder.Read(folder), Uncertainty.Usual);
        var rounds = Enumerable.Range(0, Rounds).Select(_ => OneRound()).ToList();
        var baseline = Middle(rounds.Select(round => round.Baseline));
        var one = Middle(rounds.Select(round => round.OneCore));
        var two = Middle(rounds.Select(round => round.TwoCores));
        Measure.Header("Run", "Scenarios a second", "Times the baseline", "Times one core");
        Measure.Row("Baseline, one core", $"{baseline:N0}", "1", "");
        Measure.Row("simulate, one core", $"{one:N0}", $"{one / baseline:N0}", "1");
        Measure.Row("simulate, two cores", $"{two:N0}", $"{two / baseline:N0}", $"{two / one:N2}");
        Directory.Delete(folder, recursive: true);
        return true;

        (double Baseline, double OneCore, double TwoCores) OneRound()
        {
            Measure.UseCores(2);
            var twoCores = Simulate(draws, threads: 2);
            Measure.UseCores(1);
            return (TextbookMip.Solvers.Max(Baseline), Simulate(draws, threads: 1), twoCores);
        }

        double Baseline(string solver)
        {
            var run = Measure.Median(
                () =>
                    Enumerable
                        .Range(1, BaselineDraws)
                        .Count(draw => TextbookMip.Solve(drawing.Draw(draw).Auction, solver) is not null),
                0
            );
            return 1_000.0 * BaselineDraws / run.Milliseconds;
        }

        static double Middle(IEnumerable<double> rates) => rates.Order().ElementAt(Rounds / 2);

        double Simulate(int count, int threads) =>
            1_000.0
            * count
            / Measure
                .Median(
                    () =>
                    {
                        var request = new StudyRequest(
                            AuctionFiles.In(folder, new Findings()),
                            [],
                            [],
                            null,
                            false,
                            Uncertainty.Usual with
                            {
                                Draws = count,
                            },
                            Checks: 10
                        );
                        var options = new RunOptions(
                            new StudySolver(new SearchEngine(), new MipEngine(), StudySolver.UsualLimit),
                            threads
                        );
                        return StudyRun.Run(
                            new StudyPlan(request, new Findings()),
                            Path.Combine(folder, "out"),
                            options,
                            CancellationToken.None
                        );
                    },
                    0
                )
                .Milliseconds;
    }
}
