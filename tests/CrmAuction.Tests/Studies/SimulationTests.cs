using System.Globalization;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Summaries;
using CrmAuction.Tests.Support;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Studies;

public class SimulationTests
{
    private static readonly Auction Example = AuctionFolder.Read(Repository.Example);

    [Fact]
    public void Every_draw_passes_the_full_checks_and_clears_as_that_auction_does() =>
        Seeded.ForAll(
            Gen.Zip(
                Gen.OneOf(TinyAuctions.RealSized.Select(sample => sample.Auction), Gen.Constant(Example)),
                Gen.Choose(1, 1_000_000)
            ),
            300,
            given =>
            {
                var (auction, draw) = given;
                var wide = new Uncertainty(1, 5, 1, 1, 0.3m, 0.5m, 0.5m);
                var drawn = new Drawing(auction, wide).Draw(draw).Auction;

                Assert.Equal(
                    new SearchEngine().Clear(Auction.Create(drawn.Input)).Json(),
                    new SearchEngine().Clear(drawn).Json()
                );
            }
        );

    [Fact]
    public void Without_uncertainty_a_draw_is_the_auction_itself() =>
        Assert.Equal(Example.Sha256, new Drawing(Example, new Uncertainty(1, 5, 0, 0, 0, 0, 0)).Draw(1).Auction.Sha256);

    [Fact]
    public void A_unit_meets_the_same_draws_whatever_other_units_there_are()
    {
        var input = Example.Input;
        var fewer = Auction.Create(
            new AuctionInput(
                input.Parameters,
                [.. input.Units.Skip(1)],
                [.. input.Offers.Where(step => step.Unit != input.Units[0].Name)]
            )
        );

        Assert.All(Enumerable.Range(1, 20), draw =>
            Assert.Equal(Offers(Example, draw).Where(step => step.Unit != input.Units[0].Name), Offers(fewer, draw))
        );
        Assert.NotEqual(Offers(Example, 1), Offers(Example, 2));

        static IEnumerable<OfferStep> Offers(Auction auction, int draw) =>
            new Drawing(auction, Uncertainty.Usual).Draw(draw).Auction.Input.Offers;
    }

    [Fact]
    public void Draws_fill_their_ranges_evenly()
    {
        var drawing = new Drawing(Example, Uncertainty.Usual);
        var draws = Enumerable.Range(1, 2_000).Select(draw => drawing.Draw(draw)).ToList();
        var requirements = draws.ConvertAll(draw => draw.Auction.Parameters.Requirement.Megawatts / 7_380);

        Assert.Equal(0.98m, Math.Round(requirements.Min(), 3));
        Assert.Equal(1m, Math.Round(requirements.Average(), 3));
        Assert.Equal(1.02m, Math.Round(requirements.Max(), 3));
        Assert.InRange(draws.Average(draw => draw.Withdrawn), 1.85, 2.05);
    }

    [Fact]
    public void Percentiles_in_constant_memory_equal_those_of_a_sort() =>
        Seeded.ForAll(
            Gen.OneOf(
                    Gen.Choose(0, 3).Select(n => (long)n),
                    Gen.Choose(0, 5_000).Select(n => (long)n),
                    Gen.Choose(0, 1_000_000).Select(n => n * 999_999_937L)
                )
                .NonEmptyListOf(),
            300,
            values =>
            {
                var distribution = new Distribution();
                do
                {
                    values.ForEach(distribution.Add);
                } while (distribution.EndPass());

                var sorted = values.Order().ToList();
                foreach (var percent in Distribution.Percents)
                {
                    var rank = (int)Math.Ceiling(values.Count * percent / 100m);
                    Assert.Equal(sorted[rank - 1], distribution.Percentile(percent));
                }

                Assert.Equal(values.Count, distribution.Histogram.Sum());
            }
        );

    [Fact]
    public async Task The_statistics_are_those_of_the_rows()
    {
        using var scratch = new Scratch();
        var run = await Run.Done(
            "simulate",
            Repository.Example,
            "--draws",
            "300",
            "--withdrawal",
            "0.1",
            "--out",
            scratch.Folder,
            "--json"
        );

        var rows = File.ReadLines(scratch["scenarios.csv"]).Skip(1).Select(line => line.Split(',')).ToList();
        var costs = Column(4);
        var shortfalls = Column(6);
        var mean = costs.Average();
        var standardError = Math.Sqrt(costs.Sum(cost => Math.Pow(cost - mean, 2)) / 299 / 300);
        var chanceOfShortfall = shortfalls.Average(shortfall => shortfall > 0 ? 1.0 : 0);

        var costStatistics = run.Json["statistics"]![2]!;
        var revenue = run.Json["unit_outcomes"]!.AsArray().Sum(unit => (double)unit!["expected_revenue_eur"]!);
        Assert.Equal(mean, (double)costStatistics["mean"]!, tolerance: 0.01);
        Assert.Equal(standardError, (double)costStatistics["standard_error"]!, tolerance: 0.01);
        Assert.Equal(chanceOfShortfall, (double)run.Json["chances"]![2]!["chance"]!, tolerance: 1e-6);
        Assert.Equal(mean, revenue, tolerance: 0.5);

        List<double> Column(int index) =>
            rows.ConvertAll(row => double.Parse(row[index], CultureInfo.InvariantCulture));
    }
}
