using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Bidding;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Studies.Bidding;

public sealed class BiddingRunTests : IDisposable
{
    private const int Draws = 20;

    private static readonly string Costs = Path.Combine(Repository.Example, "costs.csv");
    private static readonly string[] Study =
    [
        "what-to-offer",
        Repository.Example,
        $"--costs={Costs}",
        $"--draws={Draws}",
        "--price-step=20",
        "--verify=2",
    ];

    private readonly Scratch scratch = new();

    [Fact]
    public async Task Threads_shards_and_the_journal_change_no_byte()
    {
        await Run.Done([.. Study, "--threads", "1", "--out", scratch["one"]]);
        await Run.Done([.. Study, "--threads", "5", "--out", scratch["five"]]);
        var inMemory = await Run.Done([.. Study, "--json"]);
        await Run.Done([.. Study, "--shard", "3/3", "--out", scratch["b"]]);
        await Run.Done([.. Study, "--shard", "1/3", "--out", scratch["a"]]);
        var tooEarly = await Run.Of("merge", scratch["a"], scratch["b"], "--out", scratch["merged"]);
        await Run.Done([.. Study, "--shard", "2/3", "--out", scratch["b"]]);
        await Run.Done("merge", scratch["b"], scratch["a"], "--out", scratch["merged"]);

        Assert.Contains("missing: 2", tooEarly.Error);
        Assert.Equal(scratch.Snapshot("one"), scratch.Snapshot("five"));
        Assert.Equal(scratch.Snapshot("one"), scratch.Snapshot("merged"));
        Assert.Equal(JsonOutput.InAscii(await File.ReadAllTextAsync(scratch["one/study.json"])), inMemory.Output);
        Assert.Equal(2, (int)inMemory.Json["confirmed_on_mip"]!);
    }

    [Fact]
    public async Task Its_shards_are_not_merged_with_those_of_a_simulation()
    {
        await Run.Done([.. Study, "--shard", "1/2", "--out", scratch["a"]]);
        await Run.Done("simulate", Repository.Example, "--draws=4", "--shard=2/2", "--out", scratch["b"]);

        var oneWay = await Run.Of("merge", scratch["a"], scratch["b"], "--out", scratch["merged"]);
        var otherWay = await Run.Of("merge", scratch["b"], scratch["a"], "--out", scratch["merged"]);

        Assert.All([oneWay, otherWay], run => Assert.Contains("a shard of another study", run.Error));
    }

    [Fact]
    public async Task An_interrupted_run_resumes_to_the_same_bytes_even_after_a_torn_write()
    {
        await Run.Done([.. Study, "--out", scratch["whole"]]);
        using var interrupt = new CancellationTokenSource();
        var solver = new StudySolver(new SearchEngine(), new MipEngine(), StudySolver.UsualLimit);
        var options = new RunOptions(solver, Threads: 1, Progress: (done, _, _) => InterruptAtFive(done));
        Assert.Throws<OperationCanceledException>(() =>
            BiddingRun.Into(scratch["parts"], Read(), options, interrupt.Token)
        );
        scratch.With(
            "parts/unfinished.journal",
            (await File.ReadAllBytesAsync(scratch["parts/unfinished.journal"]))[..^7]
        );

        var otherSeed = await Run.Of([.. Study, "--seed=2", "--out", scratch["parts"]]);
        var resumed = await Run.Done([.. Study, "--out", scratch["parts"]]);

        Assert.Contains("another study", otherSeed.Error);
        Assert.Contains("Carrying on from", resumed.Error);
        Assert.Equal(scratch.Snapshot("whole"), scratch.Snapshot("parts"));

        void InterruptAtFive(long drawsDone)
        {
            if (drawsDone == 5)
            {
                interrupt.Cancel();
            }
        }
    }

    [Fact]
    public void A_draw_with_a_clearing_that_is_not_proven_is_left_out_for_every_offer()
    {
        var study = Read();
        var clearing = new DrawClearing(study.Plan, (auction, number, stop) =>
        {
            var status = number == study.Plan.ClearingsInDraw + 7 ? RowStatus.NotProven : RowStatus.Optimal;
            return new Solved(new SearchEngine().Clear(auction, null, stop), status, "Too slow.", false, false);
        });
        var draws = Enumerable.Range(1, Draws).Select(draw => clearing.Clear(draw, default)).ToList();

        var result = BiddingResult.Of(study.Plan, draws);

        var withoutSecond = BiddingResult.Of(study.Plan, draws.Where((_, index) => index != 1));
        Assert.Equal(Draws - 1, result.DrawsUsed);
        Assert.Equal(withoutSecond.Curves[0].Points, result.Curves[0].Points);
        Assert.Contains(
            "19 optimal and 1 not-proven. The first cause: Too slow.",
            BiddingReport.Of(result, study.Provenance)
        );
    }

    [Fact]
    public async Task Without_a_proven_draw_there_is_no_advice()
    {
        var run = await Run.Of([.. Study, "--time-limit=0", "--out", scratch["out"]]);

        Assert.Equal((3, ""), (run.Exit, run.Output));
        Assert.Contains("no draw could be used", run.Error);
        Assert.False(File.Exists(scratch["out/report.html"]));
    }

    public void Dispose() => scratch.Dispose();

    private static BiddingStudy Read()
    {
        var findings = new Findings();
        var question = new BiddingQuestion([], 20, Uncertainty.Usual with { Draws = Draws }, Scarcity.Usual);
        var costs = InputFile.Read(Costs, findings, "costs.csv")!;
        return new BiddingRequest(AuctionFiles.In(Repository.Example, findings), [], costs, question, 2).Read(findings);
    }
}
