using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Security;

namespace CrmAuction.Benchmarks;

/// <summary>A row of a simulation of the example with its lost load, against one without.</summary>
internal static class SecurityBenchmark
{
    private const int Rounds = 5;
    private const int PlainDraws = 50_000;
    private const int SecureDraws = 2_000;
    private const int MaintainedDraws = 200;
    private const int MaintenanceWeeks = 2;

    public static bool Run()
    {
        Measure.UseCores(1);
        var folder = Directory.CreateTempSubdirectory("crm-auction-").FullName;
        OutputFolder.Write(folder, Cli.ExampleInputs.Files("auction"));
        var security = SecurityFile.Read(Path.Join(folder, "security.json"), new Findings());
        var maintained = security with
        {
            Fleet = Array.ConvertAll(security.Fleet, plant => plant with { Weeks = MaintenanceWeeks }),
        };
        (string Name, int Draws, SecurityInputs? Security)[] kinds =
        [
            ("simulate", PlainDraws, null),
            ("with security", SecureDraws, security),
            ("with planned outages too", MaintainedDraws, maintained),
        ];

        // The kinds take turns, so that a slow spell of the machine falls on them all.
        var rounds = Enumerable
            .Range(0, Rounds)
            .Select(_ => Array.ConvertAll(kinds, kind => RowTime(folder, kind.Draws, kind.Security)))
            .ToList();
        Measure.Header("Row", "Microseconds", "Times a simulate row");
        foreach (var (index, kind) in kinds.Index())
        {
            Measure.Row(kind.Name, $"{Middle(index):N0}", $"{Middle(index) / Middle(0):N1}");
        }

        Directory.Delete(folder, recursive: true);
        return true;

        double Middle(int kind) => rounds.Select(round => round[kind]).Order().ElementAt(Rounds / 2);
    }

    /// <returns>In microseconds.</returns>
    private static double RowTime(string folder, int draws, SecurityInputs? security)
    {
        var uncertainty = Uncertainty.Usual with { Draws = draws };
        var request = new StudyRequest(
            AuctionFiles.In(folder, new Findings()),
            [],
            [],
            StudyFile: null,
            FollowCaps: false,
            uncertainty,
            Checks: 0,
            security
        );
        var plan = new StudyPlan(request, new Findings());
        var options = new RunOptions(
            new StudySolver(new SearchEngine(), new MipEngine(), StudySolver.UsualLimit),
            Threads: 1
        );
        var run = Measure.Median(
            () => StudyRun.Run(plan, Path.Join(folder, "out"), options, CancellationToken.None),
            0
        );
        return 1000 * run.Milliseconds / draws;
    }
}
