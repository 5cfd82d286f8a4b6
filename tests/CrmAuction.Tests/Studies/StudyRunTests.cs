using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Studies;

public sealed class StudyRunTests : IDisposable
{
    private static readonly string[] Simulation =
    [
        "simulate",
        Repository.Example,
        "--draws",
        "700",
        "--vary",
        "zero_crossing_multiple=0.5,1.1,1.2",
    ];
    private static readonly string[] Sweep = ["sweep", Repository.Example, "--vary", "net_cone_per_kw=60:90:0.5"];

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Threads_and_shards_change_no_byte(bool drawn)
    {
        var study = drawn ? Simulation : Sweep;
        await Run.Done([.. study, "--threads", "1", "--out", scratch["one"]]);
        await Run.Done([.. study, "--threads", "5", "--out", scratch["five"]]);
        await Run.Done([.. study, "--shard", "3/3", "--out", scratch["b"]]);
        await Run.Done([.. study, "--shard", "1/3", "--out", scratch["a"]]);
        Assert.Contains(
            "missing: 2",
            (await Run.Of("merge", scratch["a"], scratch["b"], "--out", scratch["merged"])).Error
        );
        await Run.Done([.. study, "--shard", "2/3", "--out", scratch["b"]]);
        await Run.Done("merge", scratch["b"], scratch["a"], "--out", scratch["merged"]);

        Assert.Equal(scratch.Snapshot("one"), scratch.Snapshot("five"));
        Assert.Equal(scratch.Snapshot("one"), scratch.Snapshot("merged"));
    }

    [Fact]
    public async Task An_interrupted_study_keeps_its_work_and_resumes_to_the_same_bytes_even_after_a_torn_write()
    {
        await Run.Done([.. Simulation, "--out", scratch["whole"]]);
        using var interrupt = new CancellationTokenSource();
        var request = new StudyRequest(
            AuctionFiles.In(Repository.Example, new Findings()),
            [],
            [Simulation[^1]],
            null,
            false,
            Uncertainty.Usual with
            {
                Draws = 700,
            },
            10
        );
        var options = new RunOptions(
            new(new SearchEngine(), new MipEngine(), StudySolver.UsualLimit),
            2,
            Progress: (done, _, _) => (done > 500 ? interrupt : null)?.Cancel()
        );

        Assert.Throws<OperationCanceledException>(() =>
            StudyRun.Run(new StudyPlan(request, new Findings()), scratch["parts"], options, interrupt.Token)
        );
        Assert.InRange(File.ReadLines(scratch["parts/unfinished.csv"]).Count(), 500, 2_000);
        scratch.With(
            "parts/unfinished.journal",
            (await File.ReadAllBytesAsync(scratch["parts/unfinished.journal"]))[..^7]
        );

        Assert.Contains("another study", (await Run.Of([.. Sweep, "--out", scratch["parts"]])).Error);
        Assert.Contains("Carrying on from", (await Run.Done([.. Simulation, "--out", scratch["parts"]])).Error);
        Assert.Equal(scratch.Snapshot("whole"), scratch.Snapshot("parts"));
    }

    [Fact]
    public async Task Shards_of_different_studies_are_not_merged()
    {
        await Run.Done([.. Sweep, "--shard", "1/2", "--out", scratch.Folder]);
        await Run.Done([.. Sweep, "--follow-caps", "--shard", "2/2", "--out", scratch.Folder]);

        Assert.Contains("another study", (await Run.Of("merge", scratch.Folder, "--out", scratch["out"])).Error);
    }

    [Theory]
    [InlineData(false, "Optimal", true)]
    [InlineData(true, "Failed", false)]
    public void The_mip_takes_over_from_a_search_that_stops_and_catches_one_that_errs(
        bool claimsProof,
        string status,
        bool fellBack
    )
    {
        var solved = new StudySolver(new Hasty(claimsProof), new MipEngine(), StudySolver.UsualLimit).Solve(
            AuctionFolder.Read(Repository.Example),
            claimsProof,
            CancellationToken.None
        );

        Assert.Equal(
            (status, fellBack, 7_769.3m),
            (solved.Status.ToString(), solved.FellBack, solved.Result.Cleared.Megawatts)
        );
    }

    [Theory]
    [InlineData(1_000, 10)]
    [InlineData(7, 3)]
    [InlineData(5, 0)]
    public void The_sample_has_the_size_asked_for(int rows, int checks) =>
        Assert.Equal(checks, Enumerable.Range(0, rows).Count(row => StudySolver.InSample(row, rows, checks)));

    public void Dispose() => scratch.Dispose();

    private sealed class Hasty(bool claimsProof) : ClearingEngine
    {
        public override string Name => "hasty";

        internal override Winners ChooseWinners(WinnerProblem problem, SolveContext context) =>
            new SearchEngine().ChooseWinners(problem, new(new CancellationToken(canceled: true))) with
            {
                Proven = claimsProof,
            };
    }
}
