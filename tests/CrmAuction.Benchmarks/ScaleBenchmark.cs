using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Markets;

namespace CrmAuction.Benchmarks;

/// <summary>Typical markets at 1, 10 and 100 times the island's size.</summary>
internal static class ScaleBenchmark
{
    public static bool Run(string[] args)
    {
        var seeds = args.Number(0, 20);
        var agreed = true;
        var small = Markets(1, seeds);
        Measure.WarmUp(() => small.ForEach(auction => new SearchEngine().Clear(auction)));
        Measure.UseCores(1);
        Measure.Header(
            "Size",
            "Steps",
            "Search ms",
            "Worst search ms",
            "Search kB",
            "MIP ms",
            "Worst MIP ms",
            "Peak MB of the process"
        );
        foreach (var scale in new[] { 1, 10, 100 })
        {
            var rows = Enumerable
                .Range(0, seeds * 2)
                .Select(i =>
                {
                    var auction = Market(scale, i);
                    var search = Measure.Median(() => new SearchEngine().Clear(auction, Agreement.TimeLimit));
                    var mip = Measure.Median(() => new MipEngine().Clear(auction, Agreement.TimeLimit));
                    agreed &= Agreement.Holds(mip.Result, search.Result);
                    return (
                        Steps: auction.Steps.Count,
                        Search: search.Milliseconds,
                        search.Bytes,
                        Mip: mip.Milliseconds
                    );
                })
                .ToList();
            Measure.Row(
                $"{scale}",
                $"{rows.Average(row => row.Steps):N0}",
                $"{rows.GeometricMean(row => row.Search):N3}",
                $"{rows.Max(row => row.Search):N1}",
                $"{rows.GeometricMean(row => row.Bytes) / 1e3:N0}",
                $"{rows.GeometricMean(row => row.Mip):N1}",
                $"{rows.Max(row => row.Mip):N0}",
                $"{Measure.PeakMegabytes():N0}"
            );
        }

        Console.WriteLine(
            agreed ? "\nBoth engines proved every market, with the same result." : "\nNOT PROVEN OR NOT EQUAL."
        );
        return agreed;
    }

    private static List<Auction> Markets(int scale, int seeds) =>
        [.. Enumerable.Range(0, seeds * 2).Select(i => Market(scale, i))];

    private static Auction Market(int scale, int index) =>
        Auction.Create(
            InventedMarket.Generate(MarketFamily.Typical, scale, (index / 2) + 1, (AuctionFormat)(index % 2))
        );
}
