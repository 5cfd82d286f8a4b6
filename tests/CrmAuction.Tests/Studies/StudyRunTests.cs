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
        var tooEarly = await Run.Of("merge", scratch["a"], scratch["b"], "--out", scratch["merged"]);
        Assert.Contains("missing: 2", tooEarly.Error);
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
            Settings: [],
            Vary: [Simulation[^1]],
            StudyFile: null,
            FollowCaps: false,
            Uncertainty.Usual with
            {
                Draws = 700,
            },
            Checks: 10
        );
        var plan = new StudyPlan(request, new Findings());
        var solver = new StudySolver(new SearchEngine(), new MipEngine(), StudySolver.UsualLimit);
        var options = new RunOptions(solver, Threads: 2, Progress: (done, _, _) => InterruptPast500(done));

        Assert.Throws<OperationCanceledException>(() => StudyRun.Run(plan, scratch["parts"], options, interrupt.Token));
        Assert.InRange(File.ReadLines(scratch["parts/unfinished.csv"]).Count(), 500, 2_000);
        var journal = await File.ReadAllBytesAsync(scratch["parts/unfinished.journal"]);
        scratch.With("parts/unfinished.journal", journal[..^7]);

        var otherStudy = await Run.Of([.. Sweep, "--out", scratch["parts"]]);
        var resumed = await Run.Done([.. Simulation, "--out", scratch["parts"]]);

        Assert.Contains("another study", otherStudy.Error);
        Assert.Contains("Carrying on from", resumed.Error);
        Assert.Equal(scratch.Snapshot("whole"), scratch.Snapshot("parts"));

        void InterruptPast500(long rowsDone)
        {
            if (rowsDone > 500)
            {
                interrupt.Cancel();
            }
        }
    }

    [Fact]
    public async Task Shards_of_different_studies_are_not_merged()
    {
        await Run.Done([.. Sweep, "--shard", "1/2", "--out", scratch.Folder]);
        await Run.Done([.. Sweep, "--follow-caps", "--shard", "2/2", "--out", scratch.Folder]);

        var merge = await Run.Of("merge", scratch.Folder, "--out", scratch["out"]);

        Assert.Contains("another study", merge.Error);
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
        var solver = new StudySolver(new HastyEngine(claimsProof), new MipEngine(), StudySolver.UsualLimit);

        var solved = solver.Solve(AuctionFolder.Read(Repository.Example), check: claimsProof, CancellationToken.None);

        Assert.Equal(status, solved.Status.ToString());
        Assert.Equal(fellBack, solved.FellBack);
        Assert.Equal(7_769.3m, solved.Result.Cleared.Megawatts);
    }

    [Fact]
    public void A_row_whose_check_fails_keeps_its_one_proof_and_is_not_confirmed()
    {
        List<string> told = [];
        var mip = new ScriptedEngine("mip", Act.Fail, Act.Fail);
        var solver = new StudySolver(new SearchEngine(), mip, StudySolver.UsualLimit, (engine, _) => told.Add(engine));

        var solved = solver.Solve(AuctionFolder.Read(Repository.Example), check: true, CancellationToken.None);

        Assert.Equal(RowStatus.Optimal, solved.Status);
        Assert.False(solved.Confirmed);
        Assert.Contains("mip", told);
    }

    [Theory]
    [InlineData(1_000, 10)]
    [InlineData(7, 3)]
    [InlineData(5, 0)]
    public void The_sample_has_the_size_asked_for(int rows, int checks) =>
        Assert.Equal(checks, Enumerable.Range(0, rows).Count(row => StudySolver.InSample(row, rows, checks)));

    public void Dispose() => scratch.Dispose();

    private sealed class HastyEngine(bool claimsProof) : ClearingEngine
    {
        public override string Name => "hasty";

        internal override Winners ChooseWinners(WinnerProblem problem, SolveContext context)
        {
            var alreadyStopped = new SolveContext(new CancellationToken(canceled: true));
            var winners = new SearchEngine().ChooseWinners(problem, alreadyStopped);
            return winners with { Proven = claimsProof };
        }
    }
}
