using System.Globalization;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;

namespace CrmAuction.Benchmarks;

/// <summary>
/// Knapsack instances with published optima, as auctions. Each item is an inflexible step, nothing is worth
/// buying, and one zone needs the total weight less the capacity. The steps left uncleared are the knapsack.
/// </summary>
internal static class KnapsackBenchmark
{
    /// <param name="args">
    /// A folder with the instances and optima.csv, and optionally a part of the names to run.
    /// </param>
    public static bool Run(string[] args)
    {
        if (args.Length == 0)
        {
            Console.Error.WriteLine("Name a folder that has knapsack instances and optima.csv.");
            return false;
        }

        var right = true;
        Measure.Header("Instance", "Published", "MIP", "MIP s", "Search", "Search s", "Same awards");
        foreach (
            var line in File.ReadLines(Path.Combine(args[0], "optima.csv"))
                .Skip(1)
                .Where(line => line.Contains(args.ElementAtOrDefault(1) ?? "", StringComparison.Ordinal))
        )
        {
            var cells = line.Split(',');
            var name = cells[0];
            var published = long.Parse(cells[1], CultureInfo.InvariantCulture);
            var (auction, profits) = Read(Path.Combine(args[0], name));
            var runs = Array.ConvertAll<ClearingEngine, Measured<ClearingResult>>(
                [new MipEngine(), new SearchEngine()],
                engine => Measure.Median(() => engine.Clear(auction, TimeSpan.FromSeconds(60)), 0)
            );
            var same = Agreement.Holds(runs[0].Result, runs[1].Result);
            right &= same && Packed(runs[0].Result) == published;
            Measure.Row([
                name,
                $"{published}",
                .. runs.SelectMany(run =>
                    new[] { $"{Packed(run.Result)} {run.Result.Status.Word()}", $"{run.Milliseconds / 1e3:N2}" }
                ),
                same ? "yes" : "NO",
            ]);

            long Packed(ClearingResult result) =>
                result
                    .Awards.Where(award => award.Cleared == Capacity.Zero)
                    .Sum(award => profits[award.Step.Unit.Name]);
        }

        return right;
    }

    private static (Auction Auction, Dictionary<string, long> Profits) Read(string path)
    {
        var numbers = Array.ConvertAll(
            File.ReadAllText(path).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
            text => long.Parse(text, CultureInfo.InvariantCulture)
        );
        var items = Enumerable
            .Range(1, (int)numbers[0])
            .Select(i => (Name: $"I{i}", Profit: numbers[2 * i], Weight: Capacity.FromKilowatts(numbers[(2 * i) + 1])))
            .ToList();
        var parameters = new AuctionParameters
        {
            Requirement = Capacity.Zero,
            NetCone = Limits.Price,
            Apc = PriceLevel.TimesNetCone(1),
            DemandPoints = [new(QuantityLevel.Of(Capacity.Zero), PriceLevel.Of(Price.Zero))],
            Format = AuctionFormat.Combinatorial,
            Zones = [new("Sack", items.Total(item => item.Weight) - Capacity.FromKilowatts(numbers[1]))],
        };
        var input = new AuctionInput(
            parameters,
            items.ConvertAll(item => new Unit
            {
                Name = item.Name,
                Participant = "P",
                Zone = "Sack",
                New = item.Weight,
            }),
            items.ConvertAll(item => new OfferStep(
                item.Name,
                item.Weight,
                Price.FromCentsPerMegawatt(Exact.Round(900_000 * item.Profit, item.Weight.Kilowatts)),
                false
            ))
        );
        return (Auction.Create(input), items.ToDictionary(item => item.Name, item => item.Profit));
    }
}
