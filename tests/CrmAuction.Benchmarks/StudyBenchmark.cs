using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;

namespace CrmAuction.Benchmarks;

/// <summary>A whole simulation of the example auction, from drawing to the written report, against a loop over the baseline.</summary>
internal static class StudyBenchmark
{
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

        var two = Simulate(draws, threads: 2);
        Measure.UseCores(1);
        var one = Simulate(draws, threads: 1);
        var drawing = new Drawing(AuctionFolder.Read(folder), Uncertainty.Usual);
        var baseline = TextbookMip.Solvers.Max(solver =>
            200_000 / Measure.Median(() => Enumerable.Range(1, 200).Count(draw => TextbookMip.Solve(drawing.Draw(draw).Auction, solver) is not null), 0).Milliseconds);
        Measure.Header("Run", "Scenarios a second", "Times the baseline", "Times one core");
        Measure.Row("Baseline, one core", $"{baseline:N0}", "1", "");
        Measure.Row("simulate, one core", $"{one:N0}", $"{one / baseline:N0}", "1");
        Measure.Row("simulate, two cores", $"{two:N0}", $"{two / baseline:N0}", $"{two / one:N2}");
        Directory.Delete(folder, recursive: true);
        return true;

        double Simulate(int count, int threads) => 1_000.0 * count / Measure.Median(
            () =>
            {
                var request = new StudyRequest(AuctionFiles.In(folder, new Findings()), [], [], null, false, Uncertainty.Usual with { Draws = count }, Checks: 10);
                var options = new RunOptions(new StudySolver(new SearchEngine(), new MipEngine(), StudySolver.UsualLimit), threads);
                return StudyRun.Run(new StudyPlan(request, new Findings()), Path.Combine(folder, "out"), options, CancellationToken.None);
            },
            0).Milliseconds;
    }
}
