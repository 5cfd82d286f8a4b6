using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Bidding;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Web;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Benchmarks;

/// <summary>
/// What to offer on the example: a clearing against a row of a simulation, and a unit's profit curve against the
/// service's time limit.
/// </summary>
internal static class BiddingBenchmark
{
    private const int Rounds = 5;
    private const int Checks = 10;
    private const double MostRowsForClearing = 2;

    public static bool Run(string[] args)
    {
        var folder = Directory.CreateTempSubdirectory("crm-auction-").FullName;
        OutputFolder.Write(folder, Cli.ExampleInputs.Files("auction"));
        Measure.UseCores(1);
        var isCheap = AgainstSimulation(folder, draws: args.Number(0, 1_000));
        var fits = InPractice(AuctionFolder.Read(folder));
        Directory.Delete(folder, recursive: true);
        return isCheap && fits;
    }

    /// <summary>Whole runs of as many clearings, from reading to the written report.</summary>
    private static bool AgainstSimulation(string folder, int draws)
    {
        var files = AuctionFiles.In(folder, new Findings());
        var costs = InputFile.Read(Path.Combine(folder, "costs.csv"), new Findings())!;
        var question = new BiddingQuestion([], null, Uncertainty.Usual with { Draws = draws }, Scarcity.Usual);
        var bidding = new BiddingRequest(files, [], costs, question, Checks);
        var clearings = bidding.Read(new Findings()).Plan.Clearings;
        var simulation = new StudyRequest(
            files,
            [],
            [],
            null,
            false,
            Uncertainty.Usual with
            {
                Draws = clearings,
            },
            Checks
        );
        var options = new RunOptions(new StudySolver(new SearchEngine(), new MipEngine(), StudySolver.UsualLimit), 1);
        var output = Path.Combine(folder, "out");

        // The two take turns, so that a slow spell of the machine falls on both.
        var rounds = Enumerable.Range(0, Rounds).Select(_ => (Row: Each(Simulate), Clearing: Each(Bid))).ToList();
        var row = rounds.Select(round => round.Row).Order().ElementAt(Rounds / 2);
        var clearing = rounds.Select(round => round.Clearing).Order().ElementAt(Rounds / 2);
        Measure.Header($"One of {clearings:N0}, on one core", "Microseconds", "Times a row of simulate");
        Measure.Row("A row of simulate", $"{row:N1}", "1");
        Measure.Row("A clearing of what-to-offer", $"{clearing:N1}", $"{clearing / row:N2}");
        return clearing <= MostRowsForClearing * row;

        double Each(Func<object?> run) => 1_000 * Measure.Median(run, 0).Milliseconds / clearings;

        object? Simulate() => StudyRun.Run(new StudyPlan(simulation, new Findings()), output, options, default);

        object? Bid() => BiddingRun.Into(output, bidding.Read(new Findings()), options, default);
    }

    /// <summary>Every unit in turn, against the invented rivals and on the engine that the service uses.</summary>
    private static bool InPractice(Auction example)
    {
        using var heavy = new HeavyWork(new ServiceOptions("", "", Serilog.Core.Logger.None));
        var units = example.Units.Where(CostsTable.CanOffer);
        var curves = units.Select(unit => (unit.Name, Seconds: SecondsFor(unit.Name, unit.Participant))).ToList();
        var byTime = curves.OrderBy(curve => curve.Seconds).ToList();
        var limit = HeavyWork.Limit.TotalSeconds;

        Measure.Header(
            $"A profit curve in practice, of {curves.Count} units",
            "Seconds",
            $"Share of the {limit} s limit"
        );
        Show("Median", byTime[byTime.Count / 2].Seconds);
        Show($"Slowest: {byTime[^1].Name}", byTime[^1].Seconds);
        return byTime[^1].Seconds < limit;

        void Show(string name, double seconds) => Measure.Row(name, $"{seconds:N2}", $"{100 * seconds / limit:N0}%");

        double SecondsFor(string unit, string participant) =>
            Measure.Median(() => BiddingSections.Of(CurveOf(unit, participant)), 0).Milliseconds / 1_000;

        BiddingResult CurveOf(string unit, string participant)
        {
            var own = example.Units.Where(candidate => candidate.Participant == participant).ToList();
            var offers = example.Input.Offers.Where(step => own.Exists(candidate => candidate.Name == step.Unit));
            var auction = Rehearsal.AgainstInventedRivals(example, participant, offers, rivals: 1);
            var costs = own.Where(CostsTable.CanOffer)
                .Select(held => new UnitCost(
                    held,
                    Price.FromPerKilowatt(25),
                    UnitCost.UsualOutageRate,
                    Divisible: false
                ));
            var plan = new BiddingPlan(auction, [.. costs], PracticeQuestion.For(auction, unit));
            return BiddingResult.Of(plan, heavy.Engine, CancellationToken.None);
        }
    }
}
