using System.Globalization;
using CrmAuction.Core;
using CrmAuction.Core.Input;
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
                var drawn = new Drawing(given.Item1, new Uncertainty(1, 5, 1, 1, 0.3m, 0.5m, 0.5m))
                    .Draw(given.Item2)
                    .Auction;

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

        static IEnumerable<CrmAuction.Core.Offers.OfferStep> Offers(Auction auction, int draw) =>
            new Drawing(auction, Uncertainty.Usual).Draw(draw).Auction.Input.Offers;
    }

    [Fact]
    public void Draws_fill_their_ranges_evenly()
    {
        var draws = Enumerable
            .Range(1, 2_000)
            .Select(
                new Func<int, (Auction Auction, int Withdrawn)>(draw =>
                    new Drawing(Example, Uncertainty.Usual).Draw(draw)
                )
            )
            .ToList();
        var requirements = draws.ConvertAll(draw => draw.Auction.Parameters.Requirement.Megawatts / 7_380);

        Assert.Equal(
            (0.98m, 1m, 1.02m),
            (
                Math.Round(requirements.Min(), 3),
                Math.Round(requirements.Average(), 3),
                Math.Round(requirements.Max(), 3)
            )
        );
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

                Assert.All(Distribution.Percents, p =>
                    Assert.Equal(
                        values.Order().ElementAt((int)Math.Ceiling(values.Count * p / 100m) - 1),
                        distribution.Percentile(p)
                    )
                );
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

        var rows = File.ReadLines(scratch["scenarios.csv"])
            .Skip(1)
            .Select(line =>
                line.Split(',')[2..7].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray()
            )
            .ToList();
        var (cost, mean) = (run.Json["statistics"]![2]!, rows.Average(row => row[2]));
        Assert.Equal(mean, (double)cost["mean"]!, tolerance: 0.01);
        Assert.Equal(
            Math.Sqrt(rows.Sum(row => Math.Pow(row[2] - mean, 2)) / 299 / 300),
            (double)cost["standard_error"]!,
            tolerance: 0.01
        );
        Assert.Equal(
            rows.Average(row => row[4] > 0 ? 1.0 : 0),
            (double)run.Json["chances"]![2]!["chance"]!,
            tolerance: 1e-6
        );
        Assert.Equal(
            mean,
            run.Json["unit_outcomes"]!.AsArray().Sum(unit => (double)unit!["expected_revenue_eur"]!),
            tolerance: 0.5
        );
    }
}
